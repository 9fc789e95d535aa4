#include "tb/bench/state_stimulus.hpp"

#include "golden/analysis/mobile_blocks.hpp"
#include "tb/stimulus/biased_block.hpp"

namespace texdec::tb {
namespace {

/// ASTC's 42 formats share one decoder, so one of them stands for all.
std::vector<golden::Format> formats_with_own_logic(const PortMap& map) {
  std::vector<golden::Format> formats = formats_in(map.formats);
  const auto astc =
      std::ranges::find_if(formats, [](golden::Format format) { return info(format).is_astc(); });
  if (astc != formats.end()) formats.erase(astc + 1, formats.end());
  return formats;
}

CodedBlock state_block(const golden::Block& bytes, golden::Format format) {
  return {.bytes = bytes, .code = code(format), .tests_state = true};
}

class LocalityList {
 public:
  LocalityList(const PortMap& map, std::uint64_t seed) : map_(map), random_(seed, 11) {
    for (const golden::Format format : formats_with_own_logic(map)) {
      add_bit_flips(format);
      add_texel_flips(format);
    }
    for (const golden::Format format : formats_in(map.formats)) add_format_changes(format);
    for (const std::size_t size : {1U, 2U, 3U, 5U, 9U, 17U, 33U}) add_working_set(size);
  }

  std::vector<CodedBlock> blocks;

 private:
  CodedBlock draw(golden::Format format) {
    golden::Block bytes = info(format).is_mobile() ? legal_mobile_block(format, random_)
                                                   : biased_block(format, random_);
    if (info(format).block_bytes == 8) golden::set_half(bytes, 8, random_.next());
    return state_block(bytes, format);
  }

  /// The largest difference between the two results, in the design's own steps.
  [[nodiscard]] unsigned contrast(const CodedBlock& first, const CodedBlock& second) const {
    const PortTexels one = map_.expected(golden::Profile::d3d9, first);
    const PortTexels other = map_.expected(golden::Profile::d3d9, second);
    unsigned largest = 0;
    for (std::size_t at = 0; at < 64; ++at) {
      const auto [low, high] =
          std::minmax({channel_of(one[at / 4], at % 4), channel_of(other[at / 4], at % 4)});
      largest = std::max(largest, high - low);
    }
    return largest;
  }

  /// Adds A, B, A. A stale result shows only if B's is another, so A is the best of several draws.
  template <class Change>
  void add_triple(golden::Format format, Change change) {
    constexpr int kLeastDraws = 4, kMostDraws = 64;
    CodedBlock best = draw(format);
    unsigned most = contrast(best, change(best));
    for (int draws = 1; draws < (most == 0 ? kMostDraws : kLeastDraws); ++draws) {
      const CodedBlock other = draw(format);
      if (const unsigned seen = contrast(other, change(other)); seen > most)
        std::tie(best, most) = std::pair(other, seen);
    }
    blocks.insert(blocks.end(), {best, change(best), best});
  }

  void add_bit_flips(golden::Format format) {
    const auto add = [&](golden::BlockBits flips) {
      add_triple(format, [&](CodedBlock block) {
        block.bytes = golden::block_of(golden::bits_of(block.bytes) ^ flips);
        return block;
      });
    };
    const std::size_t bits = 8 * info(format).block_bytes;
    for (std::size_t bit = 0; bit < bits; ++bit) add(golden::BlockBits{1} << bit);
    // Two flips cancel in a tag that folds the block's words together.
    for (std::size_t apart = 8; apart < bits; apart *= 2)
      add((golden::BlockBits{1} << apart | 1) << random_.below(bits - apart));
  }

  void add_texel_flips(golden::Format format) {
    for (int bit = 0; bit < map_.interface.request.part.bits(); ++bit) {
      const CodedBlock block = draw(format);
      CodedBlock moved = block;
      moved.texel_flips = static_cast<std::uint8_t>(1 << bit);
      blocks.insert(blocks.end(), {block, moved, block});
    }
  }

