// The reference decoder of BC6H, and the fields of its blocks.
#pragma once

#include "golden/formats/bc6h_modes.hpp"
#include "golden/formats/block.hpp"
#include "golden/formats/bptc_tables.hpp"

namespace texdec::golden {

inline constexpr std::uint16_t kHalfOne = 0x3c00;

struct Bc6hBlock {
  using Endpoints = std::array<std::array<int, 3>, 4>;

  bool is_signed = false;
  unsigned mode_number = 0;
  const Bc6hMode* mode = nullptr;  ///< Null in a reserved mode.
  Partition partition;
  Endpoints quantised{};  ///< Two a subset, with the differences added back.
  bool wrapped_up = false, wrapped_down = false;  ///< A sum left the endpoints' range.
  unsigned index_bits = 0;
  BptcIndices indices{};

  static Bc6hBlock unpack(const Block& block, bool is_signed);

  /// The endpoints stretched over 16 bits.
  [[nodiscard]] Endpoints unquantised() const;
  /// One channel of one subset, at each index. The mode must not be reserved.
  [[nodiscard]] std::array<std::uint16_t, 16> palette(unsigned subset, std::size_t channel) const;
  [[nodiscard]] Texels decode() const;
};

}  // namespace texdec::golden
