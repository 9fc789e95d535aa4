#include "golden/formats/reference.hpp"

#include "golden/formats/astc.hpp"
#include "golden/formats/bc6h.hpp"
#include "golden/formats/bc7.hpp"
#include "golden/formats/colour_block.hpp"
#include "golden/formats/etc.hpp"
#include "golden/formats/ramp_block.hpp"

namespace texdec::golden {

namespace {

Texels decode_astc_tile(Format format, const Block& block, unsigned tile) {
  const astc::Unpacked unpacked(format, block);
  Texels texels{};
  for (std::size_t i = 0; i < 16; ++i) {
    const auto [x, y] = place_in_block(tile, i);
    if (x < info(format).width && y < info(format).height) texels[i] = unpacked.texel(x, y);
  }
  return texels;
}

}  // namespace

Texels decode_block(Format format, Profile profile, const Block& block, unsigned tile) {
  const FormatInfo& layout = info(format);
  if (layout.is_astc()) return decode_astc_tile(format, block, tile);
  if (tile != 0) return {};
  if (layout.is_mobile()) return decode_etc(format, block);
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
  for (std::size_t i = 0; i < 16; ++i)
    store_texel(info(format).texel_bytes(), texels[i], 4 * column + i % 4, 4 * row + i / 4, image);
}

void decode_image_reference(Format format, Profile profile, ByteView blocks,
                            const TexelRows& image) {
  const FormatInfo& layout = info(format);
  const std::size_t block_bytes = layout.block_bytes;
  if (format == Format::rgba8) {
    for (std::size_t y = 0; y < image.height; ++y)
      std::memcpy(image.first + y * image.pitch, &blocks[block_bytes * image.width * y],
                  block_bytes * image.width);
    return;
  }
  for (std::size_t top = 0; top < image.height; top += layout.height) {
    for (std::size_t left = 0; left < image.width; left += layout.width) {
      const Block block = block_of(blocks.first(block_bytes));
      if (layout.is_astc()) {
        const astc::Unpacked unpacked(format, block);
        for (unsigned y = 0; y < layout.height; ++y) {
          for (unsigned x = 0; x < layout.width; ++x)
            store_texel(layout.texel_bytes(), unpacked.texel(x, y), left + x, top + y, image);
        }
      } else {
        store_block(format, decode_block(format, profile, block), left / 4, top / 4, image);
      }
      blocks = blocks.subspan(block_bytes);
    }
  }
}

}  // namespace texdec::golden