  void add_format_changes(golden::Format format) {
    const unsigned codes = map_.formats.is_wide() ? 256 : 16;
    for (unsigned other = 0; other < codes; ++other) {
      const bool is_neighbour = std::has_single_bit(other ^ code(format));
      const bool is_wanted =
          map_.decodes(other) ? other < code(format) && (is_neighbour || !info(format).is_astc())
                              : is_neighbour && map_.interface.is_core && !info(format).is_astc();
      if (!is_wanted) continue;
      add_triple(format, [&](const CodedBlock& block) {
        CodedBlock changed = block;
        changed.code = other;
        // The bits on the port stay, even if the two formats stand in different halves.
        if (map_.arranged(changed) != map_.arranged(block))
          std::rotate(changed.bytes.begin(), changed.bytes.begin() + 8, changed.bytes.end());
        return changed;
      });
    }
  }

  /// Random visits to so many blocks make the hits, misses and evictions of a cache of that size.
  void add_working_set(std::size_t size) {
    const std::vector<golden::Format> formats = formats_in(map_.formats);
    std::vector<CodedBlock> set;
    while (set.size() < size) set.push_back(draw(formats[random_.below(formats.size())]));
    for (std::size_t visit = 0; visit < 6 * size; ++visit)
      blocks.push_back(set[random_.below(size)]);
  }

  const PortMap& map_;
  golden::Random random_;
};

Stimulus stimulus_of(const std::string& name, std::vector<CodedBlock> list) {
  const auto blocks = std::make_shared<std::vector<CodedBlock>>(std::move(list));
  return {name, blocks->size(), [blocks](std::uint64_t number) { return (*blocks)[number]; }};
}

}  // namespace

Stimulus locality_stimulus(const PortMap& map, std::uint64_t seed) {
  return stimulus_of("locality", LocalityList(map, seed).blocks);
}

Stimulus with_locality(Stimulus stimulus, const PortMap& map, std::uint64_t seed) {
  constexpr std::uint64_t kPeriod = 96, kStretch = kPeriod / 8;
  if (stimulus.size < kPeriod) return stimulus;
  stimulus.block = [plain = stimulus.block,
                    locality = locality_stimulus(map, seed)](std::uint64_t number) {
    const std::uint64_t phase = number % kPeriod;
    if (phase < kPeriod - kStretch) return plain(number);
    return locality.block((number / kPeriod * kStretch + phase % kStretch) % locality.size);
  };
  return stimulus;
}

Stimulus power_up_stimulus(const PortMap& map, std::uint64_t seed) {
  golden::Random random(seed, 12);
  std::vector<CodedBlock> blocks;
  std::vector<PowerUp> states;
  const auto add = [&](golden::Format format, golden::BlockBits bits, PowerUp state) {
    blocks.push_back(state_block(golden::block_of(bits), format));
    blocks.back().texel_flips = static_cast<std::uint8_t>(bits & (map.parts() - 1));
    states.push_back(state);
  };
  for (const golden::Format format : formats_with_own_logic(map)) {
    for (const PowerUp state :
         {PowerUp::zeros, PowerUp::ones, PowerUp::flags_set, PowerUp::random}) {
      for (const golden::BlockBits bits :
           {golden::BlockBits{0}, ~golden::BlockBits{0}, random.bits()})
        add(format, bits, state);
    }
  }
  // A false hit needs about five registers to fall right, which one of these runs in 32 gives.
  constexpr int kUniformRuns = 160;
  const auto [lowest, highest] = std::ranges::minmax_element(
      map.interface.request.codes, {}, [](const auto& entry) { return entry.second; });
  for (int run = 0; run < kUniformRuns; ++run) {
    const bool is_high = run % 5 == 0;
    add(static_cast<golden::Format>((is_high ? highest : lowest)->first),
        is_high ? ~golden::BlockBits{0} : 0, PowerUp::uniform_registers);
  }
  Stimulus stimulus = stimulus_of("power-up", std::move(blocks));
  stimulus.power_up = [states](std::uint64_t number) { return states[number]; };
  return stimulus;
}

}  // namespace texdec::tb
