// ASTC's six HDR endpoint modes, and half floats.
#pragma once

#include "formats/astc_ldr.hpp"
#include "units/wide_select.hpp"

namespace texdec::model::astc {

/// Where a submode puts its spare bits, each a field and a hexadecimal place, and how far its
/// fields are shifted up. The fields are a, b and B (green and blue), c, and d and D.
struct Submode {
  std::string_view spares;
  int shift;
};

/// Eight of endpoint mode 7, of which six are used, and then those of mode 11.
inline constexpr std::array<Submode, 16> kSubmodes{{{"a9 a8 a7 aa a6 c6 c5", 1},
                                                    {"a8 b5 a7 B5 a6 aa a9", 1},
                                                    {"a9 a8 a7 a6 c7 c6 c5", 2},
                                                    {"a8 b5 a7 B5 a6 c6 c5", 3},
                                                    {"b6 b5 B6 B5 a6 a7 c5", 4},
                                                    {"b6 b5 B6 B5 a6 c6 c5", 5},
                                                    {"b6 b5 B6 B5 a6 a7 c5", 4},
                                                    {"b6 b5 B6 B5 a6 c6 c5", 5},
                                                    {"b6 B6 d6 D6 d5 D5", 3},
                                                    {"b6 B6 b7 B7 d5 D5", 3},
                                                    {"a9 c6 d6 D6 d5 D5", 2},
                                                    {"b6 B6 a9 c6 d5 D5", 2},
                                                    {"b6 B6 b7 B7 a9 aa", 1},
                                                    {"a9 aa c7 c6 d5 D5", 1},
                                                    {"b6 B6 ab c6 a9 aa", 0},
                                                    {"a9 aa ab c6 d5 D5", 0}}};

/// In 12 bits, of which d and D are signed.
template <class D>
UInt<D, 12> submode_field(const Values<D>& v, int number, char letter) {
  const Submode& submode = kSubmodes[static_cast<std::size_t>(number)];
  const bool is_direct = number >= 8;
  const std::size_t which = std::string_view("abBcdD").find(letter);
  if (!is_direct && which > 3) return {};
  const auto source =
      (is_direct ? std::array{0U, 2U, 3U, 1U, 4U, 5U} : std::array{0U, 1U, 2U, 3U, 0U, 0U})[which];
  int bits = (is_direct ? std::array{8, 6, 6, 6, 5, 5} : std::array{6, 5, 5, 5, 0, 0})[which];
  auto field = bits_from<12>(v[source], 0, bits);
  if (is_direct && letter == 'a') field = deposit(field, 8, v[1], 6, 1);
  const auto spares = is_direct ? concat(Bit<D>{}, bit(v[5], 5), bit(v[4], 5), bit(v[5], 6),
                                         bit(v[4], 6), bit(v[3], 6), bit(v[2], 6))
                                : concat(bit(v[3], 5), bit(v[3], 6), bit(v[3], 7), bit(v[2], 5),
                                         bit(v[2], 6), bit(v[1], 5), bit(v[1], 6));
  for (std::size_t at = 0; at < submode.spares.size(); at += 3) {
    if (submode.spares[at] != letter) continue;
    const auto place =
        static_cast<int>(std::string_view("0123456789ab").find(submode.spares[at + 1]));
    field = deposit(field, place, spares, static_cast<int>(at / 3), 1);
    bits = std::max(bits, place + 1);
  }
  if (which > 3) field = deposit(field, bits, fill<12>(bit(field, bits - 1)), 0, 12 - bits);
  return deposit(UInt<D, 12>{}, submode.shift, field, 0, 12 - submode.shift);
}

template <class D>
UInt<D, 12> held_to_12_bits(SInt<D, 14> value) {
  return zero_unless(~is_negative(value), low<12>(value) | fill<12>(bit(value, 12)));
}

/// Modes 2 and 3.
template <class D>
std::array<UInt<D, 12>, 2> hdr_greys(const Values<D>& v, Bit<D> is_small_range) {
  const Scope<D> scope("grey");
  const Bit<D> is_reversed = reg("is_reversed", v[1] < v[0]);
  const Bit<D> is_coarse = top<1>(v[0]);
  const auto base = reg("base", select(is_coarse, shl<2>(concat(top<3>(v[1]), low<7>(v[0]))),
                                       shl<1>(concat(top<4>(v[1]), low<7>(v[0])))));
  const auto offset =
      reg("offset", select(is_coarse, shl<2>(low<5>(v[1])), extend<7>(shl<1>(low<4>(v[1])))));
  const auto raised = reg("raised", as_signed(extend<14>(base + offset)));
  const auto end = [&](UInt<D, 8> whole) { return shl<3>(concat(whole, is_reversed)); };
  const auto first =
      reg("end0", select(is_small_range, base, end(select(is_reversed, v[1], v[0]))));
  return {first,
          reg("end1", select(is_small_range, held_to_12_bits(raised),
                             end(select(is_reversed, low<8>(v[0] - literal<D, 1>()), v[1]))))};
}

/// Of mode 15.
template <class D>
std::array<UInt<D, 12>, 2> hdr_alphas(const Values<D>& v) {
  const Scope<D> scope("alpha");
  const auto submode = concat(top<1>(v[7]), top<1>(v[6]));
  const auto base = reg("base", choose(submode, [&](int number) {
                          if (number == 3) return shl<5>(low<7>(v[6]));
                          return deposit(deposit(UInt<D, 12>{}, 4 - number, v[6], 0, 7),
                                         11 - number, v[7], 6 - number, number + 1);
                        }));
  const auto offset =
      reg("offset", choose(submode, [&](int number) {
            if (number == 3) return extend<13>(shl<5>(low<7>(v[7])));
            return deposit(deposit(fill<13>(bit(v[7], 5 - number)), 0, UInt<D, 4>{}, 0, 4),
                           4 - number, v[7], 0, 6 - number);
          }));
  const auto sum =
      reg("sum", as_signed(low<14>(zero_unless(~is<3>(submode), base) + as_signed(offset))));
  return {base, held_to_12_bits(sum)};
}

/// The alpha of mode 14 is left to the LDR unit.
template <class D>
Ends<D, 12> hdr_ends(const Values<D>& v, UInt<D, 4> mode) {
  const Scope<D> scope("hdr");
  const Bit<D> is_direct = top<1>(mode);
  const auto code = concat(top<1>(v[2]), top<1>(v[1]), top<2>(v[0]));
  const Bit<D> is_escaped = is<3>(top<2>(code));
  const auto submode = reg(
      "submode",
      concat(is_direct, select(is_direct, concat(top<1>(v[3]), top<2>(code)),
                               select(is_escaped, concat(UInt<D, 2>::of(2), is<3>(low<2>(code))),
                                      extend<3>(low<2>(code))))));
  // A major channel of 3 is red too. In mode 11 it also means that the ends are stored as they are.
  const auto major = reg("major", select(is_direct, concat(top<1>(v[5]), top<1>(v[4])),
                                         select(is_escaped, low<2>(code), top<2>(code))));
  const auto field = [&](const char* name, char letter) {
    return reg(name, choose(submode, [&](int number) { return submode_field(v, number, letter); }));
  };
  const auto a = field("a", 'a');
  const auto c = field("c", 'c');
  const Bit<D> is_absolute = reg("is_absolute", is<5>(submode));
  std::array<std::array<UInt<D, 12>, 2>, 3> stored{
      {{held_to_12_bits(reg("lower", extend<14>(a - c))), a}}};
  for (std::size_t channel = 1; channel < 3; ++channel) {
    const Scope<D> own("minor", static_cast<int>(channel));
    const auto b = field("b", channel == 1 ? 'b' : 'B');
    const auto drop = reg("drop", c + as_signed(field("d", channel == 1 ? 'd' : 'D')));
    const auto upper = reg("upper", select(is_absolute, as_signed(extend<13>(b)), a - b));
    stored[channel] = {held_to_12_bits(reg("lower", as_signed(low<14>(upper - drop)))),
                       held_to_12_bits(extend<14>(upper))};
  }

  const auto greys = hdr_greys(v, low<1>(mode));
  const auto alphas = hdr_alphas(v);
  const Bit<D> is_grey = mode_is("is_grey", mode, {2, 3});
  const Bit<D> has_alpha = mode_is("has_alpha", mode, {15});
  const Bit<D> bypasses = reg("bypasses", is_grey | (is_direct & is<3>(major)));
  Ends<D, 12> ends;
  for (std::size_t end = 0; end < 2; ++end) {
    const Scope<D> own("end", static_cast<int>(end));
    for (std::size_t channel = 0; channel < 3; ++channel) {
      const auto as_stored =
          channel < 2 ? shl<4>(v[2 * channel + end]) : shl<5>(low<7>(v[4 + end]));
      const auto ordered = choose(major, [&](int first) {
        const auto swapped = static_cast<std::size_t>(first % 3);
        return stored[channel == 0 ? swapped : channel == swapped ? 0 : channel][end];
      });
      ends[channel][end] = reg(kChannelNames[channel],
                               select(bypasses, select(is_grey, greys[end], as_stored), ordered));
    }
    ends[3][end] = reg("alpha", select(has_alpha, alphas[end], UInt<D, 12>::of(0x780)));
  }
  return ends;
}

/// value / 65536, rounded towards zero; but all ones is 1.
template <class D>
UInt<D, 16> half_of_fraction(UInt<D, 16> value) {
  auto normal = value;
  UInt<D, 4> zeros;
  for (int step = 3; step >= 0; --step) {
    const Scope<D> scope("by", 1 << step);
    const Bit<D> shifts = wire("shifts", is<0>(bits_from<8>(normal, 16 - (1 << step))));
    const auto shifted =
        select(shifts, deposit(UInt<D, 16>{}, 1 << step, normal, 0, 16 - (1 << step)), normal);
    normal = step == 2 ? reg("normal", shifted) : wire("normal", shifted);
    zeros = deposit(zeros, step, shifts, 0, 1);
  }
  const Bit<D> is_one = reg("is_one", is<0xFFFF>(value));
  const Bit<D> is_tiny = reg("is_tiny", is<0>(top<14>(value)));
  const auto exponent = part(UInt<D, 64>::of(0x00123456789ABCDE), zeros);
  return reg("linear", select(is_one, UInt<D, 16>::of(0x3C00),
                              extend<16>(concat(exponent, select(is_tiny, shl<8>(low<2>(value)),
                                                                 slice<10>(normal, 5))))));
}

/// The mantissa is bent by 3 M, 4 M - 512 or 5 M - 2048: 4 M, and one more term.
template <class D>
UInt<D, 16> half_of_logarithm(UInt<D, 16> value) {
  const auto m = low<11>(value);
  const Bit<D> is_low = is<0>(top<2>(m));
  const auto term =
      reg("term", concat(UInt<D, 2>::of(3),
                         select(is_low, ~m, select(is<3>(top<2>(m)), m, UInt<D, 11>::of(-512)))));
  const auto bent = wire("bent", low<13>(concat(m, Bit<D>{}, reg("is_low", is_low)) + term));
  return reg("logarithmic", select(is<31>(top<5>(value)), UInt<D, 16>::of(0x7BFF),
                                   extend<16>(concat(top<5>(value), top<10>(bent)))));
}

}  // namespace texdec::model::astc
