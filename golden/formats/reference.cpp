#include "golden/formats/reference.hpp"

#include "golden/formats/bc6h.hpp"
#include "golden/formats/bc7.hpp"
#include "golden/formats/colour_block.hpp"
#include "golden/formats/ramp_block.hpp"

namespace texdec::golden {

Texels decode_block(Format format, Profile profile, const Block& block) {
  const FormatInfo& layout = info(format);
  if (format == Format::bc7) return Bc7Block::unpack(block).decode();
  if (layout.is_bptc()) return Bc6hBlock::unpack(block, format == Format::bc6hs).decode();

  Texels texels;
  if (layout.colour_at >= 0) {
    const ColourBlock colour = ColourBlock::of(format, block);
    const auto palette = colour_palette(colour, format, profile);
    for (std::size_t i = 0; i < 16; ++i) texels[i] = palette[colour.index(i)];
  } else {
    texels.fill({0, 0, 0, layout.signed_ramps() ? std::uint16_t{32767} : std::uint16_t{65535}});
  }
  if (format == Format::bc2) {
    for (std::size_t i = 0; i < 16; ++i)
      texels[i][3] = static_cast<std::uint16_t>(17 * explicit_alpha(block, i));
  }
  for (int number = 0; number < layout.ramps; ++number) {
    const RampBlock ramp = RampBlock::of(format, block, number);
    const auto palette = ramp_palette(ramp, format, profile);
    const auto channel = static_cast<std::size_t>(format == Format::bc3 ? 3 : number);
    for (std::size_t i = 0; i < 16; ++i)
      texels[i][channel] = static_cast<std::uint16_t>(palette[ramp.index(i)]);
  }
  return texels;
}

void store_block(Format format, const Texels& texels, std::size_t column, std::size_t row,
                 const TexelRows& image) {
  const std::size_t texel_bytes = info(format).texel_bytes();
  for (std::size_t number = 0; number < 16; ++number) {
    const std::size_t x = 4 * column + number % 4;
    const std::size_t y = 4 * row + number / 4;
    if (x >= image.width || y >= image.height) continue;
    std::uint8_t* out = image.first + y * image.pitch + x * texel_bytes;
    if (texel_bytes == sizeof(Texel)) {
      std::memcpy(out, texels[number].data(), sizeof(Texel));
    } else {
      for (const std::uint16_t channel : texels[number])
        *out++ = static_cast<std::uint8_t>(channel);
    }
  }
}

void decode_image_reference(Format format, Profile profile, ByteView blocks,
                            const TexelRows& image) {
  const std::size_t block_bytes = info(format).block_bytes;
  if (format == Format::rgba8) {
    for (std::size_t y = 0; y < image.height; ++y)
      std::memcpy(image.first + y * image.pitch, &blocks[block_bytes * image.width * y],
                  block_bytes * image.width);
    return;
  }
  for (std::size_t row = 0; row < blocks_across(image.height); ++row) {
    for (std::size_t column = 0; column < blocks_across(image.width); ++column) {
      store_block(format, decode_block(format, profile, block_of(blocks.first(block_bytes))),
                  column, row, image);
      blocks = blocks.subspan(block_bytes);
    }
  }
}

}  // namespace texdec::golden
