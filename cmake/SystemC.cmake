# Defines texdec_systemc. The library links only with code that claims the C++ standard which it was
# built with, so this tries each claim.
include(CheckCXXSourceCompiles)
pkg_check_modules(TEXDEC_SYSTEMC REQUIRED IMPORTED_TARGET GLOBAL systemc)

function(texdec_find_systemc_standard)
  set(CMAKE_REQUIRED_LIBRARIES PkgConfig::TEXDEC_SYSTEMC)
  set(CMAKE_REQUIRED_QUIET ON)
  foreach(standard 201703 202002 201402 201103)
    set(CMAKE_REQUIRED_DEFINITIONS -DSC_CPLUSPLUS=${standard}L)
    check_cxx_source_compiles("#include <sysc/kernel/sc_ver.h>
      extern \"C\" int sc_main(int, char**) { return 0; }" TEXDEC_SYSTEMC_IS_${standard})
    if(TEXDEC_SYSTEMC_IS_${standard})
      set(TEXDEC_SYSTEMC_STANDARD ${standard} PARENT_SCOPE)
      return()
    endif()
  endforeach()
  message(FATAL_ERROR "SystemC was found, but does not link with this compiler")
endfunction()

texdec_find_systemc_standard()
add_library(texdec_systemc INTERFACE IMPORTED GLOBAL)
target_link_libraries(texdec_systemc INTERFACE PkgConfig::TEXDEC_SYSTEMC)
target_compile_definitions(texdec_systemc INTERFACE SC_CPLUSPLUS=${TEXDEC_SYSTEMC_STANDARD}L)
