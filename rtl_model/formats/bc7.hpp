// BC7. The modes are one table, which elaboration turns into multiplexers.
#pragma once

#include "units/bptc_index.hpp"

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

template <class D>
class Bc7 {
 public:
  Bc7() = default;
  explicit Bc7(BlockWord<D> block) : block_(block) {
    // The mode is the number of zeros below the lowest set bit.
    auto mode = UInt<D, 3>::of(7);
    for (int number = 6; number >= 0; --number)
      mode = select(bit(block, number), UInt<D, 3>::of(number), mode);
    mode_ = reg("mode", mode);
    reserved_ = reg("reserved", is<0>(low<8>(block)));
    // Modes 4 and 5 have a second index list and a rotation; mode 4 can also swap the lists.
    two_lists_ = reg("two_lists", is<2>(top<2>(mode_)));
    rotation_ =
        reg("rotation", zero_unless(is<2>(top<2>(mode_)),
                                    select(low<1>(mode_), slice<2>(block, 6), slice<2>(block, 5))));
    swapped_ = reg("swapped", is<4>(mode_) & bit(block, 7));
  }

  [[nodiscard]] IndexLayout<D> layout() const {
    return {choose(mode_, [](int mode) { return UInt<D, 2>::of(bc7_layout(mode).subsets); }),
            choose(mode_,
                   [&](int mode) {
                     return deposit(UInt<D, 6>{}, 0, block_, mode + 1,
                                    bc7_layout(mode).partition_bits);
                   }),
            choose(mode_,
                   [](int mode) { return UInt<D, 2>::of(bc7_layout(mode).last_index_bits - 2); })};
  }

  /// A subset's two endpoints: for each channel from red up, {second, first}, widened to 8 bits.
  [[nodiscard]] UInt<D, 64> endpoints(UInt<D, 2> subset) const {
    UInt<D, 64> all;
    for (int channel = 0; channel < 4; ++channel) {
      for (int end = 0; end < 2; ++end) {
        const Scope<D> scope(kChannelNames[static_cast<std::size_t>(channel)], end);
        const auto endpoint =
            reg("endpoint", choose(mode_, [&](int mode) {
                  const Bc7Layout& layout = bc7_layout(mode);
                  return choose(subset, [&](int number) {
                    return widened(layout, subset_within(layout, number), end, channel);
                  });
                }));
        all = deposit(all, 16 * channel + 8 * end, endpoint, 0, 8);
      }
    }
    return all;
  }

  /// `last_weight` comes from the index list that ends the block.
  [[nodiscard]] UInt<D, 32> texel(UInt<D, 64> endpoints, UInt<D, 7> last_weight,
                                  UInt<D, 4> number) const {
    const auto first_weight =
        reg("first_weight", lookup(kBptcWeight, extend<6>(first_index(number))));
    const auto colour_weight =
        reg("colour_weight", select(two_lists_ & ~swapped_, first_weight, last_weight));
    const auto alpha_weight = reg("alpha_weight", select(swapped_, first_weight, last_weight));

    std::array<UInt<D, 8>, 4> channels;
    for (std::size_t channel = 0; channel < 4; ++channel) {
      const Scope<D> scope(kChannelNames[channel]);
      const auto pair = slice<16>(endpoints, 16 * static_cast<int>(channel));
      channels[channel] = reg(
          "value",
          bptc_interpolate(low<8>(pair), top<8>(pair), channel < 3 ? colour_weight : alpha_weight));
    }
    // Rotation n exchanges alpha with channel n - 1.
    const auto rotated = [&](std::size_t channel) {
      return select(rotation_ == UInt<D, 2>::of(channel + 1), channels[3], channels[channel]);
    };
    const auto alpha = choose(rotation_, [&](int rotation) {
      return channels[static_cast<std::size_t>(rotation + 3) & 3];
    });
    return reg("rgba", zero_unless(~reserved_, concat(alpha, rotated(2), rotated(1), rotated(0))));
  }

 private:
  /// A subset number that the mode lacks stands for one that makes the multiplexer smaller.
  static int subset_within(const Bc7Layout& layout, int number) {
    return layout.subsets == 3 ? std::min(number, 2) : number & (layout.subsets - 1);
  }

  /// The stored bits, then the p-bit, then the top bits again: all of it wiring.
  [[nodiscard]] UInt<D, 8> widened(const Bc7Layout& layout, int subset, int end,
                                   int channel) const {
    const int bits = channel < 3 ? layout.colour_bits : layout.alpha_bits;
    if (bits == 0) return UInt<D, 8>::of(255);
    const int at = layout.channel_at(channel) + (2 * subset + end) * bits;
    const int p_bits = std::min(layout.p_bits_per_subset, 1);
    const int p_bit_at =
        layout.p_bits_at() + (layout.p_bits_per_subset == 2 ? 2 * subset + end : subset);
    const int repeated = 8 - bits - p_bits;
    auto value = deposit(UInt<D, 8>{}, 8 - bits, block_, at, bits);
    value = deposit(value, repeated, block_, p_bit_at, p_bits);
    return deposit(value, 0, block_, at + bits - repeated, repeated);
  }

  /// From the 2-bit list that follows the endpoints in modes 4 and 5. Texel 0 is its only anchor.
  [[nodiscard]] UInt<D, 2> first_index(UInt<D, 4> number) const {
    const auto list = [&](int mode) {
      const int at = bc7_layout(mode).p_bits_at();
      return concat(slice<30>(block_, at + 1), Bit<D>{}, bit(block_, at));
    };
    const auto of_mode_4 = reg("mode4_index", part(list(4), number));
    const auto of_mode_5 = reg("mode5_index", part(list(5), number));
    return reg("first_index", select(low<1>(mode_), of_mode_5, of_mode_4));
  }

  BlockWord<D> block_;
  UInt<D, 3> mode_;
  UInt<D, 2> rotation_;
  Bit<D> reserved_, two_lists_, swapped_;
};

}  // namespace texdec::model
