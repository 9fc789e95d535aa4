// Small texture files, laid out from the containers' specifications with none of the product's
// code. Every byte of a surface is its tag, which says which surface it is.
#pragma once

#include <zlib.h>
#include <zstd.h>

#include "golden/container/texture.hpp"

namespace texdec::test {

using golden::Bytes;

struct Shape {
  std::uint32_t width = 8, height = 8, depth = 1, levels = 1, layers = 1, faces = 1;
  std::uint32_t block_bytes = 8;

  [[nodiscard]] std::uint32_t slices(std::uint32_t level) const {
    return std::max(depth >> level, 1U);
  }
  [[nodiscard]] std::size_t surface_bytes(std::uint32_t level) const {
    return std::size_t{(std::max(width >> level, 1U) + 3) / 4} *
           ((std::max(height >> level, 1U) + 3) / 4) * block_bytes;
  }
};

inline std::uint8_t tag_of(golden::SurfaceId id) {
  return static_cast<std::uint8_t>(1 + 53 * id.level + 37 * id.layer + 5 * id.face + id.slice);
}

inline void poke(Bytes& file, std::size_t offset, std::uint64_t value, bool big_endian = false) {
  file.resize(std::max(file.size(), offset + 4));
  for (std::size_t i = 0; i < 4; ++i)
    file[offset + (big_endian ? 3 - i : i)] = static_cast<std::uint8_t>(value >> (8 * i));
}

inline void poke_text(Bytes& file, std::size_t offset, std::string_view text) {
  for (const char letter : text) file.at(offset++) = static_cast<std::uint8_t>(letter);
}

inline void append_image(Bytes& file, const Shape& shape, std::uint32_t level,
                         std::uint32_t image) {
  for (std::uint32_t slice = 0; slice < shape.slices(level); ++slice) {
    file.resize(file.size() + shape.surface_bytes(level),
                tag_of({level, image / shape.faces, image % shape.faces, slice}));
  }
}

inline Bytes whole_level(const Shape& shape, std::uint32_t level) {
  Bytes bytes;
  for (std::uint32_t image = 0; image < shape.layers * shape.faces; ++image)
    append_image(bytes, shape, level, image);
  return bytes;
}

/// With a DXGI format, `four_cc` must be DX10.
inline Bytes dds_file(const Shape& shape, std::string_view four_cc = "DXT1",
                      std::uint32_t dxgi = 0) {
  Bytes file(dxgi != 0 ? 148 : 128);
  poke_text(file, 0, "DDS ");
  poke_text(file, 84, four_cc);
  std::size_t offset = 0;
  for (const std::uint32_t word :
       {124U, 0xA1007U, shape.height, shape.width, 0U, shape.depth, shape.levels})
    poke(file, offset += 4, word);
  poke(file, 76, 32);
  poke(file, 80, 4);
  poke(file, 112, (shape.faces == 6 ? 0xFE00U : 0) | (shape.depth > 1 ? 0x200000U : 0));
  if (dxgi != 0) {
    offset = 124;
    for (const std::uint32_t word :
         {dxgi, shape.depth > 1 ? 4U : 3U, shape.faces == 6 ? 4U : 0U, shape.layers})
      poke(file, offset += 4, word);
  }
  for (std::uint32_t image = 0; image < shape.layers * shape.faces; ++image) {
    for (std::uint32_t level = 0; level < shape.levels; ++level)
      append_image(file, shape, level, image);
  }
  return file;
}

inline Bytes ktx1_file(const Shape& shape, std::uint32_t internal_format = 0x83F1,
                       bool big_endian = false) {
  Bytes file(64 + 12);
  poke_text(file, 0, "\xABKTX 11\xBB\r\n\x1A\n");
  std::size_t offset = 8;
  for (const std::uint32_t word :
       {0x04030201U, 0U, 1U, 0U, internal_format, 0x1908U, shape.width, shape.height,
        shape.depth > 1 ? shape.depth : 0, shape.layers > 1 ? shape.layers : 0, shape.faces,
        shape.levels, 12U, 8U}) {
    poke(file, offset += 4, word, big_endian);
  }
  poke_text(file, 68, "key");
  for (std::uint32_t level = 0; level < shape.levels; ++level) {
    const Bytes bytes = whole_level(shape, level);
    poke(file, file.size(), shape.layers == 1 ? bytes.size() / shape.faces : bytes.size(),
         big_endian);
    file.insert(file.end(), bytes.begin(), bytes.end());
  }
  return file;
}

/// Scheme 2 is zstd, and 3 zlib.
inline Bytes packed(const Bytes& plain, std::uint32_t scheme) {
  if (scheme == 0) return plain;
  Bytes bytes(plain.size() + plain.size() / 100 + 200);
  uLongf size = bytes.size();
  if (scheme == 2)
    size = ZSTD_compress(bytes.data(), bytes.size(), plain.data(), plain.size(), 1);
  else
    compress(bytes.data(), &size, plain.data(), plain.size());
  bytes.resize(size);
  return bytes;
}

inline Bytes ktx2_file(const Shape& shape, std::uint32_t vk_format = 133,
                       std::uint32_t scheme = 0) {
  const std::uint32_t descriptor = 80 + 24 * shape.levels;
  Bytes file(descriptor + 48);
  poke_text(file, 0, "\xABKTX 20\xBB\r\n\x1A\n");
  std::size_t offset = 8;
  for (const std::uint32_t word :
       {vk_format, 1U, shape.width, shape.height, shape.depth > 1 ? shape.depth : 0,
        shape.layers > 1 ? shape.layers : 0, shape.faces, shape.levels, scheme, descriptor, 44U}) {
    poke(file, offset += 4, word);
  }
  for (std::uint32_t level = shape.levels; level-- > 0;) {
    const Bytes plain = whole_level(shape, level);
    const Bytes stored = packed(plain, scheme);
    poke(file, 80 + 24 * level, file.size());
    poke(file, 88 + 24 * level, stored.size());
    poke(file, 96 + 24 * level, plain.size());
    file.insert(file.end(), stored.begin(), stored.end());
  }
  return file;
}

/// `blocks` follow the header.
inline Bytes astc_file(unsigned block_width, unsigned block_height, golden::Extent size,
                       const Bytes& blocks) {
  Bytes file;
  poke(file, 0, 0x5CA1AB13);
  poke(file, 4, block_width | block_height << 8 | 1 << 16);
  poke(file, 7, size.width);
  poke(file, 10, size.height);
  poke(file, 13, size.depth);
  file.resize(16);
  file.insert(file.end(), blocks.begin(), blocks.end());
  return file;
}

inline Bytes pkm_file(unsigned type, golden::Extent size, const Bytes& blocks) {
  Bytes file(16);
  poke(file, 4, type, true);
  poke_text(file, 0, type == 0 ? "PKM 10" : "PKM 20");
  poke(file, 8, (size.width + 3) / 4 << 18 | (size.height + 3) / 4 << 2, true);
  poke(file, 12, size.width << 16 | size.height, true);
  file.insert(file.end(), blocks.begin(), blocks.end());
  return file;
}

inline constexpr std::array<Shape, 5> kShapes{{{.width = 13, .height = 5, .levels = 4},
                                               {.levels = 2, .layers = 6},
                                               {.levels = 4, .faces = 6},
                                               {.levels = 2, .layers = 2, .faces = 6},
                                               {.depth = 5, .levels = 3}}};

inline std::vector<std::pair<std::string, Bytes>> files_of_every_kind() {
  std::vector<std::pair<std::string, Bytes>> files;
  for (Shape shape : kShapes) {
    if (shape.layers == 1) files.emplace_back("dds", dds_file(shape));
    for (const bool big_endian : {false, true})
      files.emplace_back("ktx1", ktx1_file(shape, 0x83F1, big_endian));
    for (const std::uint32_t scheme : {0U, 2U, 3U})
      files.emplace_back("ktx2", ktx2_file(shape, 133, scheme));
    shape.block_bytes = 16;
    files.emplace_back("dds", dds_file(shape, "DX10", 98));
    files.emplace_back("dds", dds_file(shape, "DX10", 134));
    files.emplace_back("ktx1", ktx1_file(shape, 0x9278));
    files.emplace_back("ktx2", ktx2_file(shape, 157, 2));
  }
  files.emplace_back("dds", dds_file({.width = 4, .height = 4, .block_bytes = 48}, "\x14"));
  files.emplace_back("ktx1", ktx1_file({.width = 3, .height = 4, .block_bytes = 48}, 0x8051));
  files.emplace_back("ktx2", ktx2_file({.width = 4, .height = 4, .block_bytes = 48}, 30, 2));
  files.emplace_back("astc", astc_file(6, 5, {13, 5, 2}, Bytes(96, 0x51)));
  files.emplace_back("pkm", pkm_file(3, {5, 3}, Bytes(32, 0x51)));
  return files;
}

}  // namespace texdec::test
