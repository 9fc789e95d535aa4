// The numbers from which one partition's endpoints are made.
#pragma once

#include "formats/astc_ranges.hpp"

namespace texdec::model::astc {

/// Endpoints have the 17 ranges from 6 values on, and at most 75 bits: 128, less 24 of weights and
/// 29 of header. One partition leaves more, but has only 8 values.
inline constexpr int kColourLevels = 17, kMostColourBits = 75;
constexpr Level colour_level(int number) { return level_of(number + 4); }

/// One-hot: the finest range in which so many pairs of values fit. Zero if none does.
template <class D>
UInt<D, kColourLevels> fitting_level(UInt<D, 4> pairs, UInt<D, 7> bits) {
  const auto fits = reg("colours_fit", flags<kColourLevels, D>([&](int level) {
                          const Scope<D> scope("level", level);
                          const auto needed =
                              reg("needs", choose(pairs, [&](int count) {
                                    const int length =
                                        colour_level(level).place_of(2 * std::clamp(count, 1, 9));
                                    return UInt<D, 7>::of(length > kMostColourBits ? 127 : length);
                                  }));
                          return ~(bits < needed);
                        }));
  return reg("colour_levels", fits & ~extend<kColourLevels>(shr<1>(fits)));
}

/// The plain bits from the top. With a digit, that is in bits 2:0, and the lowest plain bit in
/// bit 3.
template <class D>
using ValueCode = UInt<D, 9>;

/// The eight values from pair `first` on, of a sequence of `pairs`. `levels` is one-hot. Every
/// value has a fixed place in each range, and few ranges leave room for the later values.
template <class D>
std::array<ValueCode<D>, 8> value_codes(UInt<D, kMostColourBits> sequence,
                                        UInt<D, kColourLevels> levels, UInt<D, 4> pairs,
                                        UInt<D, 4> first) {
  const auto has_room = [](Level level, int number) {
    return number < 18 && level.place_of(number / 2 * 2 + 2) <= kMostColourBits;
  };
  const auto has_pair =
      reg("has_pair", flags<10, D>([&](int pair) { return UInt<D, 4>::of(pair) < pairs; }));
  const auto digits = unpack_digits<18, D>([&](Digit kind, int start) {
    const Level any{kind, 0};
    UInt<D, 8> mask;
    for (int number = 0; number < any.group(); ++number)
      mask = deposit(mask, any.packed_before(number), fill<3>(bit(has_pair, (start + number) / 2)),
                     0, any.packed_before(number + 1) - any.packed_before(number));
    return mask & one_of(levels, [&](int number) {
             const Level level = colour_level(number);
             int count = 0;
             while (level.digit == kind && count < level.group() && has_room(level, start + count))
               ++count;
             return packed_bits(sequence, level, start, count);
           });
  });
  std::array<ValueCode<D>, 18> codes;
  for (int number = 0; number < 18; ++number) {
    const Scope<D> scope("value", number);
    const auto plain =
        reg("plain", one_of(levels, [&](int each) {
              const Level level = colour_level(each);
              const int at = level.place_of(number);
              if (!has_room(level, number)) return ValueCode<D>{};
              if (level.digit == kNone)
                return deposit(ValueCode<D>{}, 9 - level.bits, sequence, at, level.bits);
              return deposit(deposit(ValueCode<D>{}, 3, sequence, at, 1), 10 - level.bits, sequence,
                             at + 1, level.bits - 1);
            }));
    codes[static_cast<std::size_t>(number)] =
        reg("code", plain | digits[static_cast<std::size_t>(number)]);
  }
  for (int step = 3; step >= 0; --step) {
    const Scope<D> scope("by", 2 << step);
    for (std::size_t number = 0; number + (2U << step) < codes.size(); ++number) {
      const Scope<D> own("value", static_cast<int>(number));
      codes[number] =
          wire("code", select(bit(first, step), codes[number + (2U << step)], codes[number]));
    }
  }
  std::array<ValueCode<D>, 8> own;
  for (std::size_t number = 0; number < own.size(); ++number) {
    const Scope<D> scope("own", static_cast<int>(number));
    own[number] = reg("code", codes[number]);
  }
  return own;
}

/// Of each range with a digit: what a step of the digit adds, and which of the code's top three
/// bits (0 is the highest) the low five bits of the sum repeat.
struct Spread {
  int step;
  std::string_view tail;
};
inline constexpr std::array<Spread, kColourLevels> kSpreads{{{204, "-----"},
                                                             {},
                                                             {113, "-----"},
                                                             {93, "0-00-"},
                                                             {},
                                                             {54, "-00--"},
                                                             {44, "-0101"},
                                                             {},
                                                             {26, "--010"},
                                                             {22, "--012"},
                                                             {},
                                                             {13, "---01"},
                                                             {11, "---01"},
                                                             {},
                                                             {6, "----0"},
                                                             {5, "----0"},
                                                             {}}};

/// Gives 0 to 255.
template <class D>
class ValueWidener {
 public:
  explicit ValueWidener(UInt<D, kColourLevels> levels) : levels_(levels) {
    for (std::size_t digit = 1; digit < steps_.size(); ++digit) {
      const Scope<D> scope("digit", static_cast<int>(digit));
      steps_[digit] = reg("adds", one_of(levels, [&](int level) {
                            return UInt<D, 9>::of(static_cast<int>(digit) * spread(level).step);
                          }));
    }
    has_digit_ = reg("has_digit", one_of(levels, [](int level) {
                       return Bit<D>::of(colour_level(level).digit != kNone);
                     }));
  }

  [[nodiscard]] UInt<D, 8> operator()(ValueCode<D> code) const {
    const auto tail = one_of(levels_, [&](int level) {
      return flags<9, D>([&](int place) {
        const int bits = colour_level(level).bits;
        // Plain bits are repeated, and stand one place lower, where the result is taken.
        if (colour_level(level).digit == kNone)
          return place > 0 && place < 9 - bits ? bit(code, 8 - (8 - place) % bits) : Bit<D>{};
        const char source =
            place < 5 ? spread(level).tail[static_cast<std::size_t>(4 - place)] : '-';
        return source == '-' ? Bit<D>{} : bit(code, 8 - (source - '0'));
      });
    });
    const auto filled =
        reg("filled", concat(top<5>(code), zero_unless(~has_digit_, low<4>(code))) | tail);
    const auto stepped = reg("stepped", choose(low<3>(code), [&](int digit) {
                               return steps_[static_cast<std::size_t>(std::min(digit, 4))];
                             }));
    const auto sum = wire("sum", low<9>(filled + stepped));
    return reg("value",
               select(has_digit_, extend<8>(top<7>(sum)) ^ fill<8>(bit(code, 3)), top<8>(sum)));
  }

 private:
  static const Spread& spread(int level) { return kSpreads[static_cast<std::size_t>(level)]; }

  UInt<D, kColourLevels> levels_;
  std::array<UInt<D, 9>, 5> steps_;
  Bit<D> has_digit_;
};

}  // namespace texdec::model::astc
