// AMD's GPUs, as published descriptions have them: weights of 6 bits.
#pragma once

#include "golden/profiles/rounding.hpp"

namespace texdec::golden {

inline constexpr Arithmetic kAmd{
    .name = "amd",
    .endpoint = widened_endpoint,
    .third = [](ChannelEndpoints e) { return lerp(e.a(), e.b(), 21, 6); },
    .midpoint = midpoint_up,
    .ramp8 = [](RampPoint p) { return lerp(p.a, p.b, ramp_weight(p, 6), 6); },
    .ramp16 =
        [](RampPoint p) {
          const int weight = ramp_weight(p, 6);
          const long long sum = (64 - weight) * p.a + weight * p.b;
          return round_ratio(sum * p.full(), 64LL * p.unit());
        },
    .clamps_before_compare = true,
};

}  // namespace texdec::golden
