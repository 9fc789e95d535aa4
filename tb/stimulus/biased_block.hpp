// Blocks with their endpoints where decoders go wrong.
#pragma once

#include "analysis/random.hpp"
#include "codec/bc6h_modes.hpp"
#include "codec/format.hpp"

namespace texdec::tb {

/// Zero, all ones, the sign bit alone, and their neighbours; by a number below kCorners.
inline constexpr unsigned kCorners = 7;
unsigned corner_value(unsigned number, unsigned bits);

/// field(endpoint, channel, bits) gives each stored field; the other bits come from `rest`.
template <class Field>
golden::Block pack_bc6h(const golden::Bc6hMode& mode, golden::BlockBits rest, Field field) {
  std::array<std::array<unsigned, 3>, 4> values{};
  for (unsigned endpoint = 0; endpoint < 4; ++endpoint) {
    for (unsigned channel = 0; channel < 3; ++channel)
      values[endpoint][channel] =
          field(endpoint, channel, endpoint == 0 ? mode.endpoint_bits : mode.delta_bits[channel]);
  }
  golden::BlockBits bits = mode.number;
  unsigned at = mode.mode_bits();
  for (const golden::Bc6hRun& run : mode.runs) {
    bits |=
        golden::BlockBits{values[run.endpoint][run.channel] >> run.low & ((1U << run.count) - 1)}
        << at;
    at += run.count;
  }
  return golden::block_of(bits | rest << at);
}

/// Random, with the endpoints often equal, adjacent or extreme.
golden::Block biased_block(golden::Format format, golden::Random& random);

}  // namespace texdec::tb
