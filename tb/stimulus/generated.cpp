// The directed and the random stimulus.
#include "analysis/sweep.hpp"
#include "codec/colour_block.hpp"
#include "stimulus/corner_blocks.hpp"
#include "stimulus/stimulus.hpp"

namespace texdec::tb {
namespace {

/// Each pair of corner values as the endpoints of all channels, with each index at each texel.
void add_palette_corners(golden::Format format, std::vector<CodedBlock>& blocks) {
  const golden::FormatInfo& layout = info(format);
  const auto colour = [](unsigned corner) {
    return static_cast<std::uint16_t>(corner_value(corner, 5) << 11 | corner_value(corner, 6) << 5 |
                                      corner_value(corner, 5));
  };
  for (unsigned pair = 0; pair < kCorners * kCorners; ++pair) {
    const unsigned first = pair / kCorners;
    const unsigned second = pair % kCorners;
    for (unsigned turn = 0; turn < (layout.ramps > 0 ? 8 : 4); ++turn) {
      golden::Block block{};
      golden::set_half(block, 0, golden::turning_indices(4, 4 * pair + turn));
      if (layout.colour_at >= 0) {
        golden::set_half(
            block, layout.colour_at,
            golden::ColourBlock{colour(first), colour(second),
                                static_cast<std::uint32_t>(golden::turning_indices(2, turn))}
                .pack());
      }
      for (int ramp = 0; ramp < layout.ramps; ++ramp) {
        golden::set_half(block, 8 * ramp,
                         corner_value(ramp == 0 ? first : second, 8) |
                             corner_value(ramp == 0 ? second : first, 8) << 8 |
                             golden::turning_indices(3, turn) << 16);
      }
      blocks.push_back({block, code(format)});
    }
  }
}

void add_bptc_corners(golden::Format format, std::vector<CodedBlock>& blocks) {
  // The sweep's first and last blocks hold every header, and the reserved modes.
  for (std::uint32_t number = 0; number < 1024; ++number)
    blocks.push_back({sweep_block(format, number), code(format)});
  blocks.push_back({sweep_block(format, sweep_size(format) - 1), code(format)});
  if (format == golden::Format::bc7) {
    for (unsigned mode = 0; mode <= 8; ++mode) {
      for (const golden::BlockBits bits : {golden::BlockBits{0}, ~golden::BlockBits{0}})
        blocks.push_back({golden::with_bc7_mode(bits, mode, 0), code(format)});
    }
    return;
  }
  for (const golden::Bc6hMode& mode : golden::kBc6hModes) {
    for (unsigned pair = 0; pair < kCorners * kCorners; ++pair) {
      const auto field = [&](unsigned endpoint, unsigned, unsigned bits) {
        return corner_value(endpoint == 0 ? pair / kCorners : (pair + endpoint) % kCorners, bits);
      };
      blocks.push_back(
          {pack_bc6h(mode, golden::Random(mode.number, pair).bits(), field), code(format)});
    }
  }
}

CodedBlock random_block(unsigned code, golden::Random& random) {
  const auto format = golden::format_of_code(code);
  return {format ? biased_block(*format, random) : golden::block_of(random.bits()), code};
}

}  // namespace

Stimulus directed_stimulus(model::FormatSet formats) {
  const auto blocks = std::make_shared<std::vector<CodedBlock>>();
  golden::Random random(0);
  for (unsigned pair = 0; pair < 256; ++pair) {
    for (const unsigned code : {pair / 16, pair % 16})
      blocks->push_back(random_block(code, random));
  }
  for (const golden::Format format : formats_in(formats))
    (info(format).is_bptc() ? add_bptc_corners : add_palette_corners)(format, *blocks);
  return {"directed", blocks->size(), [blocks](std::uint64_t number) { return (*blocks)[number]; }};
}

Stimulus random_stimulus(model::FormatSet formats, std::uint64_t count, std::uint64_t seed) {
  return {"random", count, [list = formats_in(formats), seed](std::uint64_t number) {
            golden::Random random(seed, number);
            return random_block(
                random.chance(4) ? random.below(16) : code(list[random.below(list.size())]),
                random);
          }};
}

}  // namespace texdec::tb
