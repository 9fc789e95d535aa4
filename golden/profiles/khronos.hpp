// The Khronos Data Format Specification's real arithmetic, rounded once.
#pragma once

#include "golden/profiles/d3d9.hpp"

namespace texdec::golden {

inline constexpr Arithmetic kKhronos{
    .name = "khronos",
    .endpoint = [](ChannelEndpoints e) { return round_ratio(255LL * e.x, e.max()); },
    .third = [](ChannelEndpoints e) { return round_ratio(255LL * (2 * e.x + e.y), 3LL * e.max()); },
    .midpoint = [](ChannelEndpoints e) { return round_ratio(255LL * (e.x + e.y), 2LL * e.max()); },
    .ramp8 = kD3d9.ramp8,
    .ramp16 = kD3d9.ramp16,
    .clamps_before_compare = false,
};

}  // namespace texdec::golden
