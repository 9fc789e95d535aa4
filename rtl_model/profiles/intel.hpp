#pragma once

#include "units/weighted_colour.hpp"
#include "units/weighted_ramp.hpp"

namespace texdec::model {

template <class D>
class IntelRamp {
 public:
  static constexpr bool kClampsBeforeCompare = true;

  explicit IntelRamp(const RampEndpoints<D>& ends) : ends_(ends) {}

  [[nodiscard]] RampValue<D> entry(UInt<D, 3> index) const {
    return {top<8>(weigh_ramp<8, 128>(ends_, index)), wide(index)};
  }

 private:
  [[nodiscard]] UInt<D, 16> wide(UInt<D, 3> index) const {
    const Scope<D> scope("fine");
    const auto point = reg("weighted", top<16>(weigh_ramp<16, 128>(ends_, index)));
    const auto unsigned_wide = reg("unsigned", low<16>(point + top<8>(point)));
    const SignMagnitude<D, 16> value(point);
    const auto m = value.magnitude;
    const auto scaled =
        reg("scaled", add_with_carry(extend<16>(m), extend<16>(shr<7>(m)), top<1>(m)));
    return wire("wide", select(ends_.is_signed, negate_if(value.negative, scaled), unsigned_wide));
  }

  RampEndpoints<D> ends_;
};

/// Weights in 256ths, and in 65536ths for BC4 and BC5.
struct Intel {
  template <class D, int W>
  using Colour = WeightedColour<D, W, 85, 8>;
  template <class D>
  using Ramp = IntelRamp<D>;
};

}  // namespace texdec::model
