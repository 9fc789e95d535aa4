// BC6H, unsigned and signed. The modes are one table, which elaboration turns into multiplexers.
#pragma once

#include "formats/bc6h_layouts.hpp"
#include "units/bptc_index.hpp"

namespace texdec::model {

inline constexpr Table<5, 4> kBc6hRow("BC6H_ROW", bc6h_row);
inline constexpr Table<4, 1> kBc6hDifferences("BC6H_DIFFERENCES",
                                              [](int row) { return bc6h_layout(row).differences; });

/// An endpoint is added up in the top 12 of 16 bits, and then moved this far up. Only the 16-bit
/// mode uses the lowest four, and stays where it is.
inline constexpr Table<4, 3> kBc6hShift("BC6H_SHIFT", [](int row) {
  return std::max(12 - bc6h_layout(row).precision(), 0);
});
/// The bits below an endpoint that is aligned to the top of 16.
inline constexpr Table<4, 10> kBc6hBelow("BC6H_BELOW", [](int row) {
  return 0xFFFF >> bc6h_layout(row).precision();
});

template <class D>
class Bc6h {
 public:
  Bc6h() = default;
  Bc6h(BlockWord<D> block, Bit<D> wanted, Bit<D> is_signed) : block_(block), is_signed_(is_signed) {
    row_ = reg("row", lookup(kBc6hRow, low<5>(block)));
    reserved_ = reg("reserved", ~wanted | (bit(block, 4) & is<3>(low<2>(block))));
    differences_ = reg("differences", lookup(kBc6hDifferences, row_));
    shift_ = reg("shift", lookup(kBc6hShift, row_));
    below_ = reg("below", zero_unless(wanted, lookup(kBc6hBelow, row_)));
    for (std::size_t channel = 0; channel < 3; ++channel) {
      const Scope<D> scope(kChannelNames[channel]);
      const int number = static_cast<int>(channel);
      stored_[channel] = {
          reg("stored0", first_field(number)), reg("stored1", later_field<14>(1, number)),
          reg("stored2", later_field<6>(2, number)), reg("stored3", later_field<6>(3, number))};
    }
  }

  [[nodiscard]] IndexLayout<D> layout() const {
    const Bit<D> one_subset = is<3>(low<2>(block_));
    return {concat(~one_subset, one_subset), extend<6>(slice<5>(block_, 77)),
            concat(one_subset, ~one_subset)};
  }

  /// A subset's two endpoints: for each channel from red up, {second, first} in 16 bits. Signed
  /// ones are offset by 32768, which interpolation keeps. A reserved mode gives zeros.
  /// Another format gets `others`, which is zero for this one, and takes the spare input of the
  /// shifter's last LUTs.
  [[nodiscard]] UInt<D, 96> endpoints(Bit<D> subset, UInt<D, 96> others) const {
    UInt<D, 96> all;
    for (std::size_t channel = 0; channel < 3; ++channel) {
      const Stored& stored = stored_[channel];
      const std::array offsets{zero_unless(subset, extend<14>(shl<4>(stored.third))),
                               select(subset, extend<14>(shl<4>(stored.fourth)), stored.second)};
      const std::array from_first{differences_ | ~subset, differences_};
      for (std::size_t end = 0; end < 2; ++end) {
        const Scope<D> scope(kChannelNames[channel], static_cast<int>(end));
        const auto base = reg("base", zero_unless(from_first[end], stored.first));
        const auto sum = low<16>(base + reg("offset", offsets[end]));
        const auto quantised = reg("quantised", zero_unless(~reserved_, sum));
        const auto at = static_cast<int>(32 * channel + 16 * end);
        all = deposit(all, at, unquantise(quantised, slice<16>(others, at)), 0, 16);
      }
    }
    return all;
  }

  /// From the interpolated channels. Zeros unless `wanted`.
  [[nodiscard]] UInt<D, 64> texel(const std::array<UInt<D, 16>, 3>& values, Bit<D> wanted) const {
    auto rgba = concat(zero_unless(wanted, UInt<D, 16>::of(0x3C00)), UInt<D, 48>{});
    for (std::size_t channel = 0; channel < 3; ++channel) {
      const Scope<D> scope(kChannelNames[channel]);
      rgba = deposit(rgba, 16 * static_cast<int>(channel), to_half(values[channel], wanted), 0, 16);
    }
    return rgba;
  }

 private:
  static constexpr int kWidestRow = 11;

  /// The first two have four bits below them, but for the 16-bit mode.
  struct Stored {
    UInt<D, 16> first;
    SInt<D, 14> second;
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

  /// Bits above the mode's precision are shifted out later, so they may be those of the 12-bit
  /// mode, and need no multiplexer.
  [[nodiscard]] UInt<D, 16> first_field(int channel) const {
    const auto twelve = gather(UInt<D, 12>{}, kWidestRow - 1, 0, channel);
    return select(is<kWidestRow>(row_), gather(UInt<D, 16>{}, kWidestRow, 0, channel),
                  shl<4>(choose(row_, [&](int row) {
                    return row == kWidestRow ? twelve : gather(twelve, row, 0, channel);
                  })));
  }

