find_package(fmt REQUIRED)
find_package(Threads REQUIRED)
find_package(ZLIB REQUIRED)
pkg_check_modules(TEXDEC_ZSTD REQUIRED IMPORTED_TARGET libzstd)
pkg_check_modules(TEXDEC_HIGHWAY REQUIRED IMPORTED_TARGET libhwy)

# What runs once for each texel. Files are read once, and need less of the compiler.
add_library(texdec_kernels OBJECT
  formats/astc.cpp formats/astc_endpoints.cpp formats/astc_header.cpp formats/astc_sequence.cpp
  formats/bc6h.cpp formats/bc7.cpp formats/etc.cpp formats/reference.cpp profiles/profile.cpp
  encode/clustering.cpp encode/colour_fit.cpp encode/encoder.cpp encode/mip_filter.cpp
  encode/ramp_fit.cpp
  fast/astc_decoder.cpp fast/fast_decoder.cpp fast/palette_tables.cpp
  sampler/footprint.cpp sampler/sampler.cpp)
target_include_directories(texdec_kernels PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(texdec_kernels PRIVATE fmt::fmt Threads::Threads PkgConfig::TEXDEC_HIGHWAY)
# Fused multiply-adds would make the encoder's choices differ between processors.
target_compile_options(texdec_kernels PRIVATE -ffp-contract=off)
texdec_compile_together(texdec_kernels -O3)
texdec_compile_apart(-O3 fast/fast_decoder.cpp)

add_library(texdec_codec STATIC $<TARGET_OBJECTS:texdec_kernels>
  container/bare_files.cpp container/dds.cpp container/dds_levels.cpp container/dump.cpp
  container/key_values.cpp container/ktx1.cpp container/ktx2.cpp container/memory_text.cpp
  container/open.cpp container/slice_layout.cpp container/stored_format.cpp container/texture.cpp
  container/unpacker.cpp
  fast/astc_tables.cpp fast/bptc_plans.cpp formats/format.cpp sampler/descriptor.cpp io/files.cpp io/printable.cpp io/text_file.cpp)
target_include_directories(texdec_codec PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(texdec_codec
  PUBLIC fmt::fmt
  PRIVATE Threads::Threads ZLIB::ZLIB PkgConfig::TEXDEC_ZSTD PkgConfig::TEXDEC_HIGHWAY)
texdec_compile_together(texdec_codec -O1)
set_target_properties(texdec_codec texdec_kernels PROPERTIES POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden)

add_library(texdec SHARED api/texdec.cpp)
add_library(texdec::texdec ALIAS texdec)
target_include_directories(texdec PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/api> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(texdec PRIVATE texdec_codec)
texdec_compile_together(texdec -O1)
target_link_options(texdec PRIVATE "-Wl,--version-script=${CMAKE_CURRENT_SOURCE_DIR}/api/exports.map")
set_target_properties(texdec PROPERTIES
  VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR} PUBLIC_HEADER ${CMAKE_CURRENT_SOURCE_DIR}/api/texdec.h)

if(TEXDEC_GOLDEN_ONLY)
  return()
endif()

find_package(PNG REQUIRED)
find_package(OpenEXR 3 REQUIRED)

# The codec with what the command adds to it: picture files and analysis.
add_library(texdec_golden STATIC
  analysis/classic_faults.cpp analysis/corners.cpp analysis/d3d11_bound.cpp
  analysis/explain.cpp analysis/explain_mobile.cpp analysis/identify.cpp
  analysis/mobile_blocks.cpp analysis/mobile_faults.cpp
  analysis/sweep.cpp analysis/their_image.cpp
  io/line_reader.cpp image/exr.cpp image/image_writer.cpp image/png.cpp)
target_link_libraries(texdec_golden PUBLIC texdec_codec PRIVATE PNG::PNG OpenEXR::OpenEXR)
texdec_compile_together(texdec_golden -O1)
