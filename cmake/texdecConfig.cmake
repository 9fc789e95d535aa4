# find_package(texdec) gives texdec::texdec, the C library, and texdec::command.
# The component model adds texdec::model, which needs fmt.
# The component platform adds that and texdec::platform, which needs SystemC.
include(CMakeFindDependencyMacro)
include("${CMAKE_CURRENT_LIST_DIR}/texdecTargets.cmake")

foreach(texdec_component IN LISTS texdec_FIND_COMPONENTS)
  if(NOT texdec_component MATCHES "^(model|platform)$"
     OR NOT EXISTS "${CMAKE_CURRENT_LIST_DIR}/texdecModelTargets.cmake")
    if(texdec_FIND_REQUIRED_${texdec_component})
      set(texdec_FOUND FALSE)
      set(texdec_NOT_FOUND_MESSAGE "This texdec has no component '${texdec_component}'")
    endif()
    continue()
  endif()
  find_dependency(fmt)
  include("${CMAKE_CURRENT_LIST_DIR}/texdecModelTargets.cmake")
  if(texdec_component STREQUAL "platform" AND NOT TARGET texdec::platform)
    find_dependency(PkgConfig)
    if(NOT TARGET texdec_systemc)
      include("${CMAKE_CURRENT_LIST_DIR}/SystemC.cmake")
    endif()
    include("${CMAKE_CURRENT_LIST_DIR}/texdecPlatformTargets.cmake")
  endif()
  set(texdec_${texdec_component}_FOUND TRUE)
endforeach()
