// The roundings that several profiles share.
#pragma once

#include <cstdlib>

#include "golden/profiles/profile.hpp"

namespace texdec::golden {

constexpr int sign(long long value) { return value < 0 ? -1 : 1; }

/// numerator / denominator, to nearest, with halves away from zero.
inline int round_ratio(long long numerator, long long denominator) {
  return sign(numerator) *
         static_cast<int>((2 * std::llabs(numerator) + denominator) / (2 * denominator));
}

/// From p towards q by weight / 2^shift, to nearest.
constexpr int lerp(int p, int q, int weight, int shift) {
  return (((1 << shift) - weight) * p + weight * q + (1 << (shift - 1))) >> shift;
}

/// step / steps, to the nearest multiple of 2^-shift.
inline int ramp_weight(RampPoint point, int shift) {
  return round_ratio(point.step << shift, point.steps);
}

inline int widened_endpoint(ChannelEndpoints e) { return e.a(); }
inline int midpoint_down(ChannelEndpoints e) { return (e.a() + e.b()) / 2; }
inline int midpoint_up(ChannelEndpoints e) { return (e.a() + e.b() + 1) / 2; }

}  // namespace texdec::golden
