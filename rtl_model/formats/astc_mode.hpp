// An ASTC block's first 11 bits: its grid of weights.
#pragma once

#include "formats/astc_ranges.hpp"

namespace texdec::model::astc {

constexpr int footprint_side(int footprint, bool is_height) {
  constexpr std::string_view kWidths = "45566888aaaaccxx", kHeights = "44556568568aacxx";
  const char letter = (is_height ? kHeights : kWidths)[static_cast<std::size_t>(footprint)];
  return letter == 'x' ? 12 : letter >= 'a' ? letter - 'a' + 10 : letter - '0';
}
inline constexpr Table<4, 4> kBlockWidths("ASTC_WIDTHS", [](int footprint) {
  return footprint_side(footprint, false);
});
inline constexpr Table<4, 4> kBlockHeights("ASTC_HEIGHTS", [](int footprint) {
  return footprint_side(footprint, true);
});

/// {height, width} by {bits 1:0 are not zero, bits 3:2, B, A}. One layout has its height elsewhere.
inline constexpr Table<7, 8> kGrids("ASTC_GRIDS", [](int index) {
  const int a = index & 3;
  const int b = index >> 2 & 3;
  const std::array<std::array<int, 2>, 8> sides{{{12, a + 2},
                                                 {a + 2, 12},
                                                 {a + 6, 0},
                                                 {a % 2 == 0 ? 6 : 10, a % 2 == 0 ? 10 : 6},
                                                 {b + 4, a + 2},
                                                 {b + 8, a + 2},
                                                 {a + 2, b + 8},
                                                 {b < 2 ? a + 2 : b, b < 2 ? b + 6 : a + 2}}};
  const auto [width, height] = sides[static_cast<std::size_t>(index < 64 ? b : index >> 4)];
  return height << 4 | width;
});
inline constexpr Table<2, 4> kTallGrids("ASTC_TALL_GRIDS", [](int b) { return b + 6; });

/// A weight range is coded as {high precision, R}, with R from 2.
constexpr int weight_level(int code) { return code % 8 < 2 ? 0 : code % 8 - 2 + code / 8 * 6; }
inline constexpr Table<4, 5> kWeightLevels("ASTC_WEIGHT_LEVELS", [](int code) {
  return level_of(weight_level(code)).digit << 3 | level_of(weight_level(code)).bits;
});
/// By {has quints, the count's low six bits}. The only legal count above those is 64.
inline constexpr Table<7, 7> kPackedBits("ASTC_PACKED_BITS", [](int index) {
  return std::min(
      Level{index < 64 ? kTrit : kQuint, 0}.packed_before(index % 64 == 0 ? 64 : index % 64), 127);
});

template <class D>
struct Grid {
  UInt<D, 4> width, height, range;
  UInt<D, 2> digit;
  UInt<D, 3> bits;
  Bit<D> is_dual, is_illegal;
  UInt<D, 7> weight_bits;
};

template <class D>
Grid<D> decode_grid(UInt<D, 11> mode, UInt<D, 4> footprint) {
  Grid<D> grid;
  const Bit<D> is_usual = wire("is_usual", ~is<0>(low<2>(mode)));
  const Bit<D> is_tall = wire("is_tall", ~is_usual & is<2>(slice<2>(mode, 7)));
  const auto sides =
      wire("sides", lookup(kGrids, concat(is_usual, slice<2>(mode, 2), slice<4>(mode, 5))));
  grid.width = reg("grid_width", low<4>(sides));
  grid.height =
      reg("grid_height", select(is_tall, lookup(kTallGrids, top<2>(mode)), top<4>(sides)));
  grid.range =
      reg("range", concat(bit(mode, 9) & ~is_tall,
                          select(is_usual, low<2>(mode), slice<2>(mode, 2)), bit(mode, 4)));
  grid.is_dual = reg("is_dual", top<1>(mode) & ~is_tall);
  const Bit<D> is_reserved =
      reg("is_reserved", is<0>(low<4>(mode)) | (~is_usual & is<7>(slice<3>(mode, 6))));
  const auto level = reg("level", lookup(kWeightLevels, grid.range));
  grid.digit = top<2>(level);
  grid.bits = low<3>(level);

  const auto places = reg("places", grid.width * grid.height);
  const auto count = reg("weights", select(grid.is_dual, shl<1>(places), extend<9>(places)));
  const Bit<D> is_too_large =
      reg("is_too_large", (lookup(kBlockWidths, footprint) < grid.width) |
                              (lookup(kBlockHeights, footprint) < grid.height));
  const auto plain = reg("plain_bits", low<9>(low<7>(count) * grid.bits));
  const auto packed = reg(
      "packed_bits", zero_unless(~is<0>(grid.digit),
                                 lookup(kPackedBits, concat(top<1>(grid.digit), low<6>(count)))));
  const auto total = reg("weight_bits", low<9>(plain + packed));
  grid.weight_bits = low<7>(total);
  grid.is_illegal = reg("bad_grid", is_reserved | is_too_large | (literal<D, 64>() < count) |
                                        (total < literal<D, 24>()) | (literal<D, 96>() < total));
  return grid;
}

}  // namespace texdec::model::astc
