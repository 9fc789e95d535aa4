// Choices among many options, and among many places of a word.
#pragma once

#include "units/lanes.hpp"

namespace texdec::model {

/// `count` bits from bit `from`, with zeros above them and past the word's end.
template <int N, class D, int W>
UInt<D, N> bits_from(UInt<D, W> word, int from, int count = N) {
  return from >= W ? UInt<D, N>{} : deposit(UInt<D, N>{}, 0, word, from, std::min(count, W - from));
}

/// N bits from a place that the data chooses, in two stages.
template <int N, class D, int W>
UInt<D, N> window(UInt<D, W> word, UInt<D, 7> from) {
  for (int step = 6; step >= 0; --step) {
    const Scope<D> scope("by", 1 << step);
    const auto shifted = select(bit(from, step), bits_from<W>(word, 1 << step), word);
    word = step % 4 == 0 ? reg("shifted", shifted) : wire("shifted", shifted);
  }
  return low<N>(word);
}

/// option(n) for the bit n that is set, or zero. An option that is zero costs nothing.
template <class D, int Count, class Option>
auto one_of(UInt<D, Count> one_hot, Option option) {
  decltype(option(0)) chosen;
  for (int number = 0; number < Count; ++number) {
    const Bit<D> is_it = bit(one_hot, number);
    if (D::may_be_set(is_it.bits)) chosen = chosen | zero_unless(is_it, option(number));
  }
  return chosen;
}

/// Bit n is holds(n).
template <int Count, class D, class Holds>
UInt<D, Count> flags(Holds holds) {
  UInt<D, Count> all;
  for (int number = 0; number < Count; ++number)
    all = deposit(all, number, Bit<D>(holds(number)), 0, 1);
  return all;
}

}  // namespace texdec::model
