#pragma once

#include "units/divide.hpp"
#include "units/expand565.hpp"

namespace texdec::model {

enum class Rounding : std::uint8_t { nearest, down };

/// A colour channel that divides once for all its entries. With d = B - A:
///   (2A + B)/3 = A + d/3,   (A + 2B)/3 = B - d/3,   (A + B)/2 = A + d/2.
/// So the divider waits for neither the index nor the mode, and lanes share it. Rounding is the
/// adder's carry in, and B - q is B + ~q + 1.
template <class D, int W, Rounding R>
class DividedColour {
 public:
  DividedColour(UInt<D, W> first, UInt<D, W> second)
      : ends_{first, second},
        span_(reg("span", widen(second) - widen(first))),
        third_(divide_by_3(span_)) {}

  [[nodiscard]] UInt<D, 8> entry(UInt<D, 2> index, Bit<D> three_colours) const {
    const Bit<D> from_second = low<1>(index);
    const auto rounds_up = R == Rounding::nearest ? top<1>(third_.remainder) : Bit<D>{};
    const auto takes_one_less = R == Rounding::nearest ? ~rounds_up : is<0>(third_.remainder);
    const auto towards_second = select(three_colours, concat(divide_by_2(span_), Bit<D>{}),
                                       concat(third_.quotient, rounds_up));
    const auto towards_first = concat(~third_.quotient, takes_one_less);

    const auto step =
        reg("step", zero_unless(top<1>(index), select(from_second, towards_first, towards_second)));
    const auto base = reg("base", select(from_second, ends_.second, ends_.first));
    return wire("value", add_with_carry(widen(base), top<8>(step), low<1>(step)));
  }

 private:
  ChannelEndpoints<D, W> ends_;
  SInt<D, 9> span_;
  Division<D, 8, 2> third_;
};

}  // namespace texdec::model
