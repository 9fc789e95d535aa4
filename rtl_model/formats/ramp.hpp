// The ramp block: BC3's alpha, and each channel of BC4 and BC5.
#pragma once

#include "hls/memoised.hpp"
#include "profiles/profiles.hpp"
#include "units/alpha_lut.hpp"
#include "units/mode_compare.hpp"

namespace texdec::model {

template <class D>
struct LaneRamp {
  RampValue<D> value;
  Bit<D> extreme;  ///< The result is the minimum or the maximum: `value` is to be ignored.
  Bit<D> maximum;
};

/// Each lane's 8-bit point.
template <class D, std::size_t Lanes>
auto narrow_points(Profile profile, const RampEndpoints<D>& ends,
                   const std::array<UInt<D, 3>, Lanes>& indices) {
  const auto points = memoised(concat(profile_key<D>(profile), ends.a, ends.b), [=] {
    return with_profile(profile, [&]<class Units>(Units) -> Entries<D> {
      return [ramp = typename Units::template Ramp<D>(ends)](UInt<D, 3> index) {
        return ramp.entry(index).narrow;
      };
    });
  });
  return entries_for_lanes<(Lanes > 8)>(indices, points);
}

/// Each lane's {wide, narrow}. Both ramps of a block run this one copy in simulation.
template <class D, std::size_t Lanes>
[[gnu::noinline, gnu::flatten]] std::array<UInt<D, 24>, Lanes> wide_points(
    Profile profile, const RampEndpoints<D>& ends, const std::array<UInt<D, 3>, Lanes>& indices) {
  return with_profile(profile, [&]<class Units>(Units) {
    const typename Units::template Ramp<D> ramp(ends);
    return entries_for_lanes<(Lanes > 8)>(indices, [&](UInt<D, 3> index) {
      const RampValue<D> value = ramp.entry(index);
      return concat(value.wide, value.narrow);
    });
  });
}

/// Only a Wide ramp has signed endpoints and 16-bit results. Unless `wanted`, the 8-bit one is
/// zero.
template <std::size_t Lanes, bool Wide, class D>
std::array<LaneRamp<D>, Lanes> decode_ramp(Profile profile, UInt<D, 16> endpoints, Bit<D> is_signed,
                                           Bit<D> wanted, std::array<UInt<D, 3>, Lanes> indices) {
  const RampEndpoints<D> ends = compare_ramp_endpoints<Wide>(endpoints, is_signed, wanted);

  indices = for_lanes<D, Lanes>(
      [&](std::size_t lane) { return wire("point", zero_unless(wanted, indices[lane])); });
  const auto values = [&] {
    if constexpr (Wide)
      return wide_points(profile, ends, indices);
    else
      return narrow_points(profile, ends, indices);
  }();
  const bool clamps_first = with_profile(
      profile, []<class Units>(Units) { return Units::template Ramp<D>::kClampsBeforeCompare; });
  // Between equal endpoints every point is the same, so only the extremes see this difference.
  const Bit<D> seven_steps =
      clamps_first ? ends.seven_steps : ends.seven_steps | ends.clamp_made_equal;
  return for_lanes<D, Lanes>([&](std::size_t lane) {
    const auto both = extend<24>(values[lane]);
    return LaneRamp<D>{{low<8>(both), top<16>(both)},
                       wire("extreme", is_extreme(indices[lane], seven_steps)),
                       low<1>(indices[lane])};
  });
}

}  // namespace texdec::model
