// How an ASTC block is laid out, and whether it is legal. Of two-dimensional blocks only.
#pragma once

#include "golden/formats/astc_sequence.hpp"
#include "golden/formats/format.hpp"

namespace texdec::golden::astc {

/// All after the second are illegal.
enum class Kind : std::uint8_t {
  weighted,
  void_extent,
  reserved_mode,
  reserved_void_bits,
  empty_extent,
  grid_too_large,
  too_many_weights,
  too_few_weight_bits,
  too_many_weight_bits,
  dual_with_four,
  too_many_values,
  too_few_colour_bits
};
inline constexpr std::array<std::string_view, 12> kKindNames{
    "weighted",
    "void extent",
    "a reserved block mode",
    "a void extent's reserved bits are not set",
    "a void extent ends where it starts, or before",
    "the weight grid is larger than the footprint",
    "more than 64 weights",
    "fewer than 24 weight bits",
    "more than 96 weight bits",
    "two planes with four partitions",
    "more than 18 endpoint values",
    "too few bits for the endpoints"};

struct BlockMode {
  /// From a block's first 11 bits. Empty if they are reserved, or mark a void extent.
  static std::optional<BlockMode> of(unsigned bits);

  unsigned width, height;  ///< Of the weight grid.
  unsigned range;          ///< A place in kRanges.
  bool is_dual;

  [[nodiscard]] unsigned weights() const { return width * height * (is_dual ? 2 : 1); }
  [[nodiscard]] unsigned weight_bits() const { return kRanges[range].length(weights()); }
  /// Kind::weighted if nothing is wrong with it.
  [[nodiscard]] Kind judged_for(const FormatInfo& format) const;
};

/// The finest that fits; none if that would have fewer than 6 values.
std::optional<unsigned> colour_range(unsigned values, int bits);

struct Header {
  Header(const FormatInfo& format, const Block& block);

  Kind kind = Kind::weighted;
  bool is_hdr_void = false;
  BlockMode mode{};
  unsigned partitions = 1, seed = 0;
  std::array<unsigned, 4> endpoint_modes{};
  unsigned second_plane = 4;  ///< The channel that has it, or 4.
  unsigned values = 0, values_at = 17, values_range = 0;

  [[nodiscard]] bool is_legal() const { return kind <= Kind::void_extent; }
  /// Some texels would be magenta in an LDR decoding.
  [[nodiscard]] bool has_hdr() const;

 private:
  void read_void_extent(BlockBits bits);
  void read_endpoint_layout(BlockBits bits);
};

}  // namespace texdec::golden::astc
