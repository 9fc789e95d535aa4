// What the fast ASTC decoder looks up. Each is built on first use, safely under threads.
#pragma once

#include <vector>

#include "golden/formats/astc.hpp"

namespace texdec::golden::astc {

struct SequenceTables {
  /// By a group's packed bits: its digits, a byte each.
  std::array<std::uint64_t, 256> trits, quints;
  /// By range and value, unquantised.
  std::array<std::array<std::uint8_t, 256>, kRanges.size()> colours, weights;
};
const SequenceTables& sequence_tables();

/// A texel's weight is a blend of four in the grid.
struct Infill {
  /// In sixteenths, 16 bits each, from the last to the first.
  std::uint64_t shares;
  std::uint8_t first;  ///< The others are right of it, and below both.
};

struct FootprintTables {
  std::array<std::vector<Infill>, std::size_t{13} * 13>
      infills;                           ///< By 13 * height + width of the grid.
  std::vector<std::uint8_t> partitions;  ///< By their number less 2, the seed, and the texel.
};
const FootprintTables& footprint_tables(const FormatInfo& format);

}  // namespace texdec::golden::astc
