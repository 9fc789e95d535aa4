#include "golden/container/dds_levels.hpp"

#include <functional>

#include "golden/container/slice_layout.hpp"
#include "golden/io/error.hpp"

namespace texdec::golden {
namespace dds {

/// The bytes that a writer gives a slice of width x height texels.
using SliceBytes = std::uint64_t (*)(std::uint64_t width, std::uint64_t height,
                                     std::uint64_t block_bytes);

/// How writers have failed to round a level up to whole blocks.
constexpr std::array<SliceBytes, 5> kShortSlices{
    [](std::uint64_t w, std::uint64_t h, std::uint64_t block) { return w * h * block / 16; },
    [](std::uint64_t w, std::uint64_t h, std::uint64_t block) { return (w * h * block + 15) / 16; },
    [](std::uint64_t w, std::uint64_t h, std::uint64_t block) {
      return std::max(w * h * block / 16, block);
    },
    [](std::uint64_t w, std::uint64_t h, std::uint64_t block) { return w / 4 * (h / 4) * block; },
    [](std::uint64_t w, std::uint64_t h, std::uint64_t block) {
      return std::max<std::uint64_t>(w / 4, 1) * std::max<std::uint64_t>(h / 4, 1) * block;
    }};

/// Slices that may be larger than their blocks.
struct Padding {
  std::function<SliceLayout(std::uint32_t level)> layout;
  std::string_view warning{};  ///< Empty if the header states the padding.
};

/// One image with all its levels. The place of the second image depends on this.
struct Chain {
  std::uint32_t levels;
  SliceBytes short_slice = nullptr;
  std::optional<Padding> padding{};

