// Blocks with their endpoints where decoders go wrong.
#pragma once

#include <vector>

#include "golden/formats/bc6h_modes.hpp"
#include "golden/formats/block.hpp"
#include "golden/formats/format.hpp"

namespace texdec::golden {

/// Zero, all ones, the sign bit alone, and their neighbours; by a number below kCorners.
inline constexpr unsigned kCorners = 7;
unsigned corner_value(unsigned number, unsigned bits);

/// Extreme and equal endpoints, pairs that a single bit puts in order, and every BC6H and BC7
/// header.
std::vector<Block> corner_blocks(Format format);

/// field(endpoint, channel, bits) gives each stored field; the other bits come from `rest`.
template <class Field>
Block pack_bc6h(const Bc6hMode& mode, BlockBits rest, Field field) {
  std::array<std::array<unsigned, 3>, 4> values{};
  for (unsigned endpoint = 0; endpoint < 4; ++endpoint) {
    for (unsigned channel = 0; channel < 3; ++channel)
      values[endpoint][channel] =
          field(endpoint, channel, endpoint == 0 ? mode.endpoint_bits : mode.delta_bits[channel]);
  }
  BlockBits bits = mode.number;
  unsigned at = mode.mode_bits();
  for (const Bc6hRun& run : mode.runs) {
    bits |= BlockBits{values[run.endpoint][run.channel] >> run.low & ((1U << run.count) - 1)} << at;
    at += run.count;
  }
  return block_of(bits | rest << at);
}

}  // namespace texdec::golden
