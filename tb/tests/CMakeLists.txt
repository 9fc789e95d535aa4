find_package(Catch2 REQUIRED)
find_package(nlohmann_json 3 REQUIRED)
find_package(PNG REQUIRED)
find_package(OpenEXR 3 REQUIRED)
find_package(ZLIB REQUIRED)
pkg_check_modules(TEXDEC_OSMESA REQUIRED IMPORTED_TARGET osmesa)
pkg_check_modules(TEXDEC_TEST_LIBRARIES REQUIRED IMPORTED_TARGET libzstd libhwy)
include(Catch)

set(TEXDEC_TEXTURES ${PROJECT_SOURCE_DIR}/../shared/textures CACHE PATH
  "Public textures with their expected.tsv; the tests that need them are skipped without")

add_executable(texdec_mesa_decode support/mesa_decode.cpp)
target_link_libraries(texdec_mesa_decode PRIVATE texdec_codec PkgConfig::TEXDEC_OSMESA)
texdec_compile_together(texdec_mesa_decode -O1)

add_executable(texdec_mesa_sample support/mesa_sample.cpp)
target_link_libraries(texdec_mesa_sample PRIVATE texdec_codec PkgConfig::TEXDEC_OSMESA)
texdec_compile_together(texdec_mesa_sample -O0)

add_executable(texdec_sampler_example ../kit/examples/platform/sampler_platform.cpp ../kit/examples/sampler_driver.c)
target_include_directories(texdec_sampler_example SYSTEM PRIVATE ${PROJECT_SOURCE_DIR}/rtl_model/generated)
target_link_libraries(texdec_sampler_example PRIVATE texdec::platform texdec::texdec)
target_compile_options(texdec_sampler_example PRIVATE -O0)

add_executable(texdec_platform_example ../kit/examples/platform/platform.cpp)
target_link_libraries(texdec_platform_example PRIVATE texdec::platform texdec::texdec)
target_compile_options(texdec_platform_example PRIVATE -O0)

add_executable(texdec_library_example ../kit/examples/library/first_texel.c)
target_link_libraries(texdec_library_example PRIVATE texdec::texdec)
# A sanitized libtexdec needs the sanitizers' C++ run-time library.
set_target_properties(texdec_library_example PROPERTIES LINKER_LANGUAGE CXX)

# Tests that loop over millions of values are optimised. The rest mostly wait for other programs.
add_library(texdec_tests_of_values OBJECT
  golden/d3d11_bound.cpp golden/fast_decoder.cpp golden/mobile.cpp golden/other_decoders.cpp golden/reference.cpp
  model/cores.cpp model/mode_compare.cpp model/units.cpp)
texdec_compile_together(texdec_tests_of_values -O1)
texdec_compile_apart(-O3 model/mode_compare.cpp)

add_executable(texdec_tests
  command/decode.cpp command/describe.cpp command/file_lists.cpp command/identify.cpp
  command/limits.cpp command/mobile.cpp command/port_maps.cpp command/prove.cpp command/sampler.cpp command/random_designs.cpp
  command/points_files.cpp command/public_textures.cpp command/shards.cpp command/user_design.cpp command/verify.cpp
  command/design_state.cpp command/processes.cpp command/verdicts.cpp
  command/prove_semantics.cpp
  flow/board.cpp flow/generated_rtl.cpp flow/install.cpp flow/other_simulators.cpp flow/synth.cpp
  golden/c_api.cpp golden/containers.cpp golden/encoder.cpp golden/odd_files.cpp golden/sampler.cpp
  golden/padded_files.cpp model/hls_expressions.cpp model/hls_state.cpp
  support/random_design.cpp support/random_design_arithmetic.cpp
  testbench/bench_parts.cpp testbench/planted_faults.cpp testbench/proof_parts.cpp testbench/source_names.cpp
  testbench/synthesis_view.cpp testbench/undefined_values.cpp testbench/vhdl_translation.cpp)
texdec_compile_together(texdec_tests -O0)
target_link_libraries(texdec_tests PRIVATE texdec_tests_of_values Catch2::Catch2WithMain)
target_link_libraries(texdec_tests_of_values PUBLIC
  texdec_proof texdec_sampler_bench texdec_user_designs texdec::texdec Catch2::Catch2 nlohmann_json::nlohmann_json OpenEXR::OpenEXR
  PNG::PNG ZLIB::ZLIB PkgConfig::TEXDEC_TEST_LIBRARIES astcenc squish)
target_compile_definitions(texdec_tests_of_values PUBLIC
  TEXDEC_SOURCE_DIR="${PROJECT_SOURCE_DIR}" TEXDEC_BUILD_DIR="${PROJECT_BINARY_DIR}"
  TEXDEC_TEXTURES="${TEXDEC_TEXTURES}")
add_dependencies(texdec_tests texdec_command texdec_default_cores texdec_samples
  texdec_board texdec_mesa_decode texdec_mesa_sample texdec_sampler_example texdec_platform_example texdec_library_example)

set(cache XDG_CACHE_HOME=${PROJECT_BINARY_DIR}/cache)
catch_discover_tests(texdec_tests PROPERTIES SKIP_REGULAR_EXPRESSION "SKIPPED:" ENVIRONMENT ${cache})

add_test(NAME "the quick sign-off holds" COMMAND
  python3 -B ${PROJECT_SOURCE_DIR}/tb/signoff/signoff.py --quick --jobs 1 --build ${PROJECT_BINARY_DIR})
set_tests_properties("the quick sign-off holds" PROPERTIES ENVIRONMENT ${cache} COST 100)
