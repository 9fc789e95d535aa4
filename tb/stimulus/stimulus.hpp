// A stimulus is a numbered list of blocks. Each is computed from its number, so a run of any length
// takes no memory, and shards divide it exactly.
#pragma once

#include <functional>
#include <memory>
#include <string>

#include "golden/container/texture.hpp"
#include "tb/design/device.hpp"
#include "tb/stimulus/code_set.hpp"

namespace texdec::tb {

/// A block, and the tile of it that is asked for. So the bench always deals in 16 texels.
struct CodedBlock {
  golden::Block bytes{};
  unsigned code = 0;  ///< Reserved codes are stimulus too.
  unsigned tile = 0;
  bool is_counted = true;  ///< Not if another of its tiles counts for the block.
  /// The block tests the design's state. All 16 bytes are driven as they are, and its texels are
  /// asked for in step with those of its neighbours, with `texel_flips` inverted in their numbers.
  bool tests_state = false;
  std::uint8_t texel_flips = 0;

  /// "(5, 2)", in the whole block.
  [[nodiscard]] std::string place_of(std::size_t texel) const;

  bool operator==(const CodedBlock&) const = default;
};

/// The picture that a block is part of.
struct Frame {
  std::string name;
  std::uint64_t first_block;
  golden::Extent extent;  ///< With a larger footprint, as if each block filled its tiles.
  unsigned tiles_across = 1, tiles_down = 1;
};

struct Stimulus {
  std::string name;
  std::uint64_t size = 0;
  std::function<CodedBlock(std::uint64_t)> block;
  std::function<Frame(std::uint64_t)> surface_of{};  ///< Only textures have surfaces.
  /// If this is set, each block is the first after power-up, from the state that it gives.
  std::function<PowerUp(std::uint64_t)> power_up{};

  /// "wall.dds level 0, block (17, 3)" or "random block 41".
  [[nodiscard]] std::string locate(std::uint64_t number) const;
};

/// Every surface. The texture must not be packed.
Stimulus texture_stimulus(const std::string& name,
                          const std::shared_ptr<const golden::Texture>& texture);

/// Corner endpoints, every BC6H and BC7 header, and every change from one format code to another.
/// Without `any_code`, this and the next keep to the formats.
Stimulus directed_stimulus(CodeSet formats, bool any_code = true);

/// Mixed formats and some reserved codes, biased to equal, adjacent and extreme endpoints.
Stimulus random_stimulus(CodeSet formats, std::uint64_t count, std::uint64_t seed,
                         bool any_code = true);

/// The golden codec's sweep of each format.
Stimulus sweep_stimulus(CodeSet formats);

inline std::vector<golden::Format> formats_in(CodeSet formats) {
  std::vector<golden::Format> list;
  for (unsigned code = 0; code < golden::kCodes; ++code) {
    if (const auto format = golden::format_of_code(code); format && formats.has(code))
      list.push_back(*format);
  }
  return list;
}

/// "bc1, bc3". All footprints of a kind of ASTC are "astc_NxM".
std::string format_list(CodeSet formats);

inline golden::Profile golden_profile(const model::Config& config) {
  return static_cast<golden::Profile>(config.profile);
}

/// Part `index` of `count`. Parts of parts tile the whole too.
struct Shard {
  std::uint64_t index = 0, count = 1;

  [[nodiscard]] std::uint64_t begin(std::uint64_t size) const {
    return static_cast<std::uint64_t>(golden::BlockBits{size} * index / count);
  }
  [[nodiscard]] std::uint64_t end(std::uint64_t size) const {
    return Shard{index + 1, count}.begin(size);
  }
  [[nodiscard]] Shard part(std::uint64_t number, std::uint64_t parts) const {
    return {index * parts + number, count * parts};
  }
};

}  // namespace texdec::tb
