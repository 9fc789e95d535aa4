// A texel's weights. Only the four of the grid around it are decoded, for each plane.
#pragma once

#include "formats/astc_mode.hpp"

namespace texdec::model::astc {

/// The weights' bits, which start at the block's end, in their own order.
template <class D>
UInt<D, 106> weight_stream(BlockWord<D> block) {
  return flags<106, D>([&](int number) { return bit(block, 127 - number); });
}

/// With zeros from bit `length` on, as a last group that is not whole needs them.
template <class D>
UInt<D, 96> cut_off(UInt<D, 96> stream, UInt<D, 7> length) {
  const auto bytes =
      reg("whole_bytes",
          flags<12, D>([&](int number) { return UInt<D, 4>::of(number) < top<4>(length); }));
  const auto bits = reg(
      "odd_bits", flags<8, D>([&](int number) { return UInt<D, 3>::of(number) < low<3>(length); }));
  UInt<D, 96> mask;
  for (int number = 0; number < 12; ++number)
    mask = deposit(mask, 8 * number,
                   fill<8>(bit(bytes, number)) |
                       (number == 0 ? bits : zero_unless(bit(bytes, number - 1), bits)),
                   0, 8);
  return reg("stream", stream & mask);
}

/// By {half the block's side, the texel}; a side of 5 stands as 1. The block is 1,024 across.
inline constexpr Table<7, 11> kTexelPlaces("ASTC_TEXEL_PLACES", [](int index) {
  const int side = index / 16 < 2 ? 5 : std::min(index / 16 * 2, 12);
  return index % 16 < side ? (1024 + side / 2) / (side - 1) * (index % 16) : 0;
});

/// In sixteenths of the grid's step.
template <class D>
UInt<D, 8> place_in_grid(const char* name, UInt<D, 4> texel, UInt<D, 4> block_side,
                         UInt<D, 4> grid_side) {
  const Scope<D> scope(name);
  const auto side = reg("side", select(low<1>(block_side), UInt<D, 3>::of(1), top<3>(block_side)));
  const auto place = reg("in_block", lookup(kTexelPlaces, concat(side, texel)));
  const auto steps = reg("steps", low<4>(grid_side - literal<D, 1>()));
  return reg("in_grid", top<8>(wire("scaled", low<14>(place * steps + literal<D, 32>()))));
}

/// {place in its group, group} by a weight's number.
inline constexpr Table<6, 7> kTritGroups("ASTC_TRIT_GROUPS",
                                         [](int number) { return number % 5 << 4 | number / 5; });
inline constexpr Table<6, 7> kQuintGroups("ASTC_QUINT_GROUPS",
                                          [](int number) { return number % 3 << 5 | number / 3; });
inline constexpr Table<4, 5> kGroupBits("ASTC_GROUP_BITS", [](int code) {
  const Level level = level_of(weight_level(code));
  return level.place_of(level.group());
});

/// By {has quints, plain bits, the value but for its lowest plain bit}: six bits, which that bit
/// inverts. In a range with no plain bits, by the digit alone.
inline constexpr Table<7, 6> kHalfWeights("ASTC_HALF_WEIGHTS", [](int index) {
  constexpr std::array<std::array<int, 16>, 8> kRows{{{0, 0, 0, 0, 32, 0, 0, 0, 63},
                                                      {0, 0, 0, 0, 12, 0, 0, 0, 25},
                                                      {0, 17, 0, 0, 5, 23, 0, 0, 11, 28},
                                                      {0, 8, 16, 24, 2, 11, 19, 27, 5, 13, 22, 30},
                                                      {0, 0, 16, 0, 32, 0, 47, 0, 63},
                                                      {0, 0, 7, 0, 14, 0, 21, 0, 28},
                                                      {0, 16, 3, 19, 6, 23, 9, 26, 13, 29}}};
  return kRows[static_cast<std::size_t>(index / 16)][static_cast<std::size_t>(index % 16)];
});

/// `code` is the plain bits, from bit 0; with a trit in bits 4:3, or a quint in bits 4:2. Gives 0
/// to 64.
template <class D>
UInt<D, 7> unquantise_weight(UInt<D, 5> code, UInt<D, 2> digit, UInt<D, 3> bits) {
  const auto plain =
      choose(bits, [&](int count) { return repeated<6>(code, 0, std::clamp(count, 1, 5)); });
  const auto half = lookup(kHalfWeights, concat(top<1>(digit), low<2>(bits), top<4>(code)));
  const auto six = reg("six_bits", select(is<0>(digit), plain, half ^ fill<6>(low<1>(code))));
  return reg("weight", six + (top<1>(six) & ~is<0>(low<5>(six))));
}

/// The codes of four weights, from number `first` on. They lie within two groups.
template <class D>
std::array<UInt<D, 5>, 4> weight_codes(UInt<D, 96> stream, UInt<D, 6> first, UInt<D, 4> range,
                                       UInt<D, 2> digit) {
  const auto by_five = wire("by_five", lookup(kTritGroups, first));
  const auto by_three = wire("by_three", lookup(kQuintGroups, first));
  const auto place =
      reg("place",
          select(top<1>(digit), concat(extend<3>(top<2>(by_three)), extend<6>(low<5>(by_three))),
                 select(low<1>(digit), concat(top<3>(by_five), extend<6>(low<4>(by_five))),
                        extend<9>(first))));
  const auto group_bits = reg("group_bits", lookup(kGroupBits, range));
  const auto groups = window<46>(stream, reg("start", low<7>(low<6>(place) * group_bits)));
  const auto levels = reg("levels", flags<12, D>([&](int level) {
                            return range == UInt<D, 4>::of(level % 6 + 2 + level / 6 * 8);
                          }));
  const auto digits = unpack_digits<8, D>([&](Digit kind, int start) {
    return one_of(levels, [&](int number) {
      const Level level = level_of(number);
      return level.digit == kind && start < 2 * level.group()
                 ? packed_bits(groups, level, start, level.group())
                 : UInt<D, 8>{};
    });
  });
  std::array<UInt<D, 5>, 8> codes;
  for (int number = 0; number < 8; ++number) {
    const Scope<D> scope("value", number);
    const auto own = static_cast<std::size_t>(number);
    const auto plain = reg("plain", one_of(levels, [&](int each) {
                             const Level level = level_of(each);
                             return number < level.group() + 3
                                        ? bits_from<5>(groups, level.place_of(number), level.bits)
                                        : UInt<D, 5>{};
                           }));
    codes[own] = wire(
        "code", plain | select(top<1>(digit), shl<2>(digits[own]), shl<3>(low<2>(digits[own]))));
  }
  UInt<D, 40> row;
  for (std::size_t number = 0; number < 8; ++number)
    row = deposit(row, 5 * static_cast<int>(number), codes[number], 0, 5);
  // A place of 4 has no lower bits set.
  row = wire("row_by2", select(bit(place, 7), bits_from<40>(row, 10), row));
  const auto four =
      reg("codes", select(bit(place, 8), concat(codes[7], codes[6], codes[5], codes[4]),
                          select(bit(place, 6), slice<20>(row, 5), low<20>(row))));
  return {low<5>(four), slice<5>(four, 5), slice<5>(four, 10), top<5>(four)};
}

/// The corners are in rows. Three differences need one product less than four shares would.
template <class D>
UInt<D, 7> infill(const std::array<UInt<D, 7>, 4>& corners, UInt<D, 4> across, UInt<D, 4> down) {
  const auto both = reg("both", top<4>(wire("overlap", low<8>(across * down + literal<D, 8>()))));
  const auto right = reg("right", corners[1] - corners[0]);
  const auto below = reg("below", corners[2] - corners[0]);
  const auto twist = reg("twist", wire("lower_right", corners[3] - corners[2]) -
                                      wire("upper_right", corners[1] - corners[0]));
  const auto along = reg("along", low<11>(right * across + concat(corners[0], UInt<D, 4>::of(8))));
  const auto crosswise = reg("crosswise", low<11>(below * down + twist * both));
  return top<7>(reg("sixteenths", low<11>(along + crosswise)));
}

/// Of the first plane and of the second.
template <class D>
std::array<UInt<D, 7>, 2> texel_weights(UInt<D, 96> bits, const Grid<D>& grid, UInt<D, 4> footprint,
                                        UInt<D, 4> x, UInt<D, 4> y) {
  const auto s = place_in_grid("s", x, lookup(kBlockWidths, footprint), grid.width);
  const auto t = place_in_grid("t", y, lookup(kBlockHeights, footprint), grid.height);
  const auto stream = cut_off(bits, grid.weight_bits);
  const auto upper = reg("upper_left", low<6>(top<4>(t) * grid.width + top<4>(s)));
  std::array<std::array<UInt<D, 7>, 4>, 2> corners;
  for (std::size_t row = 0; row < 2; ++row) {
    // A row or a column past the grid's end has no share, so what is read there does not matter.
    const Scope<D> scope("row", static_cast<int>(row));
    const auto left = row == 0 ? upper : wire("left", low<6>(upper + grid.width));
    const auto codes =
        weight_codes(stream, reg("first", select(grid.is_dual, shl<1>(low<5>(left)), left)),
                     grid.range, grid.digit);
    // The planes' weights take turns.
    const std::array ordered{codes[0], select(grid.is_dual, codes[2], codes[1]), codes[1],
                             codes[3]};
    for (std::size_t number = 0; number < 4; ++number) {
      const Scope<D> own("corner", static_cast<int>(number));
      corners[number / 2][2 * row + number % 2] =
          unquantise_weight(reg("code", ordered[number]), grid.digit, grid.bits);
    }
  }
  std::array<UInt<D, 7>, 2> weights;
  for (std::size_t plane = 0; plane < 2; ++plane) {
    const Scope<D> scope("plane", static_cast<int>(plane));
    weights[plane] = infill(corners[plane], low<4>(s), low<4>(t));
  }
  return weights;
}

}  // namespace texdec::model::astc
