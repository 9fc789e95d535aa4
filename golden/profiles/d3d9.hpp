// Direct3D 9's documented integer formulas.
#pragma once

#include "golden/profiles/rounding.hpp"

namespace texdec::golden {

inline constexpr Arithmetic kD3d9{
    .name = "d3d9",
    .endpoint = widened_endpoint,
    .third = [](ChannelEndpoints e) { return (2 * e.a() + e.b() + 1) / 3; },
    .midpoint = midpoint_down,
    .ramp8 =
        [](RampPoint p) {
          return p.steps == 7 ? (p.numerator() + 3) / 7 : (p.numerator() + 2) / 5;
        },
    .ramp16 =
        [](RampPoint p) {
          return round_ratio(1LL * p.numerator() * p.full(), 1LL * p.steps * p.unit());
        },
    .clamps_before_compare = false,
};

}  // namespace texdec::golden
