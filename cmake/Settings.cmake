# Compiler settings and folders for this project's targets.
include(GNUInstallDirs)
find_package(PkgConfig REQUIRED)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
set(CMAKE_ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)

add_compile_options(-Wall -Wextra -Wconversion $<$<BOOL:${TEXDEC_WERROR}>:-Werror>)
add_compile_definitions(TEXDEC_VERSION="${PROJECT_VERSION}")
if(TEXDEC_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=address,undefined)
endif()
if(TEXDEC_FUZZERS)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()

# Parsing the standard library is most of a small file's compile time, so a target's files are
# compiled as one. `optimisation` replaces a release build's -O3: most code runs once for a command.
# Every file also compiles alone: -DCMAKE_UNITY_BUILD=OFF gives an editor a command for each.
if(NOT DEFINED CMAKE_UNITY_BUILD OR CMAKE_UNITY_BUILD)
  set(texdec_unity ON)
else()
  set(texdec_unity OFF)
endif()
function(texdec_compile_together target optimisation)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${texdec_unity} UNITY_BUILD_BATCH_SIZE 0)
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:${optimisation}>)
endfunction()

# Takes files of such a target out of the group.
function(texdec_compile_apart optimisation)
  set_source_files_properties(${ARGN} PROPERTIES
    SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS $<$<CONFIG:Release>:${optimisation}>)
endfunction()
