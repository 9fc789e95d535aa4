include(${PROJECT_SOURCE_DIR}/cmake/SystemC.cmake)
find_package(Threads REQUIRED)
pkg_check_modules(TEXDEC_TOML REQUIRED IMPORTED_TARGET tomlplusplus)

add_library(texdec_testbench STATIC
  stimulus/biased_block.cpp stimulus/generated.cpp stimulus/stimulus.cpp
  portmap/core_ports.cpp portmap/port_map.cpp portmap/precision.cpp
  coverage/cover_group.cpp coverage/coverage.cpp coverage/mobile_coverage.cpp coverage/sampler_coverage.cpp
  coverage/state_coverage.cpp
  protocols/adapters.cpp protocols/transactor.cpp protocols/stream.cpp
  diagnosis/texel_checker.cpp diagnosis/place.cpp
  bench/direct_decoder.cpp bench/kernel.cpp bench/decoder_monitor.cpp bench/run.cpp bench/scoreboard.cpp
  bench/sequence.cpp bench/state_stimulus.cpp bench/testbench.cpp bench/vhdl_replay.cpp)
target_link_libraries(texdec_testbench PUBLIC texdec_golden texdec_design PRIVATE texdec_systemc)
texdec_compile_together(texdec_testbench -O2)

# Inference for a user's design: its map, its rounding and its faults.
add_library(texdec_user_designs STATIC
  portmap/map_reader.cpp portmap/map_writer.cpp portmap/port_names.cpp
  discovery/byte_orders.cpp discovery/channels.cpp discovery/codes.cpp discovery/discover.cpp
  discovery/format_fit.cpp discovery/handshakes.cpp discovery/probes.cpp discovery/selectors.cpp
  discovery/timing.cpp discovery/format_names.cpp discovery/named_codes.cpp discovery/named_formats.cpp
  discovery/port_audit.cpp discovery/port_uses.cpp discovery/probe_traffic.cpp discovery/sidebands.cpp
  discovery/stop_watcher.cpp discovery/texel_ports.cpp discovery/unclaimed_codes.cpp
  diagnosis/cause_words.cpp diagnosis/causes.cpp diagnosis/mismatch_classifier.cpp diagnosis/rounding_model.cpp)
target_link_libraries(texdec_user_designs PUBLIC texdec_testbench PRIVATE PkgConfig::TEXDEC_TOML)
texdec_compile_together(texdec_user_designs -Og)

add_library(texdec_sampler_bench STATIC
  protocols/axi_lite.cpp protocols/axi_memory.cpp
  sampler/checker.cpp sampler/draws.cpp sampler/ports.cpp sampler/sampler_bench.cpp sampler/scenes.cpp
  sampler/session.cpp)
target_link_libraries(texdec_sampler_bench PUBLIC texdec_testbench)
texdec_compile_together(texdec_sampler_bench -O1)

add_library(texdec_proof STATIC
  proof/abc.cpp proof/btor.cpp proof/circuit.cpp proof/claims.cpp proof/etc_fields.cpp proof/exhaust.cpp
  proof/assertions.cpp proof/drivers.cpp proof/elaborated.cpp proof/fields.cpp proof/graph.cpp proof/influence.cpp
  proof/initial_only.cpp proof/rtlil.cpp proof/select_guards.cpp proof/shadowed_items.cpp
  proof/source_places.cpp proof/undefined_values.cpp
  proof/stream_proof.cpp proof/texel_proof.cpp proof/unroll.cpp)
target_link_libraries(texdec_proof PUBLIC texdec_testbench PRIVATE Threads::Threads)
texdec_compile_together(texdec_proof -O1)

# The model for users' own SystemC platforms: headers only.
add_library(texdec_platform INTERFACE)
add_library(texdec::platform ALIAS texdec_platform)
set_target_properties(texdec_platform PROPERTIES EXPORT_NAME platform)
target_include_directories(texdec_platform INTERFACE $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/kit>)
target_link_libraries(texdec_platform INTERFACE texdec_model texdec_systemc)

if(TEXDEC_TESTS)
  add_executable(texdec_signoff signoff/gate_checks.cpp signoff/runner.cpp)
  target_link_libraries(texdec_signoff PRIVATE texdec_proof)
  add_executable(texdec_sampler_signoff signoff/cache_proof.cpp signoff/sampler_proofs.cpp signoff/sampler_runner.cpp)
  target_link_libraries(texdec_sampler_signoff PRIVATE texdec_proof texdec_sampler_bench)
  texdec_compile_together(texdec_sampler_signoff -O0)
  add_executable(texdec_astc_signoff EXCLUDE_FROM_ALL signoff/astc_proofs.cpp)
  target_link_libraries(texdec_astc_signoff PRIVATE texdec_proof)
  texdec_compile_together(texdec_astc_signoff -O1)
  add_dependencies(texdec_signoff texdec_sampler_signoff)
  texdec_compile_together(texdec_signoff -O0)
endif()
