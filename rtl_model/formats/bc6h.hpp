// BC6H, unsigned and signed. The modes are one table, which elaboration turns into multiplexers.
#pragma once

#include "formats/bc6h_layouts.hpp"
#include "units/bptc_index.hpp"

namespace texdec::model {

inline constexpr Table<5, 4> kBc6hRow("BC6H_ROW", bc6h_row);
inline constexpr Table<4, 1> kBc6hDifferences("BC6H_DIFFERENCES",
                                              [](int row) { return bc6h_layout(row).differences; });

/// The precisions that occur, and each row's place among them.
inline constexpr std::array kBc6hPrecisions{6, 7, 8, 9, 10, 11, 12, 16};
inline constexpr Table<4, 3> kBc6hPrecision("BC6H_PRECISION", [](int row) {
  return std::min(bc6h_layout(row).precision() - 6, 7);
});
/// The bits below an endpoint that is aligned to the top of 16.
inline constexpr Table<4, 10> kBc6hBelow("BC6H_BELOW", [](int row) {
  return 0xFFFF >> bc6h_layout(row).precision();
});

template <class D>
class Bc6h {
 public:
  Bc6h() = default;
  Bc6h(BlockWord<D> block, Bit<D> is_signed) : block_(block), is_signed_(is_signed) {
    row_ = reg("row", lookup(kBc6hRow, low<5>(block)));
    reserved_ = reg("reserved", bit(block, 4) & is<3>(low<2>(block)));
    differences_ = reg("differences", lookup(kBc6hDifferences, row_));
    precision_ = reg("precision", lookup(kBc6hPrecision, row_));
    below_ = reg("below", lookup(kBc6hBelow, row_));
    for (std::size_t channel = 0; channel < 3; ++channel) {
      const Scope<D> scope(kChannelNames[channel]);
      const int number = static_cast<int>(channel);
      stored_[channel] = {
          reg("stored0", first_field(number)), reg("stored1", later_field<10>(1, number)),
          reg("stored2", later_field<6>(2, number)), reg("stored3", later_field<6>(3, number))};
    }
  }

  [[nodiscard]] IndexLayout<D> layout() const {
    const Bit<D> one_subset = is<2>(top<2>(row_));
    return {concat(~one_subset, one_subset), extend<6>(slice<5>(block_, 77)),
            concat(one_subset, ~one_subset)};
  }

  /// A subset's two endpoints: for each channel from red up, {second, first} in 17 signed bits.
  [[nodiscard]] UInt<D, 102> endpoints(Bit<D> subset) const {
    UInt<D, 102> all;
    for (std::size_t channel = 0; channel < 3; ++channel) {
      const Stored& stored = stored_[channel];
      const std::array offsets{zero_unless(subset, extend<10>(stored.third)),
                               select(subset, extend<10>(stored.fourth), stored.second)};
      const std::array from_first{differences_ | ~subset, differences_};
      for (std::size_t end = 0; end < 2; ++end) {
        const Scope<D> scope(kChannelNames[channel], static_cast<int>(end));
        const auto quantised =
            reg("quantised", low<16>(zero_unless(from_first[end], stored.first) + offsets[end]));
        all = deposit(all, static_cast<int>(34 * channel + 17 * end), unquantise(quantised), 0, 17);
      }
    }
    return all;
  }

  [[nodiscard]] UInt<D, 64> texel(UInt<D, 102> endpoints, UInt<D, 7> weight) const {
    auto rgba = concat(UInt<D, 16>::of(0x3C00), UInt<D, 48>{});
    for (int channel = 0; channel < 3; ++channel) {
      const Scope<D> scope(kChannelNames[static_cast<std::size_t>(channel)]);
      const auto pair = slice<34>(endpoints, 34 * channel);
      const auto value = reg(
          "value", bptc_interpolate(as_signed(low<17>(pair)), as_signed(top<17>(pair)), weight));
      rgba = deposit(rgba, 16 * channel, to_half(value), 0, 16);
    }
    return rgba;
  }

 private:
  struct Stored {
    UInt<D, 16> first;
    SInt<D, 10> second;
    SInt<D, 6> third, fourth;
  };

