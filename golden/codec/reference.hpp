// The reference decoder: the definition of every result in this project.
#pragma once

#include "codec/block.hpp"
#include "codec/format.hpp"
#include "codec/profile.hpp"

namespace texdec::golden {

Texels decode_block(Format format, Profile profile, const Block& block);

constexpr std::uint32_t blocks_across(std::uint32_t texels) {
  return texels / 4 + (texels % 4 != 0 ? 1 : 0);
}

/// Where decoded texels go, laid out as in a .raw file but for the pitch.
struct TexelRows {
  std::uint8_t* first;
  std::uint32_t width, height;
  std::size_t pitch;
};

/// Stores the texels of block (column, row), as far as they lie inside the image.
void store_block(Format format, const Texels& texels, std::size_t column, std::size_t row,
                 const TexelRows& image);

/// `blocks` holds whole rows of blocks that cover the image.
void decode_image_reference(Format format, Profile profile, ByteView blocks,
                            const TexelRows& image);

}  // namespace texdec::golden
