pkg_check_modules(TEXDEC_TOML REQUIRED IMPORTED_TARGET tomlplusplus)

# The other sources are the parser's own, so that a fuzzer needs neither SystemC nor Verilator.
function(texdec_add_fuzzer name harness)
  list(TRANSFORM ARGN PREPEND ${PROJECT_SOURCE_DIR}/)
  add_executable(texdec_fuzz_${name} entry.cpp ${harness} ${ARGN})
  target_link_libraries(texdec_fuzz_${name} PRIVATE texdec_codec)
  target_link_options(texdec_fuzz_${name} PRIVATE -fsanitize=fuzzer)
  texdec_compile_together(texdec_fuzz_${name} -O1)
endfunction()

foreach(parser Dds Ktx1 Ktx2 Astc Pkm)
  string(TOLOWER ${parser} name)
  texdec_add_fuzzer(${name} fuzz_parser.cpp)
  target_compile_definitions(texdec_fuzz_${name} PRIVATE TEXDEC_FUZZ_MAGIC=k${parser}Magic)
endforeach()

texdec_add_fuzzer(dump fuzz_dump.cpp)
texdec_add_fuzzer(points fuzz_points.cpp golden/io/line_reader.cpp sim/sampling/numbers.cpp sim/sampling/points_file.cpp
  sim/sampling/table_row.cpp)
texdec_add_fuzzer(list fuzz_list.cpp tb/design/file_list.cpp tb/design/list_words.cpp tb/design/simulator_options.cpp
  tb/process/pattern.cpp tb/process/process.cpp tb/process/termination.cpp)
texdec_add_fuzzer(map fuzz_map.cpp tb/design/signal.cpp tb/portmap/map_reader.cpp tb/portmap/map_writer.cpp
  tb/portmap/port_map.cpp tb/portmap/port_names.cpp tb/portmap/precision.cpp)
target_link_libraries(texdec_fuzz_map PRIVATE PkgConfig::TEXDEC_TOML)
target_include_directories(texdec_fuzz_list PRIVATE ${PROJECT_SOURCE_DIR}/rtl_model)
target_include_directories(texdec_fuzz_map PRIVATE ${PROJECT_SOURCE_DIR}/rtl_model)

add_executable(texdec_fuzz_seeds write_seeds.cpp)
target_link_libraries(texdec_fuzz_seeds PRIVATE texdec_codec z zstd)
