// What the ramps with binary weights share.
#pragma once

#include "units/alpha_lut.hpp"
#include "units/mode_compare.hpp"
#include "units/weigh.hpp"

namespace texdec::model {

/// step / steps to the nearest multiple of 2^-F, by {seven_steps, index}.
template <int F>
inline constexpr Table<4, F + 1> kRampWeight(
    F == 16 ? "RAMP_FINE_WEIGHT" : "RAMP_WEIGHT", [](int at) {
      const RampPosition position(at);
      return recode_weight(((position.step << F) + position.steps / 2) / position.steps, F);
    });

/// The point with F fraction bits, plus Round. A signed ramp's is offset by 128, as its endpoints
/// are.
template <int F, unsigned Round, class D>
UInt<D, 8 + F> weigh_ramp(const RampEndpoints<D>& ends, UInt<D, 3> index) {
  const auto weight = reg("weight", lookup(kRampWeight<F>, concat(ends.seven_steps, index)));
  return weigh<Round>(ends.a, ends.b, ends.span, weight);
}

/// `value`, or its negative: -x is ~x + 1.
template <class D, int W>
UInt<D, W> negate_if(Bit<D> negate, UInt<D, W> value) {
  return low<W>((value ^ fill<W>(negate)) + negate);
}

/// A signed ramp's point as sign and magnitude, for the roundings that are symmetric about zero.
template <class D, int W>
struct SignMagnitude {
  Bit<D> negative;
  UInt<D, W - 1> magnitude;

  explicit SignMagnitude(UInt<D, W> offset_value)
      : negative(~top<1>(offset_value)),
        magnitude(reg("magnitude", negate_if(negative, low<W - 1>(offset_value)))) {}
};

}  // namespace texdec::model
