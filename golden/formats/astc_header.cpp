#include "golden/formats/astc_header.hpp"

#include "golden/formats/astc_endpoints.hpp"

namespace texdec::golden::astc {
namespace {

unsigned field_at(BlockBits bits, unsigned low, unsigned count) {
  return static_cast<unsigned>(bits >> low) & ((1U << count) - 1);
}

}  // namespace

std::optional<BlockMode> BlockMode::of(unsigned bits) {
  const unsigned a = field_at(bits, 5, 2);
  const unsigned b = field_at(bits, 7, 2);
  const unsigned layout = field_at(bits, 2, 2);
  const unsigned r = field_at(bits, 4, 1) | (bits % 4 != 0 ? bits % 4 : layout) << 1;
  if (r < 2) return std::nullopt;
  const auto grid = [&](unsigned across, unsigned down) {
    return BlockMode{across, down, r - 2 + 6 * field_at(bits, 9, 1), field_at(bits, 10, 1) != 0};
  };
  if (bits % 4 != 0) {
    if (layout == 0) return grid(b + 4, a + 2);
    if (layout == 1) return grid(b + 8, a + 2);
    if (layout == 2) return grid(a + 2, b + 8);
    return b < 2 ? grid(a + 2, b + 6) : grid(b % 2 + 2, a + 2);
  }
  if (b == 0) return grid(12, a + 2);
  if (b == 1) return grid(a + 2, 12);
  if (b == 2) return BlockMode{a + 6, field_at(bits, 9, 2) + 6, r - 2, false};
  if (a == 0) return grid(6, 10);
  return a == 1 ? std::optional(grid(10, 6)) : std::nullopt;
}

Kind BlockMode::judged_for(const FormatInfo& format) const {
  if (weights() > 64) return Kind::too_many_weights;
  if (width > format.width || height > format.height) return Kind::grid_too_large;
  if (weight_bits() < 24) return Kind::too_few_weight_bits;
  return weight_bits() > 96 ? Kind::too_many_weight_bits : Kind::weighted;
}

std::optional<unsigned> colour_range(unsigned values, int bits) {
  for (unsigned range = kRanges.size(); range-- > kFirstColourRange;) {
    if (static_cast<int>(kRanges[range].length(values)) <= bits) return range;
  }
  return std::nullopt;
}

Header::Header(const FormatInfo& format, const Block& block) {
  const BlockBits bits = bits_of(block);
  if (field_at(bits, 0, 9) == 0x1FC) {
    read_void_extent(bits);
    return;
  }
  const auto known = BlockMode::of(field_at(bits, 0, 11));
  mode = known.value_or(BlockMode{});
  kind = known ? mode.judged_for(format) : Kind::reserved_mode;
  partitions = field_at(bits, 11, 2) + 1;
  if (kind == Kind::weighted && mode.is_dual && partitions == 4) kind = Kind::dual_with_four;
  if (kind == Kind::weighted) read_endpoint_layout(bits);
}

void Header::read_void_extent(BlockBits bits) {
  const auto coordinate = [&](unsigned number) { return field_at(bits, 12 + 13 * number, 13); };
  const bool has_no_extent =
      (coordinate(0) & coordinate(1) & coordinate(2) & coordinate(3)) == 0x1FFF;
  is_hdr_void = field_at(bits, 9, 1) != 0;
  kind = Kind::void_extent;
  if (!has_no_extent && (coordinate(0) >= coordinate(1) || coordinate(2) >= coordinate(3)))
    kind = Kind::empty_extent;
  if (field_at(bits, 10, 2) != 3) kind = Kind::reserved_void_bits;
}

void Header::read_endpoint_layout(BlockBits bits) {
  // What does not fit at the block's start lies just below the weights.
  unsigned end = 128 - mode.weight_bits();
  endpoint_modes.fill(field_at(bits, partitions == 1 ? 13 : 25, 4));
  if (partitions > 1) {
    seed = field_at(bits, 13, 10);
    values_at = 29;
  }
  if (const unsigned selector = field_at(bits, 23, 2); partitions > 1 && selector != 0) {
    end -= 3 * partitions - 4;
    const unsigned coded = field_at(bits, 25, 4) | field_at(bits, end, 3 * partitions - 4) << 4;
    for (unsigned part = 0; part < partitions; ++part)
      endpoint_modes[part] =
          4 * (selector - 1 + field_at(coded, part, 1)) + field_at(coded, partitions + 2 * part, 2);
  }
  if (mode.is_dual) second_plane = field_at(bits, end -= 2, 2);
  for (unsigned part = 0; part < partitions; ++part) values += values_of_mode(endpoint_modes[part]);
  const auto range = colour_range(values, static_cast<int>(end) - static_cast<int>(values_at));
  values_range = range.value_or(0);
  if (!range) kind = Kind::too_few_colour_bits;
  if (values > 18) kind = Kind::too_many_values;
}

bool Header::has_hdr() const {
  return kind == Kind::weighted
             ? std::any_of(endpoint_modes.begin(), endpoint_modes.begin() + partitions, is_hdr_mode)
             : kind == Kind::void_extent && is_hdr_void;
}

}  // namespace texdec::golden::astc
