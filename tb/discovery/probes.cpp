#include "tb/discovery/probes.hpp"

#include "golden/analysis/corners.hpp"
#include "golden/analysis/mobile_blocks.hpp"
#include "golden/formats/colour_block.hpp"
#include "golden/formats/etc.hpp"

namespace texdec::tb {
namespace {

/// Of one subset and plain endpoints, which is the mode that a partial decoder has.
golden::Block bptc_probe(golden::Format format, golden::Random& random, bool is_solid) {
  const golden::BlockBits indices = is_solid ? 0 : random.bits();
  if (format == golden::Format::bc7)
    return golden::block_of(indices << 65 | golden::BlockBits{random.next()} << 7 >> 7 << 7 |
                            1 << 6);
  const auto mode = std::ranges::find(golden::kBc6hModes, 3U, &golden::Bc6hMode::number);
  return pack_bc6h(*mode, indices,
                   [&](unsigned, unsigned, unsigned) { return random.below(1024); });
}

Probe decoded(golden::Format format, const golden::Block& block) {
  return {block, decode_block(format, golden::Profile::d3d9, block)};
}

/// Of ETC2's colour and of EAC, in both halves: a base with the least of offsets.
golden::Block solid_mobile_block(golden::Format format, golden::Random& random) {
  if (info(format).is_astc())
    return golden::block_of(golden::BlockBits{random.next()} << 64 | 0xFFFFFFFFFFFFFDFC);
  const std::uint64_t half =
      info(format).is_eac() ? random.below(256) : (random.next() & 0xF8F8F8) | 2 << 24;
  return golden::block_of(golden::BlockBits{half} << 64 | half);
}

/// ETC2's are in the two modes that ETC1 has.
golden::Block patterned_mobile_block(golden::Format format, golden::Random& random) {
  for (;;) {
    const golden::Block block = legal_mobile_block(format, random);
    if (format > golden::Format::etc2_rgba ||
        golden::EtcBlock::of(format, block).mode < golden::EtcMode::t)
      return block;
  }
}

/// Indices of 0 and 1 only, `bits` apart.
std::uint64_t endpoint_indices(golden::Random& random, unsigned bits) {
  std::uint64_t indices = 0;
  for (unsigned texel = 0; texel < 16; ++texel) indices |= (random.next() & 1) << (bits * texel);
  return indices;
}

}  // namespace

std::vector<Probe> solid_probes(golden::Format format) {
  golden::Random random(code(format));
  std::vector<Probe> probes;
  for (int number = 0; number < 24; ++number) {
    if (info(format).is_mobile()) {
      probes.push_back(decoded(format, solid_mobile_block(format, random)));
      continue;
    }
    golden::Block block{};
    const std::uint64_t colour = std::uint64_t{random.below(65536)} * 0x10001;
    for (const int half : {0, 8}) {
      // A value between the endpoints tells 16 bits from a repeated byte.
      const std::uint64_t ramp = number % 2 == 0 ? std::uint64_t{random.below(256)} * 0x101
                                                 : ~std::uint64_t{0} << 16 | random.below(64) << 8 |
                                                       (64 + random.below(64));
      golden::set_half(block, half, info(format).ramps > 0 ? ramp : colour);
    }
    probes.push_back(
        decoded(format, info(format).is_bptc() ? bptc_probe(format, random, true) : block));
  }
  return probes;
}

std::vector<Probe> patterned_probes(golden::Format format) {
  const golden::FormatInfo& layout = info(format);
  golden::Random random(code(format), 1);
  std::vector<Probe> probes;
  for (int number = 0; number < 16; ++number) {
    golden::Block block = layout.is_mobile() ? patterned_mobile_block(format, random)
                                             : golden::block_of(random.bits());
    const bool is_free = number % 8 == 7;
    if (layout.colour_at >= 0 && !is_free) {
      auto colour = golden::ColourBlock::of(format, block);
      // A few are BC1's transparent black, which is all that its alpha has to show.
      const bool has_black = is_bc1(format) && number % 4 == 2;
      if ((colour.c0 > colour.c1) == has_black) std::swap(colour.c0, colour.c1);
      colour.indices =
          static_cast<std::uint32_t>(endpoint_indices(random, 2) * (has_black ? 3 : 1));
      golden::set_half(block, layout.colour_at, colour.pack());
    }
    for (int ramp = 0; ramp < layout.ramps && !is_free; ++ramp)
      golden::set_half(block, 8 * ramp, random.below(65536) | endpoint_indices(random, 3) << 16);
    probes.push_back(
        decoded(format, layout.is_bptc() && !is_free ? bptc_probe(format, random, false) : block));
  }
  return probes;
}

golden::Block with_swapped_endpoints(golden::Format format, golden::Block block) {
  if (const int at = info(format).colour_at; at >= 0)
    std::swap_ranges(block.begin() + at, block.begin() + at + 2, block.begin() + at + 2);
  for (std::size_t ramp = 0; ramp < static_cast<std::size_t>(info(format).ramps); ++ramp)
    std::swap(block[8 * ramp], block[8 * ramp + 1]);
  return block;
}

}  // namespace texdec::tb
