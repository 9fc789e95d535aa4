cmake_minimum_required(VERSION 3.22)
project(texdec VERSION 1.0.0 DESCRIPTION "A GPU texture unit as hardware IP, with its golden codec and testbench" LANGUAGES C CXX)

option(TEXDEC_GOLDEN_ONLY "Build only libtexdec, which needs neither SystemC nor Verilator" OFF)
option(TEXDEC_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(TEXDEC_BENCHMARKS "Build the benchmarks" OFF)
option(TEXDEC_FUZZERS "Build the fuzzers, with Clang" OFF)
option(TEXDEC_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(TEXDEC_WERROR "Treat warnings as errors" OFF)

include(cmake/Settings.cmake)

add_subdirectory(golden)
if(NOT TEXDEC_GOLDEN_ONLY)
  include(cmake/Embed.cmake)
  # Ninja starts them in this order, and the command takes longest to compile.
  add_subdirectory(sim)
  add_subdirectory(rtl_model)
  add_subdirectory(tb)
  if(TEXDEC_TESTS)
    enable_testing()
    add_subdirectory(tb/tests)
  endif()
endif()
if(TEXDEC_FUZZERS)
  add_subdirectory(tb/tests/fuzz)
endif()

if(SKBUILD)
  # A wheel holds no symbolic links, and only what the Python module loads.
  install(PROGRAMS $<TARGET_FILE:texdec> RENAME libtexdec.so DESTINATION texdec)
else()
  include(cmake/Install.cmake)
endif()
