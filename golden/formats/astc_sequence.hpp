// ASTC's integer sequences, and what their values stand for.
#pragma once

#include "golden/formats/block.hpp"

namespace texdec::golden::astc {

/// A value is a digit below `radix`, which is 1, 3 or 5, above some plain bits.
struct Range {
  unsigned radix, bits;

  [[nodiscard]] constexpr unsigned values() const { return radix << bits; }
  /// Of the values whose digits are packed together.
  [[nodiscard]] constexpr unsigned group() const { return radix == 3 ? 5 : radix == 5 ? 3 : 1; }
  /// The bits that `count` values take, and so the place of the next.
  [[nodiscard]] constexpr unsigned length(unsigned count) const {
    return count * bits + (radix == 3 ? (8 * count + 4) / 5 : radix == 5 ? (7 * count + 2) / 3 : 0);
  }
};

/// Weights have the first twelve, and endpoints all from the fifth.
inline constexpr std::array<Range, 21> kRanges{
    {{1, 1}, {3, 0}, {1, 2}, {5, 0}, {3, 1}, {1, 3}, {5, 1}, {3, 2}, {1, 4}, {5, 2}, {3, 3},
     {1, 5}, {5, 3}, {3, 4}, {1, 6}, {5, 4}, {3, 5}, {1, 7}, {5, 5}, {3, 6}, {1, 8}}};
inline constexpr unsigned kWeightRanges = 12, kFirstColourRange = 4;

/// Value `number` of a sequence of `count` that starts at bit 0.
unsigned sequence_value(BlockBits sequence, Range range, unsigned count, unsigned number);

/// 0 to 255.
int unquantise_colour(Range range, unsigned value);
/// 0 to 64.
int unquantise_weight(Range range, unsigned value);

}  // namespace texdec::golden::astc