  template <int W>
  [[nodiscard]] UInt<D, W> gather(UInt<D, W> value, int row, int endpoint, int channel) const {
    const Bc6hField& field = bc6h_layout(row).field(endpoint, channel);
    value = deposit(
        value, 0, block_,
        kBc6hFieldStart[static_cast<std::size_t>(endpoint)][static_cast<std::size_t>(channel)],
        field.together);
    for (int stray = 0; stray < field.stray_count; ++stray) {
      value = deposit(value, field.together + stray, block_,
                      field.strays[static_cast<std::size_t>(stray)], 1);
    }
    return value;
  }

  /// Bits above the mode's precision are shifted out later, so they may be those of the widest
  /// mode, and need no multiplexer.
  [[nodiscard]] UInt<D, 16> first_field(int channel) const {
    constexpr int kWidestRow = 11;
    const auto widest = gather(UInt<D, 16>{}, kWidestRow, 0, channel);
    return choose(row_, [&](int row) { return gather(widest, row, 0, channel); });
  }

  /// Sign-extended. Where it is no difference, the extension lies above the precision.
  template <int W>
  [[nodiscard]] SInt<D, W> later_field(int endpoint, int channel) const {
    return as_signed(choose(row_, [&](int row) {
      // A mode with one subset never uses the last two fields: it copies the rows beside it.
      if (bc6h_layout(row).field(endpoint, channel).bits() == 0) row += 4;
      const int bits = bc6h_layout(row).field(endpoint, channel).bits();
      const auto value = gather(UInt<D, W>{}, row, endpoint, channel);
      return deposit(fill<W>(bit(value, bits - 1)), 0, value, 0, bits);
    }));
  }

  /// Aligning an endpoint to the top of 16 bits also wraps it. What remains of unquantising is to
  /// move it half a unit away from zero, or to saturate the values at the ends of its range.
  [[nodiscard]] UInt<D, 17> unquantise(UInt<D, 16> quantised) const {
    const auto aligned = reg("aligned", choose(precision_, [&](int number) {
                               const int bits = kBc6hPrecisions[static_cast<std::size_t>(number)];
                               return deposit(UInt<D, 16>{}, 16 - bits, quantised, 0, bits);
                             }));
    const auto below = extend<15>(below_);
    const Bit<D> negative = is_signed_ & top<1>(aligned);
    const Bit<D> rescales = low<1>(below_);  // All but the 16-bit mode.
    const auto moved = reg("moved", low<16>(aligned + select(negative, ~extend<16>(shr<1>(below_)),
                                                             extend<16>(below ^ shr<1>(below)))));
    const auto at_top = is<0x7FFF>(low<15>(aligned) | below) & (top<1>(aligned) ^ is_signed_);
    const auto at_bottom =
        negative & is<0>(low<15>(aligned) & ~concat(low<14>(below), Bit<D>::of(1)));
    const auto kept = reg("kept", ~rescales | is<0>(aligned));
    const auto saturated = reg("saturated", at_top | at_bottom);
    const auto limit = concat(top<1>(aligned), fill<14>(~negative), Bit<D>::of(1));
    return reg("endpoint",
               concat(negative, select(kept, aligned, select(saturated, limit, moved))));
  }

  /// The magnitude times 31/64, or 31/32 when signed. 31|v| is 32v - v, or v - 32v: either way one
  /// addend is inverted. The sign is that before scaling, so -1 gives minus zero.
  [[nodiscard]] UInt<D, 16> to_half(SInt<D, 17> value) const {
    const Bit<D> negative = is_negative(value);
    const auto flipped = low<16>(value) ^ fill<16>(negative);
    const auto scaled = reg("scaled", add_with_carry(concat(flipped, fill<5>(negative)),
                                                     ~extend<21>(flipped), Bit<D>::of(1)));
    return wire("half",
                zero_unless(~reserved_, concat(negative, select(is_signed_, slice<15>(scaled, 5),
                                                                top<15>(scaled)))));
  }

  BlockWord<D> block_;
  Bit<D> is_signed_, reserved_, differences_;
  UInt<D, 4> row_;
  UInt<D, 3> precision_;
  UInt<D, 10> below_;
  std::array<Stored, 3> stored_;
};

}  // namespace texdec::model
