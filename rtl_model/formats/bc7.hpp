// BC7. The modes are one table, which elaboration turns into multiplexers.
#pragma once

#include "units/bptc_index.hpp"
#include "units/wide_select.hpp"

namespace texdec::model {

struct Bc7Layout {
  int subsets, header_bits, partition_bits, colour_bits, alpha_bits;
  int p_bits_per_subset;
  int last_index_bits;  ///< Of the index list that ends the block.

  [[nodiscard]] constexpr int channel_at(int channel) const {
    return header_bits + 2 * subsets * colour_bits * channel;
  }
  [[nodiscard]] constexpr int p_bits_at() const { return channel_at(3) + 2 * subsets * alpha_bits; }
};

inline constexpr std::array<Bc7Layout, 8> kBc7Layouts{{
    {3, 5, 4, 4, 0, 2, 3},
    {2, 8, 6, 6, 0, 1, 3},
    {3, 9, 6, 5, 0, 0, 2},
    {2, 10, 6, 7, 0, 2, 2},
    {1, 8, 0, 5, 6, 0, 3},
    {1, 8, 0, 7, 8, 0, 2},
    {1, 7, 0, 7, 7, 2, 4},
    {2, 14, 6, 5, 5, 2, 2},
}};

constexpr const Bc7Layout& bc7_layout(int mode) {
  return kBc7Layouts[static_cast<std::size_t>(mode)];
}

/// Each subset of each mode is a place that endpoints can come from.
struct Bc7Source {
  int mode, subset;
};
inline constexpr auto kBc7Sources = [] {
  std::array<Bc7Source, 15> all{};
  std::size_t count = 0;
  for (int mode = 0; mode < 8; ++mode) {
    for (int subset = 0; subset < bc7_layout(mode).subsets; ++subset) all[count++] = {mode, subset};
  }
  return all;
}();

template <class D>
class Bc7 {
 public:
  Bc7() = default;
  /// Unless `wanted`, the endpoints are zeros.
  Bc7(BlockWord<D> block, Bit<D> wanted) : block_(block) {
    // The mode is the number of zeros below the lowest set bit.
    auto mode = UInt<D, 3>::of(7);
    for (int number = 6; number >= 0; --number)
      mode = select(bit(block, number), UInt<D, 3>::of(number), mode);
    mode_ = reg("mode", mode);
    const Bit<D> has_mode = reg("has_mode", wanted & ~is<0>(low<8>(block)));
    modes_ =
        reg("modes",
            flags<8, D>([&](int number) { return (mode_ == UInt<D, 3>::of(number)) & has_mode; }));
    // Modes 4 and 5 have a second index list and a rotation; mode 4 can also swap the lists.
    two_lists_ = reg("two_lists", is<2>(top<2>(mode_)));
    rotation_ =
        reg("rotation", zero_unless(is<2>(top<2>(mode_)),
                                    select(low<1>(mode_), slice<2>(block, 6), slice<2>(block, 5))));
    swapped_ = reg("swapped", is<4>(mode_) & bit(block, 7));
  }

  [[nodiscard]] IndexLayout<D> layout() const {
    // The partition starts the longest chain, so it comes from the block and not from `mode_`. With
    // one subset it does not count.
    auto subsets = UInt<D, 2>::of(2);
    auto partition = slice<6>(block_, 8);
    for (int mode = 6; mode >= 0; --mode) {
      const Bc7Layout& own = bc7_layout(mode);
      subsets = select(bit(block_, mode), UInt<D, 2>::of(own.subsets), subsets);
      if (own.subsets > 1)
        partition = select(bit(block_, mode), bits_from<6>(block_, mode + 1, own.partition_bits),
                           partition);
    }
    return {subsets, partition, choose(mode_, [](int mode) {
              return UInt<D, 2>::of(bc7_layout(mode).last_index_bits - 2);
            })};
  }

