# Uses an installed texdec; or, with -DTEXDEC_GIT_URL=..., fetches and builds it.
cmake_minimum_required(VERSION 3.22)
project(first_texel C)

if(TEXDEC_GIT_URL)
  include(FetchContent)
  set(TEXDEC_GOLDEN_ONLY ON)
  FetchContent_Declare(texdec GIT_REPOSITORY ${TEXDEC_GIT_URL} GIT_TAG main)
  FetchContent_MakeAvailable(texdec)
else()
  find_package(texdec 1 REQUIRED)
endif()

add_executable(first_texel first_texel.c)
target_link_libraries(first_texel PRIVATE texdec::texdec)
