// A block of any footprint is looked at in tiles of 4x4 texels. Tile 4y + x starts at texel
// (4x, 4y), and a block of 4x4 is all in tile 0.
#pragma once

#include "golden/formats/format.hpp"

namespace texdec::golden {

struct TexelPlace {
  unsigned x, y;
};

constexpr TexelPlace place_in_block(unsigned tile, std::size_t texel) {
  return {tile % 4 * 4 + static_cast<unsigned>(texel % 4),
          tile / 4 * 4 + static_cast<unsigned>(texel / 4)};
}

constexpr unsigned tiles_across(const FormatInfo& format) { return (format.width + 3) / 4; }
constexpr unsigned tiles_down(const FormatInfo& format) { return (format.height + 3) / 4; }

/// Takes the footprint's tiles in turn, again and again.
constexpr unsigned nth_tile(const FormatInfo& format, std::uint64_t number) {
  return static_cast<unsigned>(number / tiles_across(format) % tiles_down(format) * 4 +
                               number % tiles_across(format));
}

/// A bit for each texel of the tile that is in the footprint.
constexpr unsigned texels_inside(const FormatInfo& format, unsigned tile) {
  if (tile == 0) return 0xFFFF;
  unsigned inside = 0;
  for (unsigned texel = 0; texel < 16; ++texel) {
    const auto [x, y] = place_in_block(tile, texel);
    inside |= x < format.width && y < format.height ? 1U << texel : 0;
  }
  return inside;
}

}  // namespace texdec::golden
