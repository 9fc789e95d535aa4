// Interpolation by a binary fraction, with half of the usual partial products.
// A weight is recoded into base-4 digits of -1, 0, 1 and 2, so that a partial product is a choice
// of the span or its double, which is one LUT a bit. Weights come from tables: recoding is free.
#pragma once

#include "units/lanes.hpp"

namespace texdec::model {

/// {from_b, digits} for a weight from 0 to 2^fraction_bits. The digit -1 is stored as 3, and what
/// carries out of the top digit is a whole span: starting from b instead of a.
constexpr int recode_weight(int weight, int fraction_bits) {
  int recoded = 0;
  for (int at = 0; at < fraction_bits; at += 2) {
    recoded |= (weight & 3) << at;
    weight = (weight + 1) >> 2;
  }
  return recoded | weight << fraction_bits;
}

/// The same for a weight that is data. Adding 1 to each digit makes it 0 to 3, as an adder's are.
template <int Fraction, class D, int W>
UInt<D, Fraction + 1> recoded(UInt<D, W> weight) {
  constexpr unsigned kOnes = 0x5555 & ((1U << Fraction) - 1);
  const auto raised = wire("raised", low<Fraction + 1>(weight + UInt<D, Fraction>::of(kOnes)));
  const auto mask = UInt<D, Fraction + 1>::of(kOnes);
  return raised ^ mask ^ low<Fraction + 1>(shl<1>(~raised & mask));
}

/// digit * span, less 1 for the digit -1: ~x is -x - 1. weigh() adds that 1 back.
template <class D, int W>
SInt<D, W + 1> partial_product(SInt<D, W> span, UInt<D, 2> digit) {
  const auto once = extend<W + 1>(span);
  return select(top<1>(digit), select(low<1>(digit), ~once, shl<1>(span)),
                zero_unless(low<1>(digit), once));
}

/// The partial products of `Count` digits from digit `First`, as an adder tree with a stage a
/// level.
template <int First, int Count, class D, int W, int WeightBits>
auto sum_digits(SInt<D, W> span, UInt<D, WeightBits> weight) {
  if constexpr (Count == 1) {
    return partial_product(span, slice<2>(weight, 2 * First));
  } else {
    constexpr int kLower = Count / 2;
    const auto lower = sum_digits<First, kLower>(span, weight);
    const auto upper = sum_digits<First + kLower, Count - kLower>(span, weight);
    const Scope<D> scope("digits", 10 * (First + Count - 1) + First);
    return reg("product", as_signed(low<W + 2 * Count>(lower + shl<2 * kLower>(upper))));
  }
}

/// a * 2^F + weight * (b - a) + Round, for a weight with F fraction bits from recode_weight().
/// Round is zero or an odd power of two.
template <unsigned Round, class D, int W, bool S, int WeightBits>
auto weigh(Int<D, W, S> a, Int<D, W, S> b, SInt<D, W + 1> span, UInt<D, WeightBits> weight) {
  constexpr int kFraction = WeightBits - 1;
  constexpr int kTopDigit = kFraction / 2 - 1;
  // The bits below the endpoint are empty: they take the rounding, and each negative digit's 1.
  auto fraction = UInt<D, kFraction>::of(Round);
#pragma GCC unroll 8
  for (int at = 0; at < kFraction; at += 2)
    fraction = deposit(fraction, at, bit(weight, at) & bit(weight, at + 1), 0, 1);
  const auto start = concat(select(top<1>(weight), b, a), fraction);

  const auto upper =
      reg("start",
          low<W + kFraction>(start + shl<2 * kTopDigit>(sum_digits<kTopDigit, 1>(span, weight))));
  const auto lower = sum_digits<0, kTopDigit>(span, weight);
  return wire("weighed", Int<D, W + kFraction, S>{low<W + kFraction>(upper + lower).bits});
}

}  // namespace texdec::model
