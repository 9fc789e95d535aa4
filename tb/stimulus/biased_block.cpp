#include "tb/stimulus/biased_block.hpp"

#include "golden/analysis/corners.hpp"
#include "golden/analysis/mobile_blocks.hpp"
#include "golden/analysis/sweep.hpp"
#include "golden/formats/colour_block.hpp"

namespace texdec::tb {
namespace {

unsigned biased_value(golden::Random& random, unsigned bits) {
  return random.chance(30) ? golden::corner_value(random.below(golden::kCorners), bits)
                           : random.below(std::size_t{1} << bits);
}

/// Two endpoints, the first in the low bits.
unsigned biased_pair(golden::Random& random, unsigned bits) {
  const unsigned first = biased_value(random, bits);
  const unsigned second =
      random.chance(35) ? first + random.below(3) - 1 : biased_value(random, bits);
  return first | (second & ((1U << bits) - 1)) << bits;
}

unsigned biased_colours(golden::Random& random) {
  if (random.chance(40)) return biased_pair(random, 16);
  unsigned both = 0;
  for (const auto [shift, width] : golden::kColourFields) {
    const auto bits = static_cast<unsigned>(width);
    const unsigned pair = biased_pair(random, bits);
    both |= ((pair & ((1U << bits) - 1)) | pair >> bits << 16) << shift;
  }
  return both;
}

}  // namespace

golden::Block biased_block(golden::Format format, golden::Random& random) {
  const golden::FormatInfo& layout = info(format);
  if (layout.is_mobile()) return random_mobile_block(format, random);
  golden::BlockBits bits = random.bits();
  if (format == golden::Format::bc7) {
    // Runs of zeros or ones make extreme endpoints in any mode.
    if (random.chance(20)) bits = random.chance(50) ? bits & random.bits() : bits | random.bits();
    const unsigned mode = random.chance(2) ? 8 : random.below(8);
    return golden::with_bc7_mode(bits, mode, random.below(64));
  }
  if (layout.is_bptc()) {
    if (random.chance(25)) return golden::block_of(bits);
    return pack_bc6h(
        golden::kBc6hModes[random.below(golden::kBc6hModes.size())], bits,
        [&](unsigned, unsigned, unsigned width) { return biased_value(random, width); });
  }
  golden::Block block = golden::block_of(bits);
  const auto set_endpoints = [&](int offset, unsigned pair, std::size_t bytes) {
    std::memcpy(block.data() + offset, &pair, bytes);
  };
  if (layout.colour_at >= 0) set_endpoints(layout.colour_at, biased_colours(random), 4);
  for (int ramp = 0; ramp < layout.ramps; ++ramp)
    set_endpoints(8 * ramp, biased_pair(random, 8), 2);
  return block;
}

}  // namespace texdec::tb
