// The directed and the random stimulus.
#include "golden/analysis/corners.hpp"
#include "tb/stimulus/biased_block.hpp"
#include "tb/stimulus/stimulus.hpp"

namespace texdec::tb {
namespace {

CodedBlock random_block(unsigned code, golden::Random& random) {
  const auto format = golden::format_of_code(code);
  CodedBlock block{format ? biased_block(*format, random) : golden::block_of(random.bits()), code};
  if (format && info(*format).is_astc()) block.tile = nth_tile(info(*format), random.below(36));
  return block;
}

void add_changes_of_code(CodeSet formats, bool any_code, std::vector<CodedBlock>& blocks) {
  golden::Random random(0);
  for (unsigned pair = 0; pair < 256; ++pair) {
    if (!any_code && !(formats.has(pair / 16) && formats.has(pair % 16))) continue;
    for (const unsigned code : {pair / 16, pair % 16}) blocks.push_back(random_block(code, random));
  }
}

/// Of 8-bit codes: each one, each change between their sixteens, and every tile of each format.
void add_wide_codes(CodeSet formats, bool any_code, std::vector<CodedBlock>& blocks) {
  golden::Random random(1);
  std::array<std::vector<unsigned>, 6> sixteens;
  for (unsigned code = 0; code < 256; ++code) {
    if (!any_code && !formats.has(code)) continue;
    sixteens[std::min(code / 16, 5U)].push_back(code);
    for (unsigned tile = 0; tile < (formats.has(code) ? 16 : 1); ++tile) {
      CodedBlock block = random_block(code, random);
      block.tile = tile;
      if (any_code || texels_inside(info(static_cast<golden::Format>(code)), tile) != 0)
        blocks.push_back(block);
    }
  }
  for (unsigned pair = 0; pair < 3 * 36; ++pair) {
    for (const auto* codes : {&sixteens[pair / 6 % 6], &sixteens[pair % 6]}) {
      if (!codes->empty())
        blocks.push_back(random_block((*codes)[random.below(codes->size())], random));
    }
  }
}

}  // namespace

Stimulus directed_stimulus(CodeSet formats, bool any_code) {
  const auto blocks = std::make_shared<std::vector<CodedBlock>>();
  add_changes_of_code(formats, any_code, *blocks);
  if (formats.is_wide()) add_wide_codes(formats, any_code, *blocks);
  for (const golden::Format format : formats_in(formats)) {
    for (const golden::Block& block : corner_blocks(format))
      blocks->push_back({block, code(format), nth_tile(info(format), blocks->size())});
  }
  return {"directed", blocks->size(), [blocks](std::uint64_t number) { return (*blocks)[number]; }};
}

Stimulus random_stimulus(CodeSet formats, std::uint64_t count, std::uint64_t seed, bool any_code) {
  return {"random", count,
          [list = formats_in(formats), is_wide = formats.is_wide(), seed,
           any_code](std::uint64_t number) {
            golden::Random random(seed, number);
            CodedBlock block = random_block(random.chance(any_code ? 4 : 0)
                                                ? random.below(is_wide ? 256 : 16)
                                                : code(list[random.below(list.size())]),
                                            random);
            if (any_code && is_wide && random.chance(3)) block.tile = random.below(16);
            return block;
          }};
}

}  // namespace texdec::tb
