// The ramp block: BC3's alpha, and each channel of BC4 and BC5.
#pragma once

#include "hls/memoised.hpp"
#include "units/alpha_lut.hpp"
#include "units/mode_compare.hpp"

namespace texdec::model {

template <class D>
struct LaneRamp {
  RampValue<D> value;
  Bit<D> extreme;  ///< The result is the minimum or the maximum: `value` is to be ignored.
  Bit<D> maximum;
};

/// A function from an index to its point: {wide, narrow}, or narrow alone.
template <class Ramp, bool Wide, class D>
auto ramp_points(const RampEndpoints<D>& ends) {
  if constexpr (Wide) {
    return [ramp = Ramp(ends)](UInt<D, 3> index) {
      const RampValue<D> value = ramp.entry(index);
      return concat(value.wide, value.narrow);
    };
  } else {
    return memoised(concat(ends.a, ends.b), [ends] {
      return [ramp = Ramp(ends)](UInt<D, 3> index) { return ramp.entry(index).narrow; };
    });
  }
}

/// Only a Wide ramp has signed endpoints and 16-bit results. Unless `wanted`, the 8-bit one is
/// zero.
template <class Arithmetic, std::size_t Lanes, bool Wide, class D>
std::array<LaneRamp<D>, Lanes> decode_ramp(UInt<D, 16> endpoints, Bit<D> is_signed, Bit<D> wanted,
                                           std::array<UInt<D, 3>, Lanes> indices) {
  using Ramp = typename Arithmetic::template Ramp<D>;
  const RampEndpoints<D> ends = compare_ramp_endpoints<Wide>(endpoints, is_signed, wanted);

  indices = for_lanes<D, Lanes>(
      [&](std::size_t lane) { return wire("point", zero_unless(wanted, indices[lane])); });
  const auto values = entries_for_lanes<(Lanes > 8)>(indices, ramp_points<Ramp, Wide>(ends));
  // Between equal endpoints every point is the same, so only the extremes see this difference.
  const Bit<D> seven_steps =
      Ramp::kClampsBeforeCompare ? ends.seven_steps : ends.seven_steps | ends.clamp_made_equal;
  return for_lanes<D, Lanes>([&](std::size_t lane) {
    const auto both = extend<24>(values[lane]);
    return LaneRamp<D>{{low<8>(both), top<16>(both)},
                       wire("extreme", is_extreme(indices[lane], seven_steps)),
                       low<1>(indices[lane])};
  });
}

}  // namespace texdec::model
