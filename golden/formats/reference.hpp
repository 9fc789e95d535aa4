// The reference decoder: the definition of every result in this project.
#pragma once

#include "golden/formats/block.hpp"
#include "golden/formats/tile.hpp"
#include "golden/profiles/profile.hpp"

namespace texdec::golden {

/// One tile of the block. Texels outside the footprint are zero.
Texels decode_block(Format format, Profile profile, const Block& block, unsigned tile = 0);

constexpr std::uint32_t blocks_across(std::uint32_t texels) {
  return texels / 4 + (texels % 4 != 0 ? 1 : 0);
}

/// The number that a Texel's channel stands for; for a half float, its bits.
constexpr int channel_value(const FormatInfo& format, std::uint16_t channel) {
  return format.signed_ramps() ? static_cast<std::int16_t>(channel) : channel;
}

/// A texel of 4 or 8 bytes from a .raw layout.
inline Texel load_texel(std::size_t texel_bytes, const std::uint8_t* bytes) {
  Texel texel{bytes[0], bytes[1], bytes[2], bytes[3]};
  if (texel_bytes == sizeof texel) std::memcpy(texel.data(), bytes, sizeof texel);
  return texel;
}

/// Where decoded texels go, laid out as in a .raw file but for the pitch.
struct TexelRows {
  std::uint8_t* first;
  std::uint32_t width, height;
  std::size_t pitch;
};

/// Stores a texel, if it lies inside the image.
inline void store_texel(std::size_t texel_bytes, const Texel& texel, std::size_t x, std::size_t y,
                        const TexelRows& image) {
  if (x >= image.width || y >= image.height) return;
  std::uint8_t* out = image.first + y * image.pitch + x * texel_bytes;
  if (texel_bytes == sizeof(Texel)) {
    std::memcpy(out, texel.data(), sizeof(Texel));
  } else {
    for (const std::uint16_t channel : texel) *out++ = static_cast<std::uint8_t>(channel);
  }
}

/// The same for the texels of block (column, row), in a format of 4x4.
void store_block(Format format, const Texels& texels, std::size_t column, std::size_t row,
                 const TexelRows& image);

/// `blocks` holds whole rows of blocks that cover the image.
void decode_image_reference(Format format, Profile profile, ByteView blocks,
                            const TexelRows& image);

}  // namespace texdec::golden
