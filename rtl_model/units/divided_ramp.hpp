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
/// The two after those.
inline constexpr Table<4, 2> kRampFineFraction("RAMP_FINE_FRACTION", [](int at) {
  return 32 * (at & 7) / (at >= 8 ? 7 : 5);
});

/// A point is q + r/D for its 8-bit result q, and its 16-bit result is close to q with its bits
/// repeated: 257q, or (258 + 1/127)q when signed. With seven fraction bits that is wiring, and all
/// that r adds to it is a constant. The biases make that constant the same for both signs of q, and
/// nearly the same for unsigned ramps.
constexpr int repeated_bits(int q, bool is_signed) {
  return is_signed ? q * 32768 + (q & 127) * 257 + (q < 0 ? -32768 : 129) : q * 257 * 128 + 128;
}

/// The least constant that lifts every q to its exact result, once the fraction bits are dropped.
constexpr int least_offset(int r, int steps, bool is_signed) {
  const int full = is_signed ? 32767 : 65535;
  const int denominator = steps * (is_signed ? 127 : 255);
  int offset = -(1 << 30);
  for (int q = is_signed ? -127 : 0; q < 128; ++q) {
    const int scaled = (steps * q + r) * full;
    const int exact = (2 * scaled + (scaled < 0 ? -denominator : denominator)) / (2 * denominator);
    offset = std::max(offset, 128 * exact - repeated_bits(q, is_signed));
  }
  return offset;
}

/// By {is_signed, seven_steps, the point's first three fraction bits}, which tell r. When rounding
/// down, they are 1 for a point that goes one up, towards zero.
template <Rounding R>
inline constexpr Table<5, 17> kWideningOffset("RAMP_WIDENING", [](int at) {
  const int steps = (at & 8) != 0 ? 7 : 5;
  const int eighths = at & 7;
  const int r =
      R == Rounding::down ? at % 2 * steps : (steps * eighths + 7) / 8 - (eighths >= 4 ? steps : 0);
  // An unsigned ramp has no use for the fraction bits, so they may be those of a signed one.
  return least_offset(r, steps, at >= 16) | (least_offset(r, steps, true) & 127);
});

template <class D, Rounding R>
class DividedRamp {
 public:
  static constexpr bool kClampsBeforeCompare = false;

  explicit DividedRamp(const RampEndpoints<D>& ends)
      : ends_(ends), step_(divide_by_steps(ends.span)) {
    const auto selector = concat(ends.seven_steps, step_.remainder);
    fraction_ = wire("fraction", lookup(kRampFraction, selector));
    fine_fraction_ = wire("fine_fraction", lookup(kRampFineFraction, selector));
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
    return {value, widen_exactly(value, walk, low<1>(step))};
  }

 private:
  /// `half` is the point's first fraction bit, when rounding to nearest.
  [[nodiscard]] UInt<D, 16> widen_exactly(UInt<D, 8> value, const RampWalk<D>& walk,
                                          Bit<D> half) const {
    const Bit<D> is_signed = ends_.is_signed;
    const auto q = reg("quotient", concat(top<1>(value) ^ is_signed, low<7>(value)));
    const Bit<D> negative = wire("below_zero", is_signed & top<1>(q));
    UInt<D, 3> eighths;
    if constexpr (R == Rounding::nearest) {
      const auto bits = concat(low<2>(fraction_), fine_fraction_);
      const auto finer = walk.scale(top<2>(bits), slice<2>(bits, 1), low<2>(bits));
      eighths = concat(half, reg("finer", zero_unless(walk.moves, finer ^ fill<2>(walk.from_b))));
    } else {
      eighths = extend<3>(negative & reg("inexact", walk.moves & ~is<0>(step_.remainder)));
    }
    const auto constant = lookup(kWideningOffset<R>, concat(is_signed, ends_.seven_steps, eighths));
    // Less 32768 for a negative q.
    const auto upper = top<2>(constant) ^ concat(negative & ~bit(constant, 15), negative);
    const auto offset = reg("offset", as_signed(concat(upper, slice<14>(constant, 1))));
    const auto repeated =
        reg("repeated", concat(q, select(is_signed, concat(low<7>(q), ~negative, slice<6>(q, 1)),
                                         concat(q, UInt<D, 6>::of(63)))));
    // The lowest bits and the bias of 1 give only a carry, which is found a stage early.
    const Bit<D> lowest = low<1>(q) | ~is_signed;
    const Bit<D> carry =
        reg("carry", select(negative, lowest & low<1>(constant), lowest | low<1>(constant)));
    return wire("wide", top<16>(add_with_carry(repeated, as_unsigned(extend<22>(offset)), carry)));
  }

  RampEndpoints<D> ends_;
  Division<D, 7, 3> step_;
  UInt<D, 3> fraction_;
  UInt<D, 2> fine_fraction_;
};

}  // namespace texdec::model
