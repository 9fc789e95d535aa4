// What most software decoders do: divide, and drop the remainder.
#pragma once

#include "golden/profiles/rounding.hpp"

namespace texdec::golden {

inline constexpr Arithmetic kTruncate{
    .name = "truncate",
    .endpoint = widened_endpoint,
    .third = [](ChannelEndpoints e) { return (2 * e.a() + e.b()) / 3; },
    .midpoint = midpoint_down,
    .ramp8 = [](RampPoint p) { return p.numerator() / p.steps; },
    .ramp16 =
        [](RampPoint p) {
          return round_ratio(1LL * (p.numerator() / p.steps) * p.full(), p.unit());
        },
    .clamps_before_compare = false,
};

}  // namespace texdec::golden
