// Where an ASTC block keeps what one partition needs, and whether all of it is legal.
#pragma once

#include "formats/astc_mode.hpp"
#include "formats/astc_values.hpp"

namespace texdec::model::astc {

/// By {n, the lowest class}: the pairs of values that n partitions of that class have.
inline constexpr Table<5, 5> kPairs("ASTC_PAIRS", [](int index) {
  return std::min(index / 4, 4) * (index % 4 + 1);
});
inline constexpr Table<4, 3> kOnes("ASTC_ONES", [](int bits) {
  return std::popcount(static_cast<unsigned>(bits));
});

/// Of the first `count` partitions. Those that are `raised` have a pair more.
template <class D>
UInt<D, 5> pairs_of(UInt<D, 3> count, UInt<D, 2> lowest, UInt<D, 4> raised) {
  const auto counted =
      choose(count, [&](int number) { return keep_low(raised, std::min(number, 4)); });
  return low<5>(lookup(kPairs, concat(count, lowest)) + lookup(kOnes, counted));
}

/// What weights and endpoints share, by {two planes, modes differ, partitions less one}.
inline constexpr Table<4, 7> kRoom("ASTC_ROOM", [](int index) {
  const int more = index & 3;
  return 128 - (more == 0 ? 17 : 29) - ((index & 4) != 0 && more > 0 ? 3 * more - 1 : 0) -
         (index & 8) / 4;
});

template <class D>
struct Layout {
  UInt<D, 4> mode, pairs, first_pair;
  UInt<D, kColourLevels> levels;
  UInt<D, 2> second_plane;
  Bit<D> is_illegal;
};

/// `below` is the ten bits under the weights, the nearest of them lowest.
template <class D>
Layout<D> decode_layout(UInt<D, 29> header, UInt<D, 10> below, UInt<D, 7> weight_bits,
                        Bit<D> is_dual, UInt<D, 2> partition) {
  Layout<D> layout;
  const auto more = slice<2>(header, 11);
  const auto selector = slice<2>(header, 23);
  const Bit<D> differ = reg("modes_differ", ~is<0>(more) & ~is<0>(selector));
  const auto common = reg("common_mode", select(is<0>(more), slice<4>(header, 13), top<4>(header)));
  const auto lowest =
      reg("lowest_class", select(differ, low<2>(selector - literal<D, 1>()), top<2>(common)));
  const auto raised = reg("raised_classes", zero_unless(differ, common));
  const auto pairs =
      reg("pairs", pairs_of(reg("partitions", more + literal<D, 1>()), lowest, raised));
  layout.pairs = low<4>(pairs);
  layout.first_pair = reg("first_pair", low<4>(pairs_of(extend<3>(partition), lowest, raised)));

  const auto room = reg("room", lookup(kRoom, concat(is_dual, differ, more)));
  const auto left = reg("colour_bits", room - weight_bits);
  layout.levels = fitting_level(layout.pairs, low<7>(left));
  layout.is_illegal = reg("bad_layout", (is_dual & is<3>(more)) | (literal<D, 9>() < pairs) |
                                            is_negative(left) | is<0>(layout.levels));

  // After the classes come two bits for each partition, which run on under the weights.
  const auto own_bits = choose(concat(more, partition), [&](int index) {
    const int count = std::max(index / 4, 1) + 1;
    const auto coded = [&](int place) {
      return place < 4 ? bit(common, place) : bit(below, 3 * count - 1 - place);
    };
    const int at = count + 2 * std::min(index % 4, count - 1);
    return concat(coded(at + 1), coded(at));
  });
  layout.mode = reg("endpoint_mode", concat(low<2>(lowest + part(raised, partition)),
                                            select(differ, own_bits, low<2>(common))));
  layout.second_plane = reg("second_plane", choose(concat(differ, low<1>(more)), [&](int index) {
                              const int at = index < 2 ? 0 : index == 3 ? 2 : 5;
                              return concat(bit(below, at), bit(below, at + 1));
                            }));
  return layout;
}

/// For a block that has the mark of a void extent.
template <class D>
Bit<D> is_illegal_extent(UInt<D, 64> header) {
  const auto is_ordered = [&](int at) {
    return slice<13>(header, at) < slice<13>(header, at + 13);
  };
  const Bit<D> has_area = reg("extent_has_area", is_ordered(12) & is_ordered(38));
  const Bit<D> is_endless = reg("extent_is_endless", is<0>(~top<52>(header)));
  return reg("bad_extent", ~is<3>(slice<2>(header, 10)) | ~(has_area | is_endless));
}

}  // namespace texdec::model::astc
