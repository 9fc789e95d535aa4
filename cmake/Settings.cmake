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
  # Of an inline function's copies a linker keeps the first, which must not be an unoptimised one.
  get_target_property(type ${target} TYPE)
  if(type STREQUAL STATIC_LIBRARY AND optimisation MATCHES "-O[1-3]" AND PROJECT_IS_TOP_LEVEL)
    target_link_options(${target} INTERFACE $<BUILD_INTERFACE:$<TARGET_OBJECTS:${target}>>)
  endif()
  if(TARGET texdec_headers${optimisation})
    target_precompile_headers(${target} REUSE_FROM texdec_headers${optimisation})
  endif()
endfunction()

# The standard headers are precompiled for the two commonest levels. They serve only code that is
# compiled just as they were (GCC 12 crashes on another level), so all of it is position independent.
if(PROJECT_IS_TOP_LEVEL AND texdec_unity AND NOT TEXDEC_GOLDEN_ONLY AND CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  find_package(fmt REQUIRED)
  add_compile_options(-fPIC -fno-semantic-interposition)
  # Collecting its garbage less often saves GCC a tenth of its time.
  add_compile_options(--param=ggc-min-heapsize=524288)
  file(CONFIGURE OUTPUT headers.cpp CONTENT "")
  foreach(optimisation -O0 -O1)
    add_library(texdec_headers${optimisation} OBJECT ${PROJECT_BINARY_DIR}/headers.cpp)
    target_link_libraries(texdec_headers${optimisation} PRIVATE fmt::fmt)
    target_compile_options(texdec_headers${optimisation} PRIVATE $<$<CONFIG:Release>:${optimisation}>)
    target_precompile_headers(texdec_headers${optimisation} PRIVATE <algorithm> <cmath> <deque> <filesystem>
      <functional> <future> <map> <memory> <set> <span> <sstream> <fmt/format.h>)
  endforeach()
endif()

# Takes files of such a target out of the group.
function(texdec_compile_apart optimisation)
  set_source_files_properties(${ARGN} PROPERTIES
    SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS $<$<CONFIG:Release>:${optimisation}>)
  if(NOT optimisation STREQUAL -O1)
    set_source_files_properties(${ARGN} PROPERTIES SKIP_PRECOMPILE_HEADERS ON)
  endif()
endfunction()
