#pragma once

#include "units/sixths.hpp"
#include "units/weighted_ramp.hpp"

namespace texdec::model {

/// Red and blue: 22(2x + y)/8, 33(x + y)/8 and the widened endpoints are all 11/8 of the sixths.
template <class D, int W>
class NvidiaColour {
 public:
  NvidiaColour(UInt<D, W> first, UInt<D, W> second) : sixths_({first, second}) {}

  [[nodiscard]] UInt<D, 8> entry(UInt<D, 2> index, Bit<D> three_colours) const {
    const auto sixths = sixths_.at(index, three_colours);
    const auto thrice = reg("thrice", shl<1>(sixths) + sixths);
    return wire("value", low<8>(sixths + shr<3>(thrice)));
  }

 private:
  Sixths<D, W> sixths_;
};

/// Green steps from an endpoint by 80/256 or 128/256 of the span, plus a 1024th of it.
template <class D>
class NvidiaColour<D, 6> {
 public:
  NvidiaColour(UInt<D, 6> first, UInt<D, 6> second) : ends_{first, second} {
    const auto span = reg("span", widen(second) - widen(first));
    // Towards zero: an inexact negative quotient is one more than the shift gives.
    const auto quarter = reg("quarter", shr<2>(span) + (is_negative(span) & ~is<0>(low<2>(span))));
    const auto five_spans = reg("five_spans", shl<2>(span) + span);
    third_ = reg("third", low<16>(shl<4>(five_spans) + quarter));
    half_ = reg("half", low<16>(shl<7>(span) + quarter));
  }

  [[nodiscard]] UInt<D, 8> entry(UInt<D, 2> index, Bit<D> three_colours) const {
    const Bit<D> from_second = low<1>(index);
    const auto distance =
        select(from_second, low<16>(Bit<D>{} - third_), select(three_colours, half_, third_));
    const auto step = reg("step", zero_unless(top<1>(index), top<9>(distance)));
    const auto base = reg("base", select(from_second, ends_.second, ends_.first));
    return wire("value", add_with_carry(widen(base), top<8>(step), low<1>(step)));
  }

 private:
  ChannelEndpoints<D, 6> ends_;
  UInt<D, 16> third_, half_;
};

/// The power-of-two walk, with 36/256 for a seventh and 48/256 for a fifth.
template <class D>
class NvidiaRamp {
 public:
  static constexpr bool kClampsBeforeCompare = true;

  explicit NvidiaRamp(const RampEndpoints<D>& ends) : ends_(ends) {}

  [[nodiscard]] RampValue<D> entry(UInt<D, 3> index) const {
    const RampWalk<D> walk = plan_walk(index, ends_.seven_steps);
    const auto span = ends_.span;
    const auto spans = walk.scale(extend<11>(span), extend<11>(shl<1>(span)), shl<2>(span));
    const auto product = reg(
        "product", as_signed(negate_if(walk.from_b, as_unsigned(zero_unless(walk.moves, spans)))));
    const auto scaled =
        reg("scaled", shl<5>(product) +
                          select(ends_.seven_steps, extend<15>(shl<2>(product)), shl<4>(product)));
    const auto base = reg("base", select(walk.from_b, ends_.b, ends_.a));

    const auto step = reg("step", top<9>(low<16>(scaled + shr<3>(product))));
    const auto narrow = wire("value", add_with_carry(base, top<8>(step), low<1>(step)));
    return {narrow, wire("wide", low<16>(widen_base(base) + scaled))};
  }

 private:
  /// 16513m / 64 is 258m + m/64: for 7 bits, m repeated until 15 bits are full.
  [[nodiscard]] UInt<D, 16> widen_base(UInt<D, 8> base) const {
    const SignMagnitude<D, 8> value(base);
    const auto m = value.magnitude;
    return reg("wide_base",
               select(ends_.is_signed, negate_if(value.negative, concat(Bit<D>{}, m, m, top<1>(m))),
                      concat(base, base)));
  }

  RampEndpoints<D> ends_;
};

struct Nvidia {
  template <class D, int W>
  using Colour = NvidiaColour<D, W>;
  template <class D>
  using Ramp = NvidiaRamp<D>;
};

}  // namespace texdec::model
