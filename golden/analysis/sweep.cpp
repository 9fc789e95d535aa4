#include "golden/analysis/sweep.hpp"

#include "golden/analysis/corners.hpp"
#include "golden/analysis/mobile_blocks.hpp"
#include "golden/formats/colour_block.hpp"
#include "golden/formats/ramp_block.hpp"

namespace texdec::golden {
namespace {

constexpr std::uint32_t kGreenPairs = 4096, kRedPairs = 1024;
constexpr std::uint32_t kColourBlocks = 2 * (kGreenPairs + kRedPairs), kRampBlocks = 65536,
                        kBptcBlocks = 16384;

/// Green and blue run through their pairs twice, with red setting the mode. Then red does, with
/// green setting the mode where the reds are equal.
std::uint64_t colour_half(std::uint32_t number) {
  const unsigned high = number & 1;
  const unsigned pair = number / 2 % kGreenPairs;
  const auto endpoint = [&](unsigned first) {
    const unsigned order = first == high ? 1 : 0;
    if (number >= 2 * kGreenPairs)
      return static_cast<std::uint16_t>((pair >> (5 * first) & 31) << 11 | (order * 63) << 5 |
                                        (pair * 7 >> first & 31));
    const unsigned green = pair >> (6 * first) & 63;
    return static_cast<std::uint16_t>((order * 16 + pair % 13) << 11 | green << 5 | (green & 31));
  };
  return ColourBlock{endpoint(1), endpoint(0),
                     static_cast<std::uint32_t>(turning_indices(2, pair + pair / 64))}
      .pack();
}

std::uint64_t ramp_half(std::uint32_t pair) {
  return (pair & 0xFFFF) | turning_indices(3, pair + (pair >> 8 & 255) / 8) << 16;
}

}  // namespace

std::uint64_t turning_indices(unsigned bits, std::uint32_t turn) {
  std::uint64_t indices = 0;
  for (unsigned texel = 0; texel < 16; ++texel)
    indices |= std::uint64_t{(texel + (texel >> bits) + turn) & ((1U << bits) - 1)}
               << (bits * texel);
  return indices;
}

std::uint32_t sweep_size(Format format) {
  if (info(format).is_mobile()) return mobile_sweep_size(format);
  if (info(format).is_bptc()) return kBptcBlocks;
  return info(format).ramps > 0 ? kRampBlocks : kColourBlocks;
}

Block with_bc7_mode(BlockBits bits, unsigned mode, unsigned header) {
  return block_of((bits << 7 | header << 1 | 1) << mode);
}

Block sweep_block(Format format, std::uint32_t number) {
  const FormatInfo& layout = info(format);
  if (layout.is_mobile()) return mobile_sweep_block(format, number);
  if (layout.is_bptc()) {
    const BlockBits bits = Random(code(format), number).bits();
    if (format == Format::bc7)
      return with_bc7_mode(bits, number >= kBptcBlocks - 64 ? 8 : number % 8, number / 8 % 64);
    const BlockBits fields = BlockBits{31} << 77 | 31;
    return block_of((bits & ~fields) | BlockBits{number / 32 % 32} << 77 | number % 32);
  }
  Block block{};
  if (layout.colour_at >= 0) set_half(block, layout.colour_at, colour_half(number % kColourBlocks));
  if (format == Format::bc2) set_half(block, 0, turning_indices(4, number));
  // An odd factor reorders the pairs, so that the two ramps of BC5 differ.
  for (int ramp = 0; ramp < layout.ramps; ++ramp)
    set_half(block, 8 * ramp, ramp_half(ramp == 0 ? number : 40503 * number + 1));
  return block;
}

Texture probe_texture(Format format) {
  const std::uint32_t columns = sweep_size(format) == kRampBlocks ? 256 : 128;
  Texture texture;
  texture.format = format;
  const std::vector<Block> corners = corner_blocks(format);
  const std::uint32_t swept = sweep_size(format);
  const auto rows = static_cast<std::uint32_t>((swept + corners.size() + columns - 1) / columns);
  texture.extent = {4 * columns, 4 * rows};
  texture.levels.push_back({0, texture.surface_bytes(0)});
  for (std::uint32_t number = 0; number < rows * columns; ++number) {
    const Block block =
        number < swept ? sweep_block(format, number) : corners[(number - swept) % corners.size()];
    texture.bytes.insert(texture.bytes.end(), block.begin(),
                         block.begin() + static_cast<std::ptrdiff_t>(info(format).block_bytes));
  }
  return texture;
}

}  // namespace texdec::golden
