// A ramp that divides once for all its entries.
// With d = b - a, the point k steps from an endpoint is a + kd/D or b - kd/D. As k is 1, 2 or 4,
// kd/D is d/D with 0, 1 or 2 of its fraction bits, and the next fraction bit rounds it. D is odd,
// so there are no ties, and walking from b rounds as walking from a does.
#pragma once

#include <algorithm>

#include "units/alpha_lut.hpp"
#include "units/divided_colour.hpp"
#include "units/mode_compare.hpp"

namespace texdec::model {

/// The first three fraction bits of remainder / steps, by {seven_steps, remainder}.
inline constexpr Table<4, 3> kRampFraction("RAMP_FRACTION",
                                           [](int at) { return at >= 8 ? at - 8 : 8 * at / 5; });

/// A point is N/D = q + r/D for its 8-bit result q. This is r modulo D, by {seven_steps, index,
/// the span's remainder}: N = Da + jd, so r is j times that remainder.
inline constexpr Table<7, 3> kRampResidue("RAMP_RESIDUE", [](int at) {
  const int steps = at >= 64 ? 7 : 5;
  return RampPosition(at >> 3).step * (at & 7) % steps;
});

/// The 16-bit result is close to q with its bits repeated: 257q, or (258 + 1/127)q when signed.
/// With seven fraction bits that is wiring, and all that r adds to it is a constant.
constexpr int repeated_bits(int q, bool is_signed) {
  return is_signed ? q * 32768 + (q & 127) * 257 : q * 257 * 128;
}

/// That constant, by {is_signed, q < 0, seven_steps, r modulo D}: the least one that lifts every q
/// to its exact result, once the fraction bits are dropped.
template <Rounding R>
constexpr int widening_offset(int at) {
  const bool is_signed = at >= 32;
  const bool negative = is_signed && (at & 16) != 0;
  const int steps = (at & 8) != 0 ? 7 : 5;
  int residue = at & 7;
  if (R == Rounding::down)
    residue = negative && residue != 0 ? steps : 0;  // Towards zero.
  else if (2 * residue > steps)
    residue -= steps;

  const int full = is_signed ? 32767 : 65535;
  const int denominator = steps * (is_signed ? 127 : 255);
  int offset = -(1 << 30);
  for (int q = negative ? -127 : 0; q < (negative ? 0 : 128); ++q) {
    const int scaled = (steps * q + residue) * full;
    const int exact = (2 * scaled + (scaled < 0 ? -denominator : denominator)) / (2 * denominator);
    offset = std::max(offset, 128 * exact - repeated_bits(q, is_signed));
  }
  return offset;
}

template <Rounding R>
inline constexpr Table<6, 17> kWideningOffset("RAMP_WIDENING", widening_offset<R>);

template <class D, Rounding R>
class DividedRamp {
 public:
  static constexpr bool kClampsBeforeCompare = false;

  explicit DividedRamp(const RampEndpoints<D>& ends)
      : ends_(ends), step_(divide_by_steps(ends.span)) {
    fraction_ = wire("fraction", lookup(kRampFraction, concat(ends.seven_steps, step_.remainder)));
  }

  [[nodiscard]] RampValue<D> entry(UInt<D, 3> index) const {
    const RampWalk<D> walk = plan_walk(index, ends_.seven_steps);
    const auto eighths = concat(extend<8>(step_.quotient), fraction_);
    const auto distance = wire(
        "distance", walk.scale(slice<9>(eighths, 2), slice<9>(eighths, 1), slice<9>(eighths, 0)));
    const auto rounds_up =
        R == Rounding::nearest ? low<1>(distance) : walk.from_b & ~is<0>(step_.remainder);

    const auto step = reg("step", zero_unless(walk.moves, concat(top<8>(distance), rounds_up) ^
                                                              fill<9>(walk.from_b)));
    const auto base = reg("base", select(walk.from_b, ends_.b, ends_.a));
    const auto value = wire("value", add_with_carry(base, top<8>(step), low<1>(step)));
    return {value, widen_exactly(value, index)};
  }

 private:
  [[nodiscard]] UInt<D, 16> widen_exactly(UInt<D, 8> value, UInt<D, 3> index) const {
    const Bit<D> is_signed = ends_.is_signed;
    const auto residue =
        reg("residue", lookup(kRampResidue, concat(ends_.seven_steps, index, step_.remainder)));
    const auto q = reg("quotient", concat(top<1>(value) ^ is_signed, low<7>(value)));
    const auto offset =
        reg("offset",
            lookup(kWideningOffset<R>, concat(is_signed, top<1>(q), ends_.seven_steps, residue)));
    const auto repeated =
        reg("repeated",
            concat(q, select(is_signed, concat(low<7>(q), Bit<D>{}, low<7>(q)), shl<7>(q))));
    return wire("wide", top<16>(low<23>(repeated + as_signed(offset))));
  }

  RampEndpoints<D> ends_;
  Division<D, 7, 3> step_;
  UInt<D, 3> fraction_;
};

}  // namespace texdec::model
