find_package(CLI11 REQUIRED)
find_package(nlohmann_json 3 REQUIRED)
find_package(OpenSSL REQUIRED COMPONENTS Crypto)

add_library(texdec_cli STATIC
  cli/arguments.cpp cli/config_options.cpp cli/console.cpp cli/texture_options.cpp)
target_link_libraries(texdec_cli PUBLIC texdec_testbench PRIVATE CLI11::CLI11)
texdec_compile_together(texdec_cli -O0)

add_executable(texdec_command main.cpp
  commands/decode.cpp commands/encode.cpp commands/explain.cpp commands/gen.cpp
  commands/identify.cpp commands/info.cpp commands/map.cpp commands/merge.cpp commands/probe.cpp
  commands/prove.cpp commands/render.cpp commands/sample.cpp commands/synth.cpp
  commands/vectors.cpp commands/verify.cpp
  synth/asic.cpp synth/nextpnr.cpp synth/yosys.cpp
  cli/dut_options.cpp cli/stimulus_options.cpp
  reports/diagnosis.cpp reports/diagnosis_json.cpp reports/diagnosis_text.cpp reports/error_report.cpp reports/junit.cpp
  reports/proof_report.cpp reports/register_pages.cpp reports/verdict.cpp
  reports/verdict_json.cpp reports/verdict_text.cpp
  campaign/campaign.cpp campaign/identify_design.cpp campaign/report.cpp campaign/synthesised_subject.cpp
  campaign/report_pictures.cpp campaign/sampler_campaign.cpp campaign/subject.cpp campaign/workers.cpp
  sampling/engine.cpp sampling/numbers.cpp sampling/points_file.cpp sampling/table_row.cpp
  vectors/vector_bench.cpp vectors/vector_files.cpp)
set_target_properties(texdec_command PROPERTIES OUTPUT_NAME texdec EXPORT_NAME command)
target_link_libraries(texdec_command PRIVATE texdec_cli texdec_user_designs texdec_proof texdec_sampler_bench nlohmann_json::nlohmann_json OpenSSL::Crypto)
texdec_compile_together(texdec_command -O0)
texdec_embed(texdec_command kReportStyle campaign/report.css)
texdec_embed(texdec_command kVectorBench vectors/bench.v.in)

add_executable(texdec_draw_samples samples/draw_samples.cpp)
target_link_libraries(texdec_draw_samples PRIVATE texdec_golden)
texdec_compile_together(texdec_draw_samples -O0)
add_custom_command(OUTPUT ${PROJECT_BINARY_DIR}/samples/dxt5.dds
  COMMAND texdec_draw_samples ${PROJECT_BINARY_DIR}/samples
  DEPENDS texdec_draw_samples COMMENT "Drawing the sample textures" VERBATIM)
add_custom_target(texdec_samples ALL DEPENDS ${PROJECT_BINARY_DIR}/samples/dxt5.dds)

add_executable(texdec_board EXCLUDE_FROM_ALL board/frames.cpp board/main.cpp board/plan.cpp board/surroundings.cpp
  board/target.cpp)
target_link_libraries(texdec_board PRIVATE texdec_cli texdec_sampler_bench nlohmann_json::nlohmann_json)
target_compile_definitions(texdec_board PRIVATE TEXDEC_BOARD_SOURCES="${CMAKE_CURRENT_SOURCE_DIR}/board")
texdec_compile_together(texdec_board -O0)

if(TEXDEC_BENCHMARKS)
  find_package(benchmark REQUIRED)
  add_executable(texdec_bench benchmarks/decoding.cpp benchmarks/encoding.cpp benchmarks/main.cpp benchmarks/simulation.cpp)
  target_link_libraries(texdec_bench PRIVATE texdec_testbench benchmark::benchmark astcenc squish)
  texdec_compile_together(texdec_bench -O2)
  add_executable(texdec_profile_errors benchmarks/profile_errors.cpp)
  target_link_libraries(texdec_profile_errors PRIVATE texdec_golden)
  add_executable(texdec_sampler_rates benchmarks/sampler_rates.cpp)
  target_link_libraries(texdec_sampler_rates PRIVATE texdec_sampler_bench)
  add_dependencies(texdec_bench texdec_profile_errors texdec_sampler_rates)
endif()
