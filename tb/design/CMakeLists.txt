find_package(OpenSSL REQUIRED COMPONENTS Crypto)
find_package(Threads REQUIRED)

# Runs other tools, and Verilates designs on demand.
add_library(texdec_design STATIC
  ../process/pattern.cpp ../process/process.cpp ../process/termination.cpp
  build_cache.cpp design.cpp file_list.cpp list_words.cpp sha256.cpp signal.cpp
  simulator_options.cpp source_units.cpp sources.cpp verilate.cpp verilated_ports.cpp
  synthesis_view.cpp token_editor.cpp translate_off.cpp
  vhdl.cpp vhdl_netlist.cpp vhdl_rewrite.cpp vhdl_simulation.cpp waveform.cpp yosys.cpp)
target_link_libraries(texdec_design
  PUBLIC texdec_codec texdec_model PRIVATE OpenSSL::Crypto Threads::Threads ${CMAKE_DL_LIBS})
texdec_embed(texdec_design kDeviceHeader device.hpp)
texdec_embed(texdec_design kDesignPrelude prelude.hpp.in)
texdec_embed(texdec_design kShimSource shim.cpp.in)
texdec_compile_together(texdec_design -O0)

# The default cores are generated and Verilated at build time, so an edit to the model reaches the
# RTL under test.
add_executable(texdec_prebuild prebuild.cpp)
target_link_libraries(texdec_prebuild PRIVATE texdec_design)
texdec_compile_together(texdec_prebuild -O0)
add_custom_command(OUTPUT prebuilt.stamp
  COMMAND texdec_prebuild ${CMAKE_CURRENT_BINARY_DIR}/verilated ${PROJECT_BINARY_DIR}/lib/texdec
  COMMAND ${CMAKE_COMMAND} -E touch prebuilt.stamp
  DEPENDS texdec_prebuild COMMENT "Generating and Verilating the default cores" VERBATIM)
add_custom_target(texdec_default_cores ALL DEPENDS prebuilt.stamp)
