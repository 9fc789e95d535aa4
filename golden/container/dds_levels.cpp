#include "golden/container/dds_levels.hpp"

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

/// One image with all its levels. The place of the second image depends on this.
struct Chain {
  std::uint32_t levels;
  SliceBytes slice = nullptr;  ///< Null for whole blocks.

  /// Of the first `count` levels.
  [[nodiscard]] std::uint64_t bytes(const Texture& texture, std::uint32_t count) const {
    std::uint64_t total = 0;
    for (std::uint32_t level = 0; level < count; ++level) {
      const Extent extent = texture.extent.at_level(level);
      const FormatInfo& format = info(texture.format);
      total += (slice != nullptr ? slice(extent.width, extent.height, format.block_bytes)
                                 : extent.bytes(format)) *
               extent.depth;
    }
    return total;
  }
  [[nodiscard]] std::uint64_t bytes(const Texture& texture) const { return bytes(texture, levels); }
};

std::optional<Chain> exact_chain(Texture& texture, std::uint32_t declared, std::uint64_t payload) {
  const std::uint32_t possible = std::min(declared, texture.extent.full_chain());
  const auto fits = [&](const Chain& chain) {
    return chain.levels < 32 && payload % texture.images() == 0 &&
           payload / texture.images() == chain.bytes(texture);
  };
  for (const Chain chain : {Chain{declared}, Chain{possible}}) {
    if (fits(chain)) return chain;
  }
  if (texture.faces == 6 && texture.layers % 6 == 0 &&
      payload / Chain{possible}.bytes(texture) == texture.layers) {
    texture.warnings.push_back(
        fmt::format("the array size {} counts faces, not cubes: the file holds {} cube(s)",
                    texture.layers, texture.layers / 6));
    texture.layers /= 6;
    return Chain{possible};
  }
  for (std::uint32_t levels = 1; levels <= texture.extent.full_chain(); ++levels) {
    if (!fits({levels})) continue;
    if (levels > declared && texture.images() > 1)
      texture.warnings.push_back(fmt::format(
          "{} level(s) are declared, but each image is stored with {}", declared, levels));
    return Chain{levels};
  }
  for (const SliceBytes slice : kShortSlices) {
    const Chain chain{possible, slice};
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
  const Chain chain{holds_declared ? declared : std::min(declared, texture.extent.full_chain())};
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

}  // namespace dds

void place_dds_levels(Texture& texture, std::uint32_t declared, std::uint64_t start,
                      std::uint64_t payload) {
  using namespace dds;
  const std::uint32_t wanted = texture.usable_levels(declared);
  const auto exact = exact_chain(texture, declared, payload);
  const Chain chain = exact ? *exact : declared_chain(texture, declared, payload);
  const std::uint64_t stride = chain.bytes(texture);
  for (std::uint32_t level = 0; level < std::min(wanted, chain.levels); ++level) {
    const std::uint64_t begin = chain.bytes(texture, level);
    const std::uint64_t end = chain.bytes(texture, level + 1);
    if (end - begin != texture.image_bytes(level) ||
        stride * (texture.images() - 1) + end > payload)
      break;
    texture.levels.push_back({start + begin, stride});
  }
  texture.note_missing_levels(wanted, payload);
}

}  // namespace texdec::golden
