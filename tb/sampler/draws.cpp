#include "tb/sampler/draws.hpp"

namespace texdec::tb {
namespace {

/// Of up to `bits` bits, with each length as likely as any other.
std::int32_t any_size(golden::Random& random, unsigned bits) {
  return static_cast<std::int32_t>(random.next()) >> (32 - 1 - random.below(bits));
}

std::uint32_t draw_side(golden::Random& random) {
  if (random.chance(30)) return 1U << random.below(14);
  return 1 + random.below(random.chance(60) ? 40 : 8192);
}

void spoil(golden::Descriptor& descriptor, golden::Random& random) {
  switch (random.below(11)) {
    case 0:
      descriptor.enabled = false;
      break;
    case 1:
      (random.chance(50) ? descriptor.width : descriptor.height) =
          random.chance(50) ? 0 : 8193U << random.below(3);
      break;
    case 2:
      (random.chance(50) ? descriptor.width : descriptor.height) |= 8192U << random.below(3);
      break;
    case 3:
      descriptor.levels =
          random.chance(30) ? 0
                            : golden::Extent{descriptor.width, descriptor.height}.full_chain() + 1;
      break;
    case 4:
      descriptor.format ^= 1U << random.below(8);
      break;
    case 5:
      descriptor.base ^= 1U << random.below(4);
      break;
    case 6:
      descriptor.base = static_cast<std::uint32_t>(descriptor.base -
                                                   descriptor.level_address(descriptor.levels)) +
                        (16U << random.below(3));
      break;
    case 7:
      (random.chance(50) ? descriptor.wrap_u : descriptor.wrap_v) =
          static_cast<golden::Wrap>(5 + random.below(3));
      break;
    case 8:
      descriptor.mip = static_cast<golden::Mip>(random.below(2) * 3);
      descriptor.tap_bits = random.below(8);
      break;
    case 9:
      descriptor.srgb = true;
      break;
    default:
      // No limit lies below the default lower one.
      descriptor.min_lod = std::max(descriptor.min_lod, -32767);
      descriptor.max_lod = std::max(descriptor.min_lod - (1 << random.below(16)), -32768);
  }
}

}  // namespace

golden::Descriptor draw_descriptor(const model::Config& config,
                                   const golden::SampledTexture* texture, golden::Random& random) {
  golden::Descriptor drawn;
  if (texture != nullptr) {
    drawn = texture->descriptor;
    drawn.base = MemoryContents::kTextureAddress;
  } else {
    do drawn.format = random.below(config.has_wide_codes() ? 32 : 16);
    while (!config.builds(drawn.format));
    const golden::FormatInfo& format = info(static_cast<golden::Format>(drawn.format));
    drawn.width = draw_side(random);
    drawn.height = draw_side(random);
    const std::uint32_t chain = golden::Extent{drawn.width, drawn.height}.full_chain();
    drawn.levels = random.chance(70) ? chain : 1 + random.below(chain);
    drawn.srgb = format.channel_bytes() == 1 && random.chance(40);
    // Some share their memory with others, some lie one address bit apart, and some end at 4 GiB.
    const auto highest = static_cast<std::uint32_t>(0 - drawn.level_address(drawn.levels));
    const std::array bases{0U, 16U << random.below(28), highest, random.below(highest),
                           random.below(highest)};
    drawn.base =
        bases[random.below(bases.size())] & static_cast<std::uint32_t>(0 - format.block_bytes);
  }
  drawn.wrap_u = static_cast<golden::Wrap>(random.below(5));
  drawn.wrap_v = static_cast<golden::Wrap>(random.below(5));
  drawn.mag_linear = random.chance(60);
  drawn.min_linear = random.chance(60);
  drawn.mip = static_cast<golden::Mip>(std::min(random.below(4), 2U));
  drawn.tap_bits = random.below(5);
  drawn.border = std::bit_cast<golden::Texel>(random.next());
  if (random.chance(40)) drawn.lod_bias = any_size(random, 16);
  if (random.chance(40))
    std::tie(drawn.min_lod, drawn.max_lod) =
        std::minmax({any_size(random, 16), any_size(random, 16) | 0x200});
  if (texture == nullptr && random.chance(15)) spoil(drawn, random);
  return drawn;
}

golden::SamplePoint Wanderer::next(const golden::Descriptor& texture, bool with_gradients,
                                   golden::Random& random) {
  if (random.chance(8)) {
    point_.lod = random.chance(85)
                     ? static_cast<int>(random.below(256 * (texture.levels + 2))) - 512
                     : any_size(random, 16);
    if (random.chance(25)) point_.lod &= -128;
    if (with_gradients && random.chance(70)) point_.lod = 0;
    golden::Gradients gradients{};
    const unsigned scale = random.below(14);
    for (std::int32_t& gradient : gradients)
      gradient = random.chance(25)
                     ? any_size(random, 32)
                     : static_cast<std::int32_t>(random.next()) >> (6 + scale + random.below(6));
    if (with_gradients) point_.gradients = gradients;
  }
  if (with_gradients && !point_.gradients) point_.gradients.emplace();
  for (const auto& [coordinate, side] :
       {std::pair{&point_.u, texture.width}, {&point_.v, texture.height}}) {
    const std::uint32_t texel = (1U << 24) / std::clamp(side, 1U, 8192U);
    auto moved =
        static_cast<std::uint32_t>(*coordinate) + random.below(4 * std::size_t{texel}) - 2 * texel;
    // To anywhere, to somewhere near, or to the very edge of a copy.
    const std::array jumps{
        static_cast<std::uint32_t>(random.next()), random.below(3 << 24) - (1U << 24),
        random.below(1 << 24),
        ((random.below(6) - 3) << 24) + static_cast<std::uint32_t>(any_size(random, 18))};
    if (random.chance(6)) moved = jumps[random.below(jumps.size())];
    *coordinate = static_cast<std::int32_t>(moved);
  }
  return point_;
}

}  // namespace texdec::tb
