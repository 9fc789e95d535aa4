// Intel's GPUs, as published descriptions have them: weights of 8 bits, and of 16 in BC4 and BC5.
#pragma once

#include "golden/profiles/rounding.hpp"

namespace texdec::golden {

inline constexpr Arithmetic kIntel{
    .name = "intel",
    .endpoint = widened_endpoint,
    .third = [](ChannelEndpoints e) { return lerp(e.a(), e.b(), 85, 8); },
    .midpoint = midpoint_up,
    .ramp8 = [](RampPoint p) { return lerp(p.a, p.b, ramp_weight(p, 8), 8); },
    .ramp16 =
        [](RampPoint p) {
          const int weight = ramp_weight(p, 16);
          const int sum = ((65536 - weight) * p.a + weight * p.b + 128) >> 8;
          if (!p.is_signed) return sum + (sum >> 8);
          const int magnitude = std::abs(sum);
          return sign(sum) * (magnitude + (magnitude >> 7) + (magnitude >> 14));
        },
    .clamps_before_compare = true,
};

}  // namespace texdec::golden
