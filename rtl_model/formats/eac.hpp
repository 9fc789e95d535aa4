// An EAC block. Eight-bit alpha is the top of the eleven-bit result.
#pragma once

#include "units/lanes.hpp"

namespace texdec::model::etc {

/// By {table, index}, for the indices from 4. Those below are their complements.
inline constexpr Table<6, 4> kEacModifiers("EAC_MODIFIERS", [](int index) {
  constexpr std::array kRows{0x258e, 0x269c, 0x147c, 0x135c, 0x257b, 0x268a, 0x367a, 0x247a,
                             0x1579, 0x1479, 0x1379, 0x1469, 0x2369, 0x0129, 0x3578, 0x2468};
  return kRows[static_cast<std::size_t>(index / 4)] >> (12 - index % 4 * 4);
});

template <class D>
class Eac {
 public:
  Eac(const char* name, UInt<D, 64> word, Bit<D> is_signed, Bit<D> has_eleven_bits)
      : name_(name), word_(word), is_signed_(is_signed) {
    const Scope<D> scope(name);
    const auto base = top<8>(word);
    const Bit<D> is_least = reg("is_least", is<0x80>(base));
    start_ = as_signed(
        reg("start", concat(is_signed & top<1>(base), top<7>(base),
                            low<1>(base) | (is_signed & is_least), ~is_signed, UInt<D, 2>{})));
    in_eighths_ = reg("in_eighths", has_eleven_bits & is<0>(slice<4>(word, 52)));
  }

  [[nodiscard]] UInt<D, 16> value(UInt<D, 4> number) const {
    const Scope<D> scope(name_);
    // The first texel's index is the highest, and the indices run down the columns.
    const auto column = reg("column", part(low<48>(word_), ~low<2>(number)));
    const auto index = reg("index", part(column, ~top<2>(number)));
    const auto size =
        reg("size", lookup(kEacModifiers, concat(slice<4>(word_, 48), low<2>(index))));
    const auto modifier = as_signed(reg("modifier", extend<5>(size) ^ fill<5>(~top<1>(index))));
    const auto times = [&](int place) {
      const Scope<D> pair("bits", place);
      const auto term = [&](int at) { return zero_unless(bit(word_, 52 + place + at), modifier); };
      return as_signed(reg("product", low<7>(term(0) + shl<1>(term(1)))));
    };
    const auto lower = times(0);
    const auto upper = times(2);
    const auto product = reg("product", low<9>(lower + shl<2>(upper)));
    const auto step =
        reg("step", shl<3>(product) | as_unsigned(extend<12>(zero_unless(in_eighths_, modifier))));
    const auto total = reg("total", low<13>(start_ + as_signed(step)));

    const Bit<D> is_below_zero = top<1>(total);
    const Bit<D> too_high =
        reg("too_high", ~is_below_zero & (bit(total, 11) | (is_signed_ & bit(total, 10))));
    const Bit<D> too_low =
        reg("too_low",
            is_below_zero & (~is_signed_ | ~is<3>(slice<2>(total, 10)) | is<0>(low<10>(total))));
    const auto limit = concat(too_high ^ is_signed_, fill<9>(too_high), too_high | is_signed_);
    const auto held = reg("held", select(too_high | too_low, limit, low<11>(total)));

    // A negative value repeats the bits of its size: -(32 a + a / 32) is 32 v + v / 32, rounded up.
    const Bit<D> sign = is_signed_ & top<1>(held);
    const auto tail =
        reg("tail", concat(fill<11>(sign), select(is_signed_, slice<5>(held, 5), top<5>(held))));
    const Bit<D> rounds_up = reg("rounds_up", sign & ~is<0>(low<5>(held)));
    return reg("value", add_with_carry(shl<5>(held), tail, rounds_up));
  }

 private:
  const char* name_;
  UInt<D, 64> word_;
  Bit<D> is_signed_, in_eighths_;
  SInt<D, 12> start_;
};

}  // namespace texdec::model::etc
