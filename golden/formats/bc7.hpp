// The reference decoder of BC7, and the fields of its blocks.
#pragma once

#include "golden/formats/block.hpp"
#include "golden/formats/bptc_tables.hpp"

namespace texdec::golden {

/// The widths of a mode's fields, in the order in which they are stored.
struct Bc7Mode {
  unsigned subsets, partition_bits, rotation_bits, selection_bits, colour_bits, alpha_bits,
      endpoint_p_bits, shared_p_bits, index_bits, second_index_bits;
};

inline constexpr std::array<Bc7Mode, 8> kBc7Modes{{
    {3, 4, 0, 0, 4, 0, 1, 0, 3, 0},
    {2, 6, 0, 0, 6, 0, 0, 1, 3, 0},
    {3, 6, 0, 0, 5, 0, 0, 0, 2, 0},
    {2, 6, 0, 0, 7, 0, 1, 0, 2, 0},
    {1, 0, 2, 1, 5, 6, 0, 0, 2, 3},
    {1, 0, 2, 0, 7, 8, 0, 0, 2, 2},
    {1, 0, 0, 0, 7, 7, 1, 0, 4, 0},
    {2, 6, 0, 0, 5, 5, 1, 0, 2, 0},
}};

struct Bc7Block {
  static constexpr unsigned kReserved = 8;

  unsigned mode = kReserved;
  Partition partition;
  unsigned rotation = 0, selection = 0;
  std::array<std::array<int, 4>, 6> endpoints{};  ///< Two a subset, widened to 8 bits.
  unsigned colour_index_bits = 0, alpha_index_bits = 0;
  BptcIndices colour_indices{}, alpha_indices{};

  static Bc7Block unpack(const Block& block);
  [[nodiscard]] Texels decode() const;
};

}  // namespace texdec::golden