  [[nodiscard]] SliceLayout layout(const Texture& texture, std::uint32_t level) const {
    return padding ? padding->layout(level) : texture.tight_layout(level);
  }
  /// Of the first `count` levels.
  [[nodiscard]] std::uint64_t bytes(const Texture& texture, std::uint32_t count) const {
    std::uint64_t total = 0;
    for (std::uint32_t level = 0; level < count; ++level) {
      const Extent extent = texture.extent.at_level(level);
      total += (short_slice != nullptr
                    ? short_slice(extent.width, extent.height, info(texture.format).block_bytes)
                    : layout(texture, level).bytes()) *
               extent.depth;
    }
    return total;
  }
  [[nodiscard]] std::uint64_t bytes(const Texture& texture) const { return bytes(texture, levels); }
};

/// Graphics APIs align a row to a few hundred bytes at most. This bound is far above that, and
/// keeps a chain's size within 64 bits.
constexpr std::uint64_t kMaxRowPadding = 65536;

bool is_padded_pitch(const Texture& texture, std::uint64_t pitch) {
  const std::uint64_t row = texture.tight_layout(0).pitch;
  return pitch > row && pitch - row <= kMaxRowPadding;
}

Padding rounded_levels(const Texture& texture) {
  return {[&texture](std::uint32_t level) { return rounded_chain(texture, level); },
          kRoundedChainWarning};
}

/// The paddings that writers are known to use, likeliest first.
std::vector<Padding> known_paddings(const Texture& texture, std::uint64_t pitch) {
  std::vector<Padding> paddings;
  const auto aligned = [&texture](std::uint64_t alignment) {
    return [&texture, alignment](std::uint32_t level) {
      return aligned_rows(texture, level, alignment);
    };
  };
  if (is_padded_pitch(texture, pitch)) {
    // The header has only level 0's pitch. The other levels have its alignment, or else the same
    // pitch, half the previous one, or no padding.
    for (std::uint64_t alignment = 2; pitch % alignment == 0; alignment *= 2) {
      if (aligned_rows(texture, 0, alignment).pitch == pitch)
        paddings.push_back({aligned(alignment)});
    }
    for (const std::uint32_t shift_a_level : {0U, 1U, 32U}) {
      paddings.push_back({[&texture, pitch, shift_a_level](std::uint32_t level) {
        const SliceLayout tight = texture.tight_layout(level);
        return SliceLayout{std::max(tight.pitch, pitch >> std::min(shift_a_level * level, 32U)),
                           tight.rows};
      }});
    }
  }
  paddings.push_back({aligned(4), "its rows are padded to multiples of 4 bytes"});
  paddings.push_back(rounded_levels(texture));
  return paddings;
}

/// The chain of the declared levels that takes exactly `payload` bytes in `images` images.
std::optional<Chain> whole_chain(Texture& texture, std::uint32_t declared, std::uint64_t pitch,
                                 std::uint64_t payload, std::uint64_t images) {
  if (payload % images != 0) return std::nullopt;
  std::vector<std::optional<Padding>> paddings{std::nullopt};
  std::ranges::copy(known_paddings(texture, pitch), std::back_inserter(paddings));
  for (const std::optional<Padding>& padding : paddings) {
    for (const std::uint32_t levels : {declared, std::min(declared, texture.extent.full_chain())}) {
      Chain chain{levels, nullptr, padding};
      if (levels >= 32 || chain.bytes(texture) != payload / images) continue;
      if (padding && !padding->warning.empty()) texture.warnings.emplace_back(padding->warning);
      return chain;
    }
  }
  return std::nullopt;
}

std::optional<Chain> exact_chain(Texture& texture, std::uint32_t declared, std::uint64_t pitch,
                                 std::uint64_t payload) {
  if (auto chain = whole_chain(texture, declared, pitch, payload, texture.images())) return chain;
  const std::uint32_t possible = std::min(declared, texture.extent.full_chain());
  if (texture.faces == 6 && texture.layers % 6 == 0) {
    auto chain = whole_chain(texture, declared, pitch, payload, texture.layers);
    if (chain || payload / Chain{possible}.bytes(texture) == texture.layers) {
      texture.warnings.push_back(
          fmt::format("the array size {} counts faces, not cubes: the file holds {} cube(s)",
                      texture.layers, texture.layers / 6));
      texture.layers /= 6;
      return chain.value_or(Chain{possible});
    }
  }
  const auto fits = [&](const Chain& chain) {
    return payload % texture.images() == 0 && payload / texture.images() == chain.bytes(texture);
  };
  for (std::uint32_t levels = 1; levels <= texture.extent.full_chain(); ++levels) {
    if (!fits({levels})) continue;
    if (levels > declared && texture.images() > 1)
      texture.warnings.push_back(fmt::format(
          "{} level(s) are declared, but each image is stored with {}", declared, levels));
    return Chain{levels};
  }
  for (const SliceBytes slice : kShortSlices) {
    Chain chain{possible, slice};
    if (info(texture.format).is_astc() || !fits(chain) ||
        chain.bytes(texture, 1) != texture.image_bytes(0))
      continue;
    texture.warnings.emplace_back("its writer did not round the small levels up to whole blocks");
    return chain;
  }
  return std::nullopt;
}

/// For a size that no known layout has. Drops the layers that the file lacks.
Chain declared_chain(Texture& texture, std::uint32_t declared, std::uint64_t payload) {
  const bool holds_declared =
      declared < 32 && payload / texture.images() >= Chain{declared}.bytes(texture);
  Chain chain{holds_declared ? declared : std::min(declared, texture.extent.full_chain())};
  if (texture.images() == 1) return chain;
  const std::uint64_t stride = chain.bytes(texture);
  const std::string doubt = fmt::format(
      "its header needs {} bytes of blocks, but {} are there, and no known layout has that size: "
      "the surfaces after the first face or layer are in doubt",
      stride * texture.images(), payload);

  // A cut inside the last image's levels limits those of all.
  if (payload < stride * (texture.images() - 1) + texture.image_bytes(0)) {
    const std::uint64_t whole_layers = payload / (stride * texture.faces);
    if (whole_layers == 0)
      fail("the file is cut short: its first layer needs {} bytes, but {} are there",
           stride * texture.faces, payload);
    texture.warnings.push_back(
        fmt::format("{} of {} layers are whole: layers from {} on are missing from the file",
                    whole_layers, texture.layers, whole_layers));
    texture.layers = static_cast<std::uint32_t>(whole_layers);
  }
  if (texture.images() > 1) texture.warnings.push_back(doubt);
  return chain;
}

/// The size of a lone slice whose last row has no padding, as in a copy from a GPU.
std::uint64_t size_to_last_block(const Texture& texture, std::uint64_t pitch) {
  const SliceLayout tight = texture.tight_layout(0);
  return pitch * (tight.rows - 1) + tight.pitch;
}

/// For a size that no known layout has: spare bytes may follow a padded layout too.
void warn_of_possible_padding(Texture& texture, std::uint32_t levels, std::uint64_t pitch,
                              std::uint64_t payload) {
  if (const SliceLayout tight = texture.tight_layout(0);
      tight.rows > 1 && is_padded_pitch(texture, pitch) &&
      (texture.format == Format::rgba8 || pitch % texture.stored_block_bytes() == 0) &&
      payload >= size_to_last_block(texture, pitch)) {
    texture.warnings.push_back(
        fmt::format("its header gives a pitch of {} bytes, which the file's size does not confirm: "
                    "the rows are read {} bytes apart",
                    pitch, tight.pitch));
  }
  const std::uint64_t rounded = Chain{levels, nullptr, rounded_levels(texture)}.bytes(texture);
  if (rounded > Chain{levels}.bytes(texture) && payload / texture.images() >= rounded)
    texture.warnings.emplace_back(
        "it has spare bytes, so its writer may have rounded each level up to whole blocks before "
        "halving it: the small levels are in doubt");
}

}  // namespace dds

void place_dds_levels(Texture& texture, std::uint32_t declared, std::uint32_t pitch,
                      std::uint64_t start, std::uint64_t payload) {
  using namespace dds;
  const std::uint32_t wanted = texture.usable_levels(declared);
  const auto exact = exact_chain(texture, declared, pitch, payload);
  if (!exact && wanted * texture.images() * texture.extent.depth == 1 &&
      is_padded_pitch(texture, pitch) && payload == size_to_last_block(texture, pitch)) {
    texture.levels.push_back({start, payload, 0, SliceLayout{pitch, texture.tight_layout(0).rows}});
    return;
  }
  if (!exact) warn_of_possible_padding(texture, wanted, pitch, payload);
  const Chain chain = exact ? *exact : declared_chain(texture, declared, payload);
  const std::uint64_t stride = chain.bytes(texture);
  for (std::uint32_t level = 0; level < std::min(wanted, chain.levels); ++level) {
    const std::uint64_t begin = chain.bytes(texture, level);
    const std::uint64_t end = chain.bytes(texture, level + 1);
    if ((chain.short_slice != nullptr && end - begin != texture.image_bytes(level)) ||
        stride * (texture.images() - 1) + end > payload)
      break;
    texture.levels.push_back({start + begin, stride, 0, chain.layout(texture, level)});
  }
  texture.note_missing_levels(wanted, payload);
}

}  // namespace texdec::golden
