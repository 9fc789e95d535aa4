#include "golden/formats/astc_sequence.hpp"

#include <string_view>

namespace texdec::golden::astc {
namespace {

unsigned span(unsigned word, unsigned high, unsigned low) {
  return word >> low & ((2U << (high - low)) - 1);
}

std::array<unsigned, 5> trits_of(unsigned t) {
  std::array<unsigned, 5> trits{};
  unsigned c = span(t, 4, 0);
  if (span(t, 4, 2) == 7) {
    c = span(t, 7, 5) << 2 | span(t, 1, 0);
    trits[4] = trits[3] = 2;
  } else {
    trits[4] = span(t, 6, 5) == 3 ? 2 : span(t, 7, 7);
    trits[3] = span(t, 6, 5) == 3 ? span(t, 7, 7) : span(t, 6, 5);
  }
  if (span(c, 1, 0) == 3)
    return {std::min(span(c, 3, 2), 2U), span(c, 4, 4), 2, trits[3], trits[4]};
  if (span(c, 3, 2) == 3) return {span(c, 1, 0), 2, 2, trits[3], trits[4]};
  return {span(c, 1, 0), span(c, 3, 2), span(c, 4, 4), trits[3], trits[4]};
}

std::array<unsigned, 5> quints_of(unsigned q) {
  if (span(q, 2, 1) == 3 && span(q, 6, 5) == 0)
    return {4, 4, span(q, 0, 0) != 0 ? 4 : span(q, 4, 3)};
  const bool last_is_four = span(q, 2, 1) == 3;
  const unsigned c =
      last_is_four ? span(q, 4, 3) << 3 | span(~q, 6, 5) << 1 | span(q, 0, 0) : span(q, 4, 0);
  const unsigned last = last_is_four ? 4 : span(q, 6, 5);
  if (span(c, 2, 0) == 5) return {span(c, 4, 3), 4, last};
  return {span(c, 2, 0), span(c, 4, 3), last};
}

unsigned replicated(unsigned value, unsigned bits, unsigned width) {
  unsigned filled = 0;
  for (unsigned at = 0; at < width; ++at)
    filled = filled << 1 | (value >> (bits - 1 - at % bits) & 1);
  return filled;
}

/// A row of the specification's tables. In B, the letters are the value's bits from the lowest, a.
struct Scrambling {
  unsigned values;
  std::string_view b;
  unsigned c;
};

constexpr std::array<Scrambling, 11> kColours{{{6, "000000000", 204},
                                               {10, "000000000", 113},
                                               {12, "b000b0bb0", 93},
                                               {20, "b0000bb00", 54},
                                               {24, "cb000cbcb", 44},
                                               {40, "cb0000cbc", 26},
                                               {48, "dcb000dcb", 22},
                                               {80, "dcb0000dc", 13},
                                               {96, "edcb000ed", 11},
                                               {160, "edcb0000e", 6},
                                               {192, "fedcb000f", 5}}};
constexpr std::array<Scrambling, 5> kWeights{{{6, "0000000", 50},
                                              {10, "0000000", 28},
                                              {12, "b000b0b", 23},
                                              {20, "b0000b0", 13},
                                              {24, "cb000cb", 11}}};

unsigned unscrambled(std::span<const Scrambling> table, Range range, unsigned value) {
  const Scrambling& row = *std::ranges::find(table, range.values(), &Scrambling::values);
  const unsigned a = (value & 1) * ((1U << row.b.size()) - 1);
  unsigned b = 0;
  for (const char letter : row.b) b = b << 1 | (letter == '0' ? 0 : value >> (letter - 'a') & 1);
  const unsigned t = ((value >> range.bits) * row.c + b) ^ a;
  return (a & 1U << (row.b.size() - 2)) | t >> 2;
}

}  // namespace

unsigned sequence_value(BlockBits sequence, Range range, unsigned count, unsigned number) {
  const auto field = [&](unsigned at, unsigned bits) {
    return static_cast<unsigned>(sequence >> at) & ((1U << bits) - 1);
  };
  // Some bits of a group's digits follow each of its values. Those past the sequence's end are 0.
  const unsigned first = number / range.group() * range.group();
  unsigned packed = 0;
  for (unsigned each = std::min(first + range.group(), count); each-- > first;) {
    const unsigned at = range.length(each) + range.bits;
    const unsigned bits = range.length(each + 1) - at;
    packed = packed << bits | field(at, bits);
  }
  const unsigned digit =
      range.radix == 1 ? 0
                       : (range.radix == 3 ? trits_of(packed) : quints_of(packed))[number - first];
  return digit << range.bits | field(range.length(number), range.bits);
}

int unquantise_colour(Range range, unsigned value) {
  return static_cast<int>(range.radix == 1 ? replicated(value, range.bits, 8)
                                           : unscrambled(kColours, range, value));
}

int unquantise_weight(Range range, unsigned value) {
  const unsigned weight = range.radix == 1   ? replicated(value, range.bits, 6)
                          : range.bits > 0   ? unscrambled(kWeights, range, value)
                          : range.radix == 3 ? std::array{0U, 32U, 63U}.at(value)
                                             : std::array{0U, 16U, 32U, 47U, 63U}.at(value);
  return static_cast<int>(weight > 32 ? weight + 1 : weight);
}

}  // namespace texdec::golden::astc
