// ASTC's ranges of integers: how they lie in a sequence, and how packed digits come apart.
#pragma once

#include "units/wide_select.hpp"

namespace texdec::model::astc {

enum Digit : std::uint8_t { kNone, kTrit, kQuint };

struct Level {
  Digit digit;
  int bits;

  /// Values whose digits are packed together.
  [[nodiscard]] constexpr int group() const { return digit == kTrit ? 5 : digit == kQuint ? 3 : 1; }
  /// The packed bits that stand before value `number`.
  [[nodiscard]] constexpr int packed_before(int number) const {
    constexpr std::array<std::array<int, 6>, 3> kWithin{{{}, {0, 2, 4, 5, 7, 8}, {0, 3, 5, 7}}};
    return number / group() * kWithin[digit][static_cast<std::size_t>(group())] +
           kWithin[digit][static_cast<std::size_t>(number % group())];
  }
  [[nodiscard]] constexpr int place_of(int number) const {
    return number * bits + packed_before(number);
  }
};

/// The ranges of 2, 3, 4, 5, 6, 8, 10, 12 and so on up to 256 values.
constexpr Level level_of(int number) {
  if (number < 2) return number == 0 ? Level{kNone, 1} : Level{kTrit, 0};
  const int octave = (number - 2) / 3;
  return std::array<Level, 3>{{{kNone, octave + 2},
                               {kQuint, octave},
                               {kTrit, octave + 1}}}[static_cast<std::size_t>((number - 2) % 3)];
}

/// The packed bits that follow `count` values from value `first` on, side by side.
template <class D, int W>
UInt<D, 8> packed_bits(UInt<D, W> sequence, Level level, int first, int count) {
  UInt<D, 8> packed;
  for (int number = 0; number < count; ++number) {
    const int at = level.packed_before(number);
    packed = deposit(packed, at, sequence, level.place_of(first + number) + level.bits,
                     level.packed_before(number + 1) - at);
  }
  return packed;
}

/// Five trits of two bits each, the first of them lowest.
template <class D>
UInt<D, 10> unpack_trits(UInt<D, 8> packed) {
  const auto two = UInt<D, 2>::of(2);
  const Bit<D> ends_in_twos = wire("ends_in_twos", is<7>(slice<3>(packed, 2)));
  const auto rest = wire(
      "rest", concat(select(ends_in_twos, top<3>(packed), slice<3>(packed, 2)), low<2>(packed)));
  const auto pair = [&](UInt<D, 2> lower, Bit<D> upper) {
    return select(is<3>(lower), concat(two, extend<2>(upper)), concat(extend<2>(upper), lower));
  };
  const auto middle = slice<2>(rest, 2);
  const auto first_three = select(
      is<3>(low<2>(rest)),
      concat(two, extend<2>(top<1>(rest)), select(top<1>(middle), two, middle)),
      concat(select(is<3>(middle), concat(two, two), concat(extend<2>(top<1>(rest)), middle)),
             low<2>(rest)));
  return reg("trits", concat(select(ends_in_twos, concat(two, two),
                                    pair(slice<2>(packed, 5), top<1>(packed))),
                             first_three));
}

/// Three quints of three bits each.
template <class D>
UInt<D, 9> unpack_quints(UInt<D, 8> packed) {
  const auto four = UInt<D, 3>::of(4);
  const auto upper = slice<2>(packed, 5);
  const auto middle = extend<3>(slice<2>(packed, 3));
  const Bit<D> is_escaped = is<3>(slice<2>(packed, 1));
  const auto lower =
      wire("lower", select(is_escaped, concat(~upper, low<1>(packed)), low<3>(packed)));
  const auto first_two = select(is<5>(lower), concat(four, middle), concat(middle, lower));
  return reg("quints", select(is_escaped & is<0>(upper),
                              concat(select(low<1>(packed), four, middle), four, four),
                              concat(select(is_escaped, four, extend<3>(upper)), first_two)));
}

/// The digits of the first Count values. packed(digit, first) gives the bits of the group that
/// starts there, or zeros if the range has another kind of digit.
template <int Count, class D, class Packed>
std::array<UInt<D, 3>, Count> unpack_digits(Packed packed) {
  std::array<UInt<D, 3>, Count> digits;
  for (const Digit digit : {kTrit, kQuint}) {
    const int group = Level{digit, 0}.group();
    const int width = digit == kTrit ? 2 : 3;
    for (int first = 0; first < Count; first += group) {
      const Scope<D> scope(digit == kTrit ? "trits" : "quints", first);
      const auto bits = reg("packed", packed(digit, first));
      const auto own = digit == kTrit ? unpack_trits(bits) : extend<10>(unpack_quints(bits));
      for (int number = first; number < std::min(first + group, Count); ++number) {
        auto& each = digits[static_cast<std::size_t>(number)];
        each = each | bits_from<3>(own, width * (number - first), width);
      }
    }
  }
  return digits;
}

/// A value's bits, again and again from the top.
template <int N, class D, int W>
UInt<D, N> repeated(UInt<D, W> word, int from, int bits) {
  UInt<D, N> filled;
  for (int end = N; end > 0; end -= bits) {
    const int count = std::min(bits, end);
    filled = deposit(filled, end - count, word, from + bits - count, count);
  }
  return filled;
}

}  // namespace texdec::model::astc
