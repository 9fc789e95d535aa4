// The comparators that choose a block's mode.
#pragma once

#include "units/lanes.hpp"

namespace texdec::model {

/// BC1 has three colours unless its first endpoint is the greater. The other formats never do.
/// Only the borrow of second - first is used, which costs a carry chain and no logic.
template <class D>
Bit<D> has_three_colours(UInt<D, 16> first, UInt<D, 16> second, Bit<D> is_bc1) {
  const auto difference = wire("order", second - first);
  return reg("three_colours", is_bc1 & ~is_negative(difference));
}

/// A ramp's endpoints as unsigned numbers, and what follows from their difference.
/// Signed endpoints are offset by 128: that keeps their order and their difference, so one ramp
/// serves both kinds.
template <class D>
struct RampEndpoints {
  UInt<D, 8> a, b;
  SInt<D, 9> span;  ///< b - a.
  Bit<D> seven_steps;
  Bit<D> is_signed;
  Bit<D> clamp_made_equal;  ///< The endpoints were -127 and -128.
};

/// -128 counts as -127, which differs from it in the lowest bit alone.
template <class D>
UInt<D, 8> clamp_and_offset(UInt<D, 8> stored, Bit<D> is_signed) {
  return concat(top<1>(stored) ^ is_signed, slice<6>(stored, 1),
                low<1>(stored) | (is_signed & is<0x80>(stored)));
}

/// Unless `wanted`, `a` is zero.
template <bool MayBeSigned, class D>
RampEndpoints<D> compare_ramp_endpoints(UInt<D, 16> stored, Bit<D> is_signed,
                                        Bit<D> wanted = Bit<D>::of(1)) {
  RampEndpoints<D> ends;
  if constexpr (MayBeSigned) {
    // Kept inverted for the subtractor, as the first colour endpoint is.
    ends.a = ~reg("a_inverted", select(wanted, ~clamp_and_offset(low<8>(stored), is_signed),
                                       UInt<D, 8>::of(255)));
    ends.b = reg("b", clamp_and_offset(top<8>(stored), is_signed));
    ends.is_signed = is_signed;
    ends.clamp_made_equal = reg("clamp_made_equal", is_signed & is<0x8081>(stored));
    ends.span = reg("span", ends.b - ends.a);
  } else {
    ends.a = reg("a", zero_unless(wanted, low<8>(stored)));
    ends.b = wire("b", top<8>(stored));
    ends.span = reg("span", ends.b - low<8>(stored));
  }
  // The 8-value ramp is the one that falls, so the subtractor is also the comparator.
  ends.seven_steps = wire("seven_steps", is_negative(ends.span));
  return ends;
}

}  // namespace texdec::model
