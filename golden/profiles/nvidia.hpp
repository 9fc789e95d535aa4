// NVIDIA's GPUs, as published descriptions have them.
#pragma once

#include "golden/profiles/rounding.hpp"

namespace texdec::golden {
namespace nvidia {

inline int green(ChannelEndpoints e, int weight) {
  const int span = e.b() - e.a();
  return e.a() + ((128 + weight * span + span / 4) >> 8);
}

/// A ramp point is an endpoint plus a multiple of the span.
struct Offset {
  int base, product, scale;
};

inline Offset offset(RampPoint p) {
  constexpr std::array kSevenths{0, 1, 2, -4, 4, -2, -1, 0};
  constexpr std::array kFifths{0, 1, 2, -2, -1, 0};
  const auto step = static_cast<std::size_t>(p.step);
  const int factor = p.steps == 7 ? kSevenths[step] : kFifths[step];
  return {factor > 0 || p.step == 0 ? p.a : p.b, factor * (p.b - p.a), p.steps == 7 ? 36 : 48};
}

}  // namespace nvidia

inline constexpr Arithmetic kNvidia{
    .name = "nvidia",
    .endpoint = widened_endpoint,
    .third =
        [](ChannelEndpoints e) {
          return e.bits == 6 ? nvidia::green(e, 80) : 22 * (2 * e.x + e.y) >> 3;
        },
    .midpoint =
        [](ChannelEndpoints e) {
          return e.bits == 6 ? nvidia::green(e, 128) : 33 * (e.x + e.y) >> 3;
        },
    .ramp8 =
        [](RampPoint p) {
          const auto [base, product, scale] = nvidia::offset(p);
          return base + ((scale * product + (product >> 3) + 128) >> 8);
        },
    .ramp16 =
        [](RampPoint p) {
          const auto [base, product, scale] = nvidia::offset(p);
          return (p.is_signed ? sign(base) * (16513 * std::abs(base) >> 6) : 257 * base) +
                 scale * product;
        },
    .clamps_before_compare = true,
};

}  // namespace texdec::golden
