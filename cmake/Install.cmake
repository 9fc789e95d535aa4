# The installed tree and the Debian package. Nothing in them holds an absolute path.
include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/texdec)
set(data_folder ${CMAKE_INSTALL_DATADIR}/texdec)

install(TARGETS texdec EXPORT texdecTargets)
install(FILES LICENSE README.md DESTINATION ${CMAKE_INSTALL_DOCDIR})

if(NOT TEXDEC_GOLDEN_ONLY)
  install(TARGETS texdec_command EXPORT texdecTargets)
  # The command looks for the default cores at this place, relative to itself.
  install(DIRECTORY ${PROJECT_BINARY_DIR}/lib/texdec DESTINATION lib)

  install(TARGETS texdec_model EXPORT texdecModelTargets)
  install(TARGETS texdec_platform EXPORT texdecPlatformTargets)
  install(EXPORT texdecModelTargets NAMESPACE texdec:: DESTINATION ${package_folder})
  install(EXPORT texdecPlatformTargets NAMESPACE texdec:: DESTINATION ${package_folder})
  install(FILES cmake/SystemC.cmake DESTINATION ${package_folder})
  set(header_folder ${CMAKE_INSTALL_INCLUDEDIR}/texdec)
  foreach(header config/config cores/config cores/generate cores/model cores/pins cores/sampler_model hls/language)
    get_filename_component(folder ${header} DIRECTORY)
    install(FILES rtl_model/${header}.hpp DESTINATION ${header_folder}/${folder})
  endforeach()
  install(DIRECTORY tb/kit/platform DESTINATION ${header_folder})

  # The kit is installed as tb/, and the FuseSoC core file follows it there.
  file(READ texdec.core core_file)
  string(REPLACE "tb/kit/" "tb/" core_file "${core_file}")
  file(CONFIGURE OUTPUT installed/texdec.core.in CONTENT "${core_file}" @ONLY)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS texdec.core)
  install(FILES ${PROJECT_BINARY_DIR}/installed/texdec.core.in RENAME texdec.core DESTINATION ${data_folder})
  install(DIRECTORY rtl_model/generated DESTINATION ${data_folder}/rtl_model)
  install(DIRECTORY tb/kit/cocotb tb/kit/dpi tb/kit/examples tb/kit/formal tb/kit/litex tb/kit/vectors tb/signoff/formal
    DESTINATION ${data_folder}/tb
    USE_SOURCE_PERMISSIONS PATTERN __pycache__ EXCLUDE)
  install(DIRECTORY golden/python DESTINATION ${data_folder} PATTERN __pycache__ EXCLUDE)
  install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DOCDIR})
endif()

install(EXPORT texdecTargets NAMESPACE texdec:: DESTINATION ${package_folder})
write_basic_package_version_file(texdecConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/texdecConfig.cmake ${PROJECT_BINARY_DIR}/texdecConfigVersion.cmake
  DESTINATION ${package_folder})

set(pkgconfig_folder ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig)
file(RELATIVE_PATH pkgconfig_to_include ${pkgconfig_folder} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(cmake/texdec.pc.in texdec.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/texdec.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR DEB)
  set(CPACK_PACKAGE_CONTACT "The texdec project" CACHE STRING "The package's maintainer")
  set(CPACK_PACKAGE_DESCRIPTION "A C++ model, the RTL generated from it, and a reference codec for BC1 to BC7.")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  if(NOT TEXDEC_GOLDEN_ONLY)
    set(CPACK_DEBIAN_PACKAGE_DEPENDS "verilator (>= 5.006), g++")
    set(CPACK_DEBIAN_PACKAGE_SUGGESTS "ghdl, yosys, nextpnr-ice40, opensta, iverilog, gtkwave, libfmt-dev, libsystemc-dev")
  endif()
  include(CPack)
endif()