  /// Sign-extended. Where it is no difference, the extension lies above the precision.
  template <int W>
  [[nodiscard]] SInt<D, W> later_field(int endpoint, int channel) const {
    return as_signed(choose(row_, [&](int row) {
      // A mode with one subset never uses the last two fields: it copies the rows beside it.
      if (bc6h_layout(row).field(endpoint, channel).bits() == 0) row += 4;
      const int bits = bc6h_layout(row).field(endpoint, channel).bits();
      const int below = endpoint == 1 && row != kWidestRow ? 4 : 0;
      const auto value = gather(UInt<D, W>{}, row, endpoint, channel);
      return deposit(fill<W>(bit(value, bits - 1)), 0, shl<4>(value), 4 - below, bits + below);
    }));
  }

  /// Aligning an endpoint to the top of 16 bits also wraps it. What remains of unquantising is one
  /// addition: half a unit away from zero, or at the top of the range all the bits below. Zero and
  /// the two most negative values are cleared instead.
  [[nodiscard]] UInt<D, 16> unquantise(UInt<D, 16> quantised, UInt<D, 16> other) const {
    auto upper = top<12>(quantised);
    for (int step = 0; step < 3; ++step) {
      const Scope<D> scope("by", 1 << step);
      upper = wire("shifted",
                   select(bit(shift_, step),
                          deposit(UInt<D, 12>{}, 1 << step, upper, 0, 12 - (1 << step)), upper));
    }
    const auto aligned = reg("aligned", concat(upper, low<4>(quantised)) | other);
    // The bits between the lowest and the highest. Those that a mode lacks mirror `below_`.
    const auto middle = slice<10>(quantised, 5);
    const auto lacked =
        flags<10, D>([&](int at) { return at < 4 ? Bit<D>{} : bit(below_, 13 - at); });
    const Bit<D> rescales = low<1>(below_);  // All but the 16-bit mode.
    const Bit<D> odd = reg("odd", bit(quantised, 4));
    const auto uniform =
        reg("uniform",
            zero_unless(rescales, concat(is<1023>(middle | lacked), is<0>(middle & ~lacked))));
    const Bit<D> all_ones = top<1>(uniform);
    const Bit<D> all_zeros = low<1>(uniform);

    const Bit<D> highest = top<1>(aligned);
    const Bit<D> falls = wire("falls", is_signed_ & highest & rescales);
    const Bit<D> at_top = wire("at_top", all_ones & odd & (highest ^ is_signed_));
    const Bit<D> cleared = wire("cleared", all_zeros & (falls | (~highest & ~odd)));
    const auto addend = wire("addend", flags<15, D>([&](int at) {
                               if (at >= 10) return falls;
                               const Bit<D> under_half = at == 9 ? Bit<D>{} : bit(below_, at + 1);
                               // Each mode that rescales has four bits below, or more.
                               if (at < 3) return at_top;
                               if (at == 3) return at_top | (rescales & ~under_half);
                               return select(bit(below_, at), at_top | ~under_half, falls);
                             }));
    const auto moved =
        concat(low<11>(slice<11>(aligned, 4) + top<11>(addend)), low<4>(aligned) | low<4>(addend));
    return wire("endpoint", concat(highest ^ is_signed_, zero_unless(~cleared, top<14>(moved)),
                                   select(cleared, falls, low<1>(moved))));
  }

  /// The magnitude times 31/64, or 31/32 when signed. With x = 31v - 1 for a negative v, 31|v| is
  /// ~x. The sign is that before scaling, so -1 gives minus zero.
  [[nodiscard]] UInt<D, 16> to_half(UInt<D, 16> offset_value, Bit<D> wanted) const {
    const Bit<D> is_below = is_signed_ & ~top<1>(offset_value);
    const auto value =
        as_signed(concat(is_below, top<1>(offset_value) ^ is_signed_, low<15>(offset_value)));
    // The bits that are dropped can only borrow.
    const Bit<D> borrows = wire("borrows", is_below | ~is<0>(low<5>(value)));
    const auto sum = shl<1>(low<16>(value)) - concat(extend<16>(shr<5>(value)), borrows);
    const auto scaled = wire("scaled", slice<16>(sum, 1));
    const auto magnitude =
        select(is_signed_, low<15>(scaled) ^ fill<15>(is_below), top<15>(scaled));
    return reg("half", zero_unless(wanted, concat(is_below, magnitude)));
  }

  BlockWord<D> block_;
  Bit<D> is_signed_, reserved_, differences_;
  UInt<D, 4> row_;
  UInt<D, 3> shift_;
  UInt<D, 10> below_;
  std::array<Stored, 3> stored_;
};

}  // namespace texdec::model
