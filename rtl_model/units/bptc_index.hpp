// Finds a texel's subset and index in a BC6H or BC7 block. One unit serves both formats.
#pragma once

#include "units/bptc_partitions.hpp"
#include "units/weigh.hpp"
#include "units/wide_select.hpp"

namespace texdec::model {

/// How the index list that ends at the top of the block is laid out.
template <class D>
struct IndexLayout {
  UInt<D, 2> subsets;  ///< 1 to 3.
  UInt<D, 6> partition;
  UInt<D, 2> extra_bits;  ///< An index has 2 bits and this many more.
};

template <class D>
struct TexelIndex {
  UInt<D, 2> subset;
  UInt<D, 4> index;
};

/// Where a texel's index would start if no index were short, from bit 64; by {extra_bits, texel}.
inline constexpr Table<6, 6> kIndexStart("INDEX_START", [](int at) {
  return 64 - (16 - (at & 15)) * std::min(2 + (at >> 4), 4);
});

/// The recoded weight, by {extra_bits, index}: index / (2^bits - 1) to the nearest 64th.
inline constexpr Table<6, 7> kBptcWeight("BPTC_WEIGHT", [](int at) {
  const int last = (4 << std::min(at >> 4, 2)) - 1;
  return recode_weight((64 * (at & last) + last / 2) / last, 6);
});

/// The table's entry, or zero unless `wanted`. Each bit of a quarter of the table is one LUT, its
/// register's reset drops the quarters that are not meant, and one more LUT joins all four.
template <class D, int W>
UInt<D, W> lookup_by_quarters(const char* name, const Table<6, W>& table, UInt<D, 6> index,
                              Bit<D> wanted) {
  UInt<D, W> entry;
  for (int number = 0; number < 4; ++number) {
    const Scope<D> scope(name, number);
    const auto quarter = UInt<D, 2>::of(number);
    entry = entry | reg("quarter", zero_unless(wanted & (top<2>(index) == quarter),
                                               lookup(table, concat(quarter, low<4>(index)))));
  }
  return entry;
}

template <class D, std::size_t Lanes>
class BptcIndices {
 public:
  BptcIndices(BlockWord<D> block, const IndexLayout<D>& layout, UInt<D, 4> first_texel)
      : extra_bits_(layout.extra_bits), first_texel_(first_texel) {
    list_ = wire("index_list", top<64>(block));
    const Bit<D> two = is<2>(layout.subsets);
    const Bit<D> three = is<3>(layout.subsets);
    const auto halves = lookup_by_quarters("halves", kTwoSubsets, layout.partition, two);
    const auto thirds = lookup_by_quarters("thirds", kThreeSubsets, layout.partition, three);
    UInt<D, 32> halves_spread;
    for (int texel = 0; texel < 16; ++texel)
      halves_spread = deposit(halves_spread, 2 * texel, halves, texel, 1);
    subset_map_ = wire("subset_map", thirds | halves_spread);
    // Texel 0 is always an anchor, so 0 stands for no further anchor.
    const auto of_two = lookup_by_quarters("anchor", kAnchorOfTwo, layout.partition, two);
    const auto of_three = lookup_by_quarters("anchors", kAnchorsOfThree, layout.partition, three);
    anchors_ = reg("anchors", of_two | of_three);
    subsets_ = layout.subsets;
    if constexpr (Lanes == 4) row_ = funnel<18>(first_texel);
  }

  /// An anchor's index lacks its top bit. The list is aligned to the top of the block, so an index
  /// starts one bit later for each anchor at or after it.
  [[nodiscard]] TexelIndex<D> at(std::size_t lane) const {
    const auto texel = texel_of_lane<Lanes>(first_texel_, lane);
    const auto row = reg("subset_row", part(subset_map_, top<2>(texel)));
    const auto subset = wire("subset", part(row, low<2>(texel)));
    const auto second = low<4>(anchors_);
    const auto third = top<4>(anchors_);
    const Bit<D> is_first = is<0>(texel);
    const auto is_anchor = reg("is_anchor", is_first | (texel == second) | (texel == third));
    const auto later_anchors =
        reg("later_anchors", select(is_first, subsets_, ~(second < texel) + ~(third < texel)));

    // Four lanes are a row, and share one funnel.
    const auto window =
        Lanes != 4 ? funnel<6>(texel)
                   : wire("own_window", choose(extra_bits_, [&](int n) {
                            return slice<6>(row_, std::min(2 + n, 4) * static_cast<int>(lane));
                          }));
    // With three anchors, an index has no fourth bit.
    const auto stored = choose(
        later_anchors, [&](int n) { return concat(bit(window, 3 + n % 2), slice<3>(window, n)); });
    const auto top_bit =
        choose(extra_bits_, [](int n) { return UInt<D, 4>::of(2 << std::min(n, 2)); });
    return {subset, reg("index", stored & ~zero_unless(is_anchor, top_bit))};
  }

 private:
  /// N bits of the list, from where a texel's index would start. Each step keeps only the bits that
  /// the finer steps can still reach.
  template <int N>
  [[nodiscard]] UInt<D, N> funnel(UInt<D, 4> texel) const {
    const auto start = reg("index_start", lookup(kIndexStart, concat(extra_bits_, texel)));
    const auto coarse =
        wire("index_coarse",
             choose(top<2>(start), [&](int n) { return bits_from<N + 15>(list_, 16 * n); }));
    const auto fine =
        wire("index_fine",
             choose(slice<2>(start, 2), [&](int n) { return slice<N + 3>(coarse, 4 * n); }));
    // A row starts at a multiple of four.
    if constexpr (Lanes == 4) return reg("index_row", low<N>(fine));
    return reg("index_window", choose(low<2>(start), [&](int n) { return slice<N>(fine, n); }));
  }

  UInt<D, 2> extra_bits_, subsets_;
  UInt<D, 4> first_texel_;
  UInt<D, 64> list_;
  UInt<D, 18> row_;
  UInt<D, 32> subset_map_;
  UInt<D, 8> anchors_;
};

}  // namespace texdec::model
