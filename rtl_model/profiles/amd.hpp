#pragma once

#include "units/weighted_colour.hpp"
#include "units/weighted_ramp.hpp"

namespace texdec::model {

template <class D>
class AmdRamp {
 public:
  static constexpr bool kClampsBeforeCompare = true;

  explicit AmdRamp(const RampEndpoints<D>& ends) : ends_(ends) {}

  [[nodiscard]] RampValue<D> entry(UInt<D, 3> index) const {
    const auto point = reg("weighted", weigh_ramp<6, 0>(ends_, index));
    const auto narrow = wire("value", low<8>(top<8>(point) + bit(point, 5)));
    // 65535 / 255 is 257, and 257t / 64 is 4t + t/64.
    const auto unsigned_wide = reg("unsigned", low<16>(shl<2>(point) + narrow));
    return {narrow, wire("wide", select(ends_.is_signed, scale_signed(point), unsigned_wide))};
  }

 private:
  /// 32767 / 127 is 258 + 1/127, so the result is 4m + (2m + m/127 + 32)/64.
  /// For m below 127 * 129, m/127 is (m + m/128 + 1)/128.
  static UInt<D, 16> scale_signed(UInt<D, 14> point) {
    const SignMagnitude<D, 14> value(point);
    const auto m = value.magnitude;
    const auto by_127 =
        reg("by_127", top<7>(add_with_carry(extend<14>(m), extend<14>(shr<7>(m)), Bit<D>::of(1))));
    const auto rest = reg("rest", shl<1>(m) + by_127);
    const auto scaled = reg(
        "scaled", add_with_carry(extend<16>(shl<2>(m)), extend<16>(shr<6>(rest)), bit(rest, 5)));
    return negate_if(value.negative, scaled);
  }

  RampEndpoints<D> ends_;
};

/// Weights in 64ths.
struct Amd {
  template <class D, int W>
  using Colour = WeightedColour<D, W, 21, 6>;
  template <class D>
  using Ramp = AmdRamp<D>;
};

}  // namespace texdec::model
