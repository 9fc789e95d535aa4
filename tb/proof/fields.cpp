#include "tb/proof/fields.hpp"

#include <fmt/core.h>

#include <utility>

#include "golden/formats/bc6h.hpp"
#include "golden/formats/bc7.hpp"
#include "golden/formats/colour_block.hpp"

namespace texdec::tb {
namespace {

using golden::BlockBits;
using golden::Format;

template <class Low, class Count>
void add_field(Case& to, Low low, Count count) {
  for (int bit = 0; bit < static_cast<int>(count); ++bit)
    to.bits.push_back(static_cast<int>(low) + bit);
}

template <class Low, class Count>
Case indexed(std::string kind, Low low, Count count) {
  Case made{std::move(kind)};
  add_field(made, low, count);
  made.index_bits = made.bits.size();
  return made;
}

Literal has_four_colours(Graph& graph, const Bits& block) {
  return graph.greater({block.begin(), block.begin() + 16},
                       {block.begin() + 16, block.begin() + 32});
}

std::vector<Case> colour_cases(Format format, std::size_t texel, std::size_t channel) {
  const int at = 8 * info(format).colour_at;
  Case four = indexed("four colours", at + 32 + 2 * static_cast<int>(texel), 2);
  for (int end = 0; end < 2 && channel < 3; ++end)
    add_field(four, at + 16 * end + golden::kColourFields[channel].shift,
              golden::kColourFields[channel].bits);
  if (!is_bc1(format)) return {four};
  // The other channels' endpoints are as far apart as they can be, which keeps the mode wherever
  // these bits allow it.
  Case three = four;
  four.witness = 0xFFFF;
  four.holds = has_four_colours;
  three.kind = "three colours";
  three.witness = 0xFFFF0000;
  three.holds = [](Graph& graph, const Bits& block) { return has_four_colours(graph, block) ^ 1; };
  return {four, three};
}

/// In a list that starts at bit `start`, where each anchor's index is one bit short.
Case bptc_index(unsigned start, unsigned bits, golden::Partition partition, std::size_t texel) {
  const unsigned anchors = partition.anchors();
  const unsigned own_bits = bits - (anchors >> texel & 1);
  return indexed(
      fmt::format("{} of {} bits, subset {}", own_bits, bits, partition.subset(texel)),
      start + bits * texel - static_cast<unsigned>(std::popcount(anchors & ((1U << texel) - 1))),
      own_bits);
}

Case bc7_case(const Region& region, std::size_t texel, std::size_t channel) {
  const auto header = golden::Bc7Block::unpack(golden::block_of(region.value));
  if (header.mode == golden::Bc7Block::kReserved) return {"reserved"};
  const golden::Bc7Mode& mode = golden::kBc7Modes[header.mode];
  const std::size_t source = header.rotation == 0             ? channel
                             : channel == 3                   ? header.rotation - 1
                             : channel == header.rotation - 1 ? 3
                                                              : channel;
  const unsigned width = source < 3 ? mode.colour_bits : mode.alpha_bits;
  if (width == 0) return {"opaque"};
  const unsigned endpoints = 2 * mode.subsets;
  const unsigned colours_at =
      header.mode + 1 + mode.partition_bits + mode.rotation_bits + mode.selection_bits;
  const unsigned p_bits_at = colours_at + endpoints * (3 * mode.colour_bits + mode.alpha_bits);
  const unsigned indices_at =
      p_bits_at + endpoints * mode.endpoint_p_bits + mode.subsets * mode.shared_p_bits;
  Case made = mode.second_index_bits != 0 && (source == 3) != (header.selection != 0)
                  ? bptc_index(indices_at + 16 * mode.index_bits - 1, mode.second_index_bits,
                               header.partition, texel)
                  : bptc_index(indices_at, mode.index_bits, header.partition, texel);
  const unsigned subset = header.partition.subset(texel);
  made.kind += fmt::format(", {}, from {}", region.name, source);
  add_field(made, colours_at + endpoints * mode.colour_bits * source + 2 * subset * width,
            2 * width);
  add_field(made, p_bits_at + 2 * subset, 2 * mode.endpoint_p_bits);
  add_field(made, p_bits_at + subset, mode.shared_p_bits);
  return made;
}

Case bc6h_case(bool is_signed, const Region& region, std::size_t texel, std::size_t channel) {
  const auto header = golden::Bc6hBlock::unpack(golden::block_of(region.value), is_signed);
  if (header.mode == nullptr || channel == 3) return {"constant"};
  const golden::Bc6hMode& mode = *header.mode;
  const unsigned subset = header.partition.subset(texel);
  Case made = bptc_index(mode.subsets == 2 ? 82 : 65, header.index_bits, header.partition, texel);
  made.kind += ", " + region.name;
  unsigned at = mode.mode_bits();
  for (const golden::Bc6hRun& run : mode.runs) {
    if (run.channel == channel &&
        (run.endpoint / 2 == subset || (run.endpoint == 0 && mode.transformed)))
      add_field(made, at, run.count);
    at += run.count;
  }
  made.palette = [=](const golden::Block& block) {
    return golden::Bc6hBlock::unpack(block, is_signed).palette(subset, channel);
  };
  return made;
}

/// One for each value of `count` more bits from bit `at`.
void add_regions(const Region& whole, unsigned at, unsigned count, std::vector<Region>& regions) {
  for (BlockBits value = 0; value < 1U << count; ++value)
    regions.push_back(
        {whole.name, whole.mask | BlockBits{(1U << count) - 1} << at, whole.value | value << at});
}

}  // namespace

Bits block_literals(BlockBits block) {
  return joined(constant_bits(static_cast<std::uint64_t>(block), 64),
                constant_bits(static_cast<std::uint64_t>(block >> 64), 64));
}

BlockBits Case::block_with(std::uint64_t value) const {
  BlockBits block = witness;
  for (const int bit : bits) {
    block = (block & ~(BlockBits{1} << bit)) | BlockBits{value & 1} << bit;
    value >>= 1;
  }
  return filled(block);
}

bool Case::holds_for(BlockBits block) const {
  thread_local Graph constants;
  return holds == nullptr || holds(constants, block_literals(block)) == 1;
}

std::vector<Region> regions_of(Format format) {
  if (info(format).is_mobile()) return etc_regions(format);
  if (!info(format).is_bptc()) return {{}};
  std::vector<Region> regions;
  if (format == Format::bc7) {
    for (unsigned number = 0; number < 8; ++number) {
      const golden::Bc7Mode& mode = golden::kBc7Modes[number];
      add_regions({fmt::format("mode {}", number), (2U << number) - 1, 1U << number}, number + 1,
                  mode.partition_bits + mode.rotation_bits + mode.selection_bits, regions);
    }
    regions.push_back({"reserved mode", 0xFF, 0});
    return regions;
  }
  for (unsigned number = 0; number < 32; ++number) {
    if (number % 4 < 2 && number > 1) continue;
    add_regions({fmt::format("mode {}", number), number < 2 ? 3U : 31U, number}, 77,
                number % 4 == 3 ? 0 : 5, regions);
  }
  return regions;
}

std::vector<Case> cases_of(Format format, const Region& region, std::size_t texel,
                           std::size_t channel) {
  const golden::FormatInfo& layout = info(format);
  if (layout.is_mobile()) return etc_cases(format, region, texel, channel);
  if (layout.is_bptc()) {
    Case made = format == Format::bc7 ? bc7_case(region, texel, channel)
                                      : bc6h_case(format == Format::bc6hs, region, texel, channel);
    made.witness = region.value;
    return {made};
  }
  if (layout.colour_at >= 0 && (channel < 3 || is_bc1(format)))
    return colour_cases(format, texel, channel);
  if (format == Format::bc2) return {indexed("explicit alpha", 4 * texel, 4)};
  const std::size_t ramp = format == Format::bc3 ? 0 : channel;
  if (std::cmp_greater_equal(ramp, layout.ramps)) return {{"constant"}};
  Case made = indexed("ramp", 64 * ramp + 16 + 3 * texel, 3);
  add_field(made, 64 * ramp, 16);
  return {made};
}

}  // namespace texdec::tb
