// Where the fields of each mode of BC6H and BC7 lie, as tables for byte shuffles and multiplies.
// With these a kernel needs no branch, so the order of an image's modes does not matter.
#pragma once

#include <array>
#include <cstdint>

namespace texdec::golden {

using PlanWords = std::array<std::uint16_t, 16>;

/// Takes a run of a block's bits to a place in each of 16 words.
struct alignas(32) Extraction {
  PlanWords bytes;  ///< The numbers of the two that hold the run.
  PlanWords mask;
  PlanWords up, down;  ///< Factors: of the product's low half, or of its high half.

  void set(std::size_t word, unsigned from, unsigned count, unsigned to);
};

/// A list of indices in at most 64 bits.
struct IndexPlan {
  unsigned start, bits;
  /// To the top of words that are in the kernel's order of texels, once the anchors are widened.
  Extraction to_top;
  alignas(16) std::array<std::uint8_t, 16> weights;  ///< By an index's word's top four bits.
};

struct PartitionPlan {
  alignas(32) PlanWords subsets;      ///< In the kernel's order of texels.
  std::array<unsigned, 2> anchors{};  ///< After texel 0, the lower first; 16 for none.
};

struct Bc7Plan {
  /// By end. Word 4s + c is subset s, channel c, at its top.
  std::array<Extraction, 2> fields, p_bits;
  alignas(32) PlanWords repeat;  ///< Shifts a field and its p-bit down by their width.
  alignas(32) PlanWords opaque;
  std::array<IndexPlan, 2> lists;  ///< The same one twice, where there is only one.
  const PartitionPlan* partitions;
  unsigned partition_mask, rotation_mask, selection_mask;
};

struct Bc6hPlan {
  /// Word 8e + 4s + c is end e of subset s, channel c, with the mode's precision at its top.
  std::array<Extraction, 8> runs;
  alignas(32) PlanWords signs;     ///< Of the differences.
  alignas(32) PlanWords relative;  ///< All ones where there is a difference.
  IndexPlan list;
  const PartitionPlan* partitions;
  unsigned partition_mask;
  std::uint16_t half_unit;
  std::array<std::uint16_t, 2> largest;  ///< The least magnitude that saturates; then if signed.
};

/// By mode; the last is the reserved one's, which gives zeros. Texels are in rows.
const std::array<Bc7Plan, 9>& bc7_plans();

/// By a block's first five bits. Texels are in the order of left_pairs_first().
const std::array<Bc6hPlan, 32>& bc6h_plans();

/// The order in which 16-byte halves of a vector make whole rows of 8-byte texels.
constexpr unsigned left_pairs_first(unsigned word) {
  return word % 8 / 2 * 4 + word / 8 * 2 + word % 2;
}

}  // namespace texdec::golden
