#include "golden/analysis/corners.hpp"

#include "golden/analysis/mobile_blocks.hpp"
#include "golden/analysis/sweep.hpp"
#include "golden/formats/colour_block.hpp"

namespace texdec::golden {
namespace {

using EndpointPair = std::array<unsigned, 2>;

/// Pairs whose order one bit decides: with no other difference, against one lower bit, and against
/// all of them. The other bits are random, and each pair also comes equal.
std::vector<EndpointPair> close_pairs(unsigned bits) {
  std::vector<EndpointPair> pairs;
  Random random(bits);
  const auto add = [&](unsigned deciding, unsigned against, unsigned rest) {
    rest &= ((1U << bits) - 1) & ~(deciding | against);
    pairs.push_back({rest | deciding, rest | against});
    pairs.push_back({rest | against, rest | deciding});
  };
  for (unsigned bit = 0; bit < bits; ++bit) {
    const unsigned rest = random.below(std::size_t{1} << bits);
    for (const unsigned others : {0U, ~0U, rest, ~rest}) {
      add(1U << bit, 0, others);
      pairs.push_back({pairs.back()[bit % 2], pairs.back()[bit % 2]});
    }
    add(1U << bit, (1U << bit) - 1, rest);
    for (unsigned lower = 0; lower < bit; ++lower)
      add(1U << bit, 1U << lower, random.below(std::size_t{1} << bits));
  }
  return pairs;
}

/// Each index stands at some texel, and moves on with `turn`.
Block palette_block(Format format, EndpointPair colours, EndpointPair ramp, unsigned turn) {
  const FormatInfo& layout = info(format);
  Block block{};
  set_half(block, 0, turning_indices(4, turn));
  if (layout.colour_at >= 0) {
    set_half(
        block, layout.colour_at,
        ColourBlock{static_cast<std::uint16_t>(colours[0]), static_cast<std::uint16_t>(colours[1]),
                    static_cast<std::uint32_t>(turning_indices(2, turn))}
            .pack());
  }
  for (unsigned number = 0; number < static_cast<unsigned>(layout.ramps); ++number) {
    set_half(block, static_cast<int>(8 * number),
             ramp[number] | ramp[1 - number] << 8 | turning_indices(3, turn) << 16);
  }
  return block;
}

std::vector<Block> palette_corners(Format format) {
  const auto colour = [](unsigned corner) {
    return corner_value(corner, 5) << 11 | corner_value(corner, 6) << 5 | corner_value(corner, 5);
  };
  std::vector<Block> blocks;
  for (unsigned pair = 0; pair < kCorners * kCorners; ++pair) {
    const unsigned first = pair / kCorners;
    const unsigned second = pair % kCorners;
    for (unsigned turn = 0; turn < (info(format).ramps > 0 ? 8 : 4); ++turn) {
      blocks.push_back(palette_block(format, {colour(first), colour(second)},
                                     {corner_value(first, 8), corner_value(second, 8)},
                                     4 * pair + turn));
    }
  }
  const auto colours = close_pairs(16);
  const auto ramps = close_pairs(8);
  for (unsigned at = 0; at < (info(format).colour_at >= 0 ? colours : ramps).size(); ++at)
    blocks.push_back(palette_block(format, colours[at], ramps[at % ramps.size()], at));
  return blocks;
}

std::vector<Block> bptc_corners(Format format) {
  // The sweep's first and last blocks hold every header, and the reserved modes.
  std::vector<Block> blocks{sweep_block(format, sweep_size(format) - 1)};
  for (std::uint32_t number = 0; number < 1024; ++number)
    blocks.push_back(sweep_block(format, number));
  if (format == Format::bc7) {
    for (unsigned mode = 0; mode <= 8; ++mode) {
      for (const BlockBits bits : {BlockBits{0}, ~BlockBits{0}})
        blocks.push_back(with_bc7_mode(bits, mode, 0));
    }
    return blocks;
  }
  for (const Bc6hMode& mode : kBc6hModes) {
    for (unsigned pair = 0; pair < kCorners * kCorners; ++pair) {
      const auto field = [&](unsigned endpoint, unsigned, unsigned bits) {
        return corner_value(endpoint == 0 ? pair / kCorners : (pair + endpoint) % kCorners, bits);
      };
      blocks.push_back(pack_bc6h(mode, Random(mode.number, pair).bits(), field));
    }
  }
  return blocks;
}

}  // namespace

unsigned corner_value(unsigned number, unsigned bits) {
  const unsigned sign = 1U << (bits - 1);
  return std::array{0U, 1U, sign - 1, sign, sign + 1, 2 * sign - 2, 2 * sign - 1}[number];
}

std::vector<Block> corner_blocks(Format format) {
  if (info(format).is_mobile()) return mobile_corners(format);
  return info(format).is_bptc() ? bptc_corners(format) : palette_corners(format);
}

}  // namespace texdec::golden