  /// A subset's two endpoints: for each channel from red up, {second, first}, widened to 8 bits.
  /// Widening comes after the choice of the source, which is then among fewer bits. The reserved
  /// mode has no source, and gives zeros.
  [[nodiscard]] UInt<D, 64> endpoints(UInt<D, 2> subset) const {
    const auto sources =
        reg("source", flags<15, D>([&](int number) {
              const auto [mode, own] = kBc7Sources[static_cast<std::size_t>(number)];
              return bit(modes_, mode) & (own == 0 ? is<0>(subset) : bit(subset, own - 1));
            }));
    const auto stored = one_of(sources, [&](int number) {
      return stored_fields(kBc7Sources[static_cast<std::size_t>(number)]);
    });
    const auto p_bits = reg("p_bits", top<2>(stored));
    UInt<D, 64> all;
    for (int field = 0; field < 8; ++field) {
      const Scope<D> scope(kChannelNames[static_cast<std::size_t>(field / 2)], field % 2);
      const auto own = reg("field", slice<8>(stored, 8 * field));
      const auto below = one_of(modes_, [&](int mode) {
        const Bc7Layout& layout = bc7_layout(mode);
        return bits_below(own, field < 6 ? layout.colour_bits : layout.alpha_bits,
                          bit(p_bits, field % 2), std::min(layout.p_bits_per_subset, 1));
      });
      all = deposit(all, 8 * field, wire("endpoint", own | below), 0, 8);
    }
    return all;
  }

  struct Weights {
    UInt<D, 7> colour, alpha;
  };

  /// `last` is {extra_bits, index} from the list that ends the block, which is BC6H's only one.
  [[nodiscard]] Weights weights(UInt<D, 6> last, UInt<D, 4> texel, Bit<D> is_bc7) const {
    // A weight of the first list depends on two bits, and so fits into its multiplexer's LUTs.
    const auto index = only_when(is_bc7, [&] { return first_index(texel); });
    const auto of_last = reg("last_weight", lookup(kBptcWeight, last));
    const auto of_first = lookup(kBptcWeight, extend<6>(index));
    const Bit<D> colour_is_first = reg("colour_is_first", is_bc7 & two_lists_ & ~swapped_);
    return {reg("colour_weight", select(colour_is_first, of_first, of_last)),
            reg("alpha_weight", select(swapped_, of_first, of_last))};
  }

  /// Rotation n exchanges alpha with channel n - 1.
  [[nodiscard]] UInt<D, 32> rotated(const std::array<UInt<D, 8>, 4>& channels) const {
    const auto colour = [&](std::size_t channel) {
      return select(rotation_ == UInt<D, 2>::of(channel + 1), channels[3], channels[channel]);
    };
    const auto alpha = choose(rotation_, [&](int rotation) {
      return channels[static_cast<std::size_t>(rotation + 3) & 3];
    });
    return concat(alpha, colour(2), colour(1), colour(0));
  }

 private:
  /// The two p-bits, and the eight fields, each at the top of a byte.
  [[nodiscard]] UInt<D, 66> stored_fields(Bc7Source source) const {
    const Bc7Layout& layout = bc7_layout(source.mode);
    UInt<D, 66> all;
    for (int field = 0; field < 8; ++field) {
      const int bits = field < 6 ? layout.colour_bits : layout.alpha_bits;
      const int at = layout.channel_at(field / 2) + (2 * source.subset + field % 2) * bits;
      all = deposit(all, 8 * field + 8 - bits, block_, at, bits);
    }
    const int each = layout.p_bits_per_subset;
    for (int end = 0; end < 2 && each > 0; ++end)
      all =
          deposit(all, 64 + end, block_, layout.p_bits_at() + each * source.subset + end % each, 1);
    return all;
  }

  /// Under a field of `bits` come the p-bit, if any, and then the field's top bits again. With no
  /// field, alpha is opaque.
  static UInt<D, 8> bits_below(UInt<D, 8> field, int bits, Bit<D> p_bit, int p_bits) {
    if (bits == 0) return UInt<D, 8>::of(255);
    const int repeated = 8 - bits - p_bits;
    return deposit(deposit(UInt<D, 8>{}, repeated, p_bit, 0, p_bits), 0, field, 8 - repeated,
                   repeated);
  }

  /// From the 2-bit list that follows the endpoints in modes 4 and 5. Texel 0 is its only anchor.
  [[nodiscard]] UInt<D, 2> first_index(UInt<D, 4> number) const {
    // The list of mode 5 lies just two rows above that of mode 4.
    constexpr int kStart = bc7_layout(4).p_bits_at() - 1;
    static_assert(bc7_layout(5).p_bits_at() - 1 == kStart + 16);
    const auto row = reg("first_row", choose(top<2>(number) + shl<1>(low<1>(mode_)), [&](int at) {
                           return slice<8>(block_, kStart + 8 * (at < 6 ? at : at - 2));
                         }));
    const auto pair = part(row, low<2>(number));
    return reg("first_index", select(is<0>(number), extend<2>(top<1>(pair)), pair));
  }

  BlockWord<D> block_;
  UInt<D, 3> mode_;
  UInt<D, 8> modes_;  ///< A bit for each.
  UInt<D, 2> rotation_;
  Bit<D> two_lists_, swapped_;
};

}  // namespace texdec::model
