// The tables that say what a ramp's index means.
#pragma once

#include "units/lanes.hpp"

namespace texdec::model {

/// The point that {seven_steps, index} names: `step` of `steps` from a towards b.
struct RampPosition {
  int step, steps;

  /// Indices 6 and 7 of the 6-value ramp are replaced later, so they may copy the 8-value ramp's.
  constexpr explicit RampPosition(int selector)
      : step((selector & 7) - 1), steps(selector >= 6 ? 7 : 5) {
    if (step < 1) step = step < 0 ? 0 : steps;
  }

  /// The power-of-two walk: every point lies 0, 1, 2 or 4 steps from one of the endpoints.
  /// Three sevenths from a is four sevenths from b, so no point needs a multiplier.
  [[nodiscard]] constexpr bool from_b() const { return step == 3 || step > 4 || step == steps - 1; }
  [[nodiscard]] constexpr int distance() const { return from_b() ? steps - step : step; }
};

inline constexpr Table<4, 1> kFromB("RAMP_FROM_B",
                                    [](int at) { return RampPosition(at).from_b(); });
inline constexpr Table<4, 1> kTwoOrFour("RAMP_TWO_OR_FOUR",
                                        [](int at) { return RampPosition(at).distance() >= 2; });
inline constexpr Table<4, 1> kFour("RAMP_FOUR",
                                   [](int at) { return RampPosition(at).distance() == 4; });

template <class D>
struct RampWalk {
  Bit<D> from_b, moves, two_or_four, four;

  /// Of one step, two steps and four steps, the one that this walk takes.
  template <class T>
  [[nodiscard]] T scale(T one, T two, T four_steps) const {
    return select(four, four_steps, select(two_or_four, two, one));
  }
};

template <class D>
RampWalk<D> plan_walk(UInt<D, 3> index, Bit<D> seven_steps) {
  const auto selector = concat(seven_steps, index);
  return {reg("from_b", lookup(kFromB, selector)), reg("moves", bit(index, 2) | bit(index, 1)),
          reg("two_or_four", lookup(kTwoOrFour, selector)), reg("four", lookup(kFour, selector))};
}

/// Indices 6 and 7 of the 6-value ramp are the minimum and the maximum.
template <class D>
Bit<D> is_extreme(UInt<D, 3> index, Bit<D> seven_steps) {
  return ~seven_steps & bit(index, 2) & bit(index, 1);
}

/// A point of a ramp, in both result widths. A core keeps the logic of those that it uses.
template <class D>
struct RampValue {
  UInt<D, 8> narrow;
  UInt<D, 16> wide;
};

}  // namespace texdec::model
