// Exact division by 2, 3, 5 and 7 with no divider: remainder chains.
// This is long division. Each link brings down a few bits beside the remainder so far, and a table
// gives the next quotient bits and remainder. A link has four inputs, so each output is one LUT.
#pragma once

#include "units/lanes.hpp"

namespace texdec::model {

template <class D, int QuotientBits, int RemainderBits>
struct Division {
  SInt<D, QuotientBits> quotient;  ///< Rounded down.
  UInt<D, RemainderBits> remainder;
};

/// {quotient, remainder} of a number, rounding down also below zero.
constexpr int link_entry(int number, int divisor, int remainder_bits) {
  const int remainder = (number % divisor + divisor) % divisor;
  return (number - remainder) / divisor * (1 << remainder_bits) + remainder;
}

inline constexpr Table<4, 4> kThirdsHead("DIV3_SIGNED", [](int bits) {
  return link_entry(bits < 8 ? bits : bits - 16, 3, 2);
});
inline constexpr Table<4, 4> kThirdsLink("DIV3", [](int bits) { return link_entry(bits, 3, 2); });
inline constexpr Table<3, 3> kThirdsTail("DIV3_LAST",
                                         [](int bits) { return link_entry(bits, 3, 2); });
inline constexpr Table<4, 5> kFifths("DIV5", [](int bits) { return link_entry(bits, 5, 3); });
inline constexpr Table<4, 5> kSeventhsHead("DIV7_NEGATIVE",
                                           [](int bits) { return link_entry(bits - 16, 7, 3); });
inline constexpr Table<4, 4> kSeventhsLink("DIV7", [](int bits) { return link_entry(bits, 7, 3); });

template <class D>
SInt<D, 8> divide_by_2(SInt<D, 9> span) {
  return shr<1>(span);
}

/// For a span from -255 to 255. The last link is left to the user's stage.
template <class D>
Division<D, 8, 2> divide_by_3(SInt<D, 9> span) {
  const auto head = wire("div3_head", lookup(kThirdsHead, top<4>(span)));
  const auto upper =
      wire("div3_upper", lookup(kThirdsLink, concat(low<2>(head), slice<2>(span, 3))));
  const auto lower =
      reg("div3_lower", lookup(kThirdsLink, concat(low<2>(upper), slice<2>(span, 1))));
  const auto tail = wire("div3_tail", lookup(kThirdsTail, concat(low<2>(lower), low<1>(span))));
  const auto quotient =
      concat(is_negative(span), top<2>(head), top<2>(upper), top<2>(lower), top<1>(tail));
  return {wire("third", as_signed(quotient)), low<2>(tail)};
}

/// {6 quotient bits, remainder} of 8 bits, by 5 or by 7 as the tables say.
template <class D, int LinkBits>
UInt<D, 9> divide_byte(UInt<D, 8> bits, const Table<4, 5>& head_table,
                       const Table<4, LinkBits>& link_table) {
  const auto next = [&](auto before, int number) {
    return low<4>(lookup(link_table, concat(low<3>(before), bit(bits, number))));
  };
  const auto head = wire("head", lookup(head_table, top<4>(bits)));
  const auto bit3 = wire("bit3", next(head, 3));
  const auto bit2 = reg("bit2", next(bit3, 2));
  const auto bit1 = wire("bit1", next(bit2, 1));
  const auto bit0 = wire("bit0", next(bit1, 0));
  return concat(top<2>(head), top<1>(bit3), top<1>(bit2), top<1>(bit1), bit0);
}

/// A ramp's span by its number of steps: by 7 when it is negative, else by 5.
/// Each chain knows the sign of what it divides, and so needs no link for it.
template <class D>
Division<D, 7, 3> divide_by_steps(SInt<D, 9> span) {
  const auto chain = [&](const char* name, const auto& head, const auto& link) {
    const Scope<D> scope(name);
    return divide_byte(low<8>(span), head, link);
  };
  const auto sevenths = chain("div7", kSeventhsHead, kSeventhsLink);
  const auto fifths = chain("div5", kFifths, kFifths);
  const Bit<D> negative = wire("negative", is_negative(span));
  const auto divided = reg("divided", select(negative, sevenths, fifths));
  return {as_signed(concat(negative, top<6>(divided))), low<3>(divided)};
}

}  // namespace texdec::model
