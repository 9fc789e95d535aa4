// The directed and the random stimulus.
#include "golden/analysis/corners.hpp"
#include "tb/stimulus/biased_block.hpp"
#include "tb/stimulus/stimulus.hpp"

namespace texdec::tb {
namespace {

CodedBlock random_block(unsigned code, golden::Random& random) {
  const auto format = golden::format_of_code(code);
  return {format ? biased_block(*format, random) : golden::block_of(random.bits()), code};
}

}  // namespace

Stimulus directed_stimulus(model::FormatSet formats, bool any_code) {
  const auto blocks = std::make_shared<std::vector<CodedBlock>>();
  golden::Random random(0);
  for (unsigned pair = 0; pair < 256; ++pair) {
    if (!any_code && (formats >> pair / 16 & formats >> pair % 16 & 1) == 0) continue;
    for (const unsigned code : {pair / 16, pair % 16})
      blocks->push_back(random_block(code, random));
  }
  for (const golden::Format format : formats_in(formats)) {
    for (const golden::Block& block : corner_blocks(format))
      blocks->push_back({block, code(format)});
  }
  return {"directed", blocks->size(), [blocks](std::uint64_t number) { return (*blocks)[number]; }};
}

Stimulus random_stimulus(model::FormatSet formats, std::uint64_t count, std::uint64_t seed,
                         bool any_code) {
  return {"random", count, [list = formats_in(formats), seed, any_code](std::uint64_t number) {
            golden::Random random(seed, number);
            return random_block(random.chance(any_code ? 4 : 0)
                                    ? random.below(16)
                                    : code(list[random.below(list.size())]),
                                random);
          }};
}

}  // namespace texdec::tb
