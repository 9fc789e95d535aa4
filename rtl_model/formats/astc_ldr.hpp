// ASTC's ten LDR endpoint modes.
#pragma once

#include "units/weigh.hpp"

namespace texdec::model::astc {

template <class D>
using Values = std::array<UInt<D, 8>, 8>;

/// By channel, the two ends.
template <class D, int W>
using Ends = std::array<std::array<UInt<D, W>, 2>, 4>;

/// Whether the endpoint mode is one of these.
template <class D>
Bit<D> mode_is(const char* name, UInt<D, 4> mode, std::initializer_list<int> modes) {
  unsigned set = 0;
  for (const int each : modes) set |= 1U << each;
  return reg(name, part(UInt<D, 16>::of(set), mode));
}

template <class D>
struct LdrEnds {
  Ends<D, 8> ends;
  Bit<D> are_swapped;  ///< Turning the two weights round costs less than swapping four channels.
};

template <class D>
LdrEnds<D> ldr_ends(const Values<D>& v, UInt<D, 4> mode) {
  const Scope<D> scope("ldr");
  const Bit<D> is_grey = mode_is("is_grey", mode, {0, 1, 4, 5});
  const Bit<D> is_scaled = mode_is("is_scaled", mode, {6, 10});
  const Bit<D> has_offsets = mode_is("has_offsets", mode, {5, 9, 13});
  const Bit<D> has_grey_offset = mode_is("has_grey_offset", mode, {1});
  const Bit<D> has_alpha = mode_is("has_alpha", mode, {4, 5, 10, 12, 13, 14, 15});

  // Before they are held to a byte.
  std::array<UInt<D, 8>, 4> firsts;
  std::array<SInt<D, 10>, 4> seconds;
  for (std::size_t channel = 0; channel < 4; ++channel) {
    const Scope<D> own(kChannelNames[channel]);
    const auto stored = [&](std::size_t end) {
      if (channel < 3) return v[2 * channel + end];
      const Scope<D> which("end", static_cast<int>(end));
      return reg("stored",
                 select(top<1>(mode), select(bit(mode, 2), v[6 + end], v[4 + end]), v[2 + end]));
    };
    const auto a = stored(0);
    const auto b = stored(1);
    const Bit<D> is_mode_1 = channel == 0 ? has_grey_offset : Bit<D>{};
    firsts[channel] = reg("first", select(has_offsets, concat(top<1>(b), top<7>(a)),
                                          select(is_mode_1, concat(top<2>(b), top<6>(a)), a)));
    const auto offset = reg("offset", select(is_mode_1, as_signed(extend<7>(low<6>(b))),
                                             extend<7>(as_signed(slice<6>(b, 1)))));
    seconds[channel] = reg("second", select(has_offsets | is_mode_1, firsts[channel] + offset,
                                            as_signed(extend<10>(b))));
  }
  const auto first_sum = reg("first_sum", firsts[0] + firsts[1] + firsts[2]);
  const auto second_sum =
      reg("second_sum", as_signed(low<11>(seconds[0] + seconds[1] + seconds[2])));
  const Bit<D> contracts = reg("contracts", ~is_grey & ~is_scaled & (second_sum < first_sum));
  for (std::size_t channel = 0; channel < 2; ++channel) {
    const Scope<D> own(kChannelNames[channel]);
    firsts[channel] = reg("first_contracted",
                          select(contracts, shr<1>(firsts[channel] + firsts[2]), firsts[channel]));
    seconds[channel] =
        reg("second_contracted",
            select(contracts, shr<1>(seconds[channel] + seconds[2]), seconds[channel]));
  }

  const auto held = [](SInt<D, 10> value) {
    return zero_unless(~is_negative(value), low<8>(value) | fill<8>(bit(value, 8)));
  };
  const auto scale = reg("scale", recoded<8>(v[3]));
  LdrEnds<D> made{{}, contracts};
  for (std::size_t channel = 0; channel < 3; ++channel) {
    const Scope<D> own(kChannelNames[channel]);
    const auto scaled =
        reg("scaled",
            top<8>(weigh<0>(UInt<D, 8>{}, v[channel], as_signed(extend<9>(v[channel])), scale)));
    made.ends[channel][0] =
        reg("end0", select(is_scaled, scaled, select(is_grey, firsts[0], firsts[channel])));
    made.ends[channel][1] = reg(
        "end1", select(is_scaled, v[channel], held(select(is_grey, seconds[0], seconds[channel]))));
  }
  made.ends[3][0] = reg("alpha_end0", firsts[3] | fill<8>(~has_alpha));
  made.ends[3][1] = reg("alpha_end1", held(seconds[3]) | fill<8>(~has_alpha));
  return made;
}

}  // namespace texdec::model::astc
