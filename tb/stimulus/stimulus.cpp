#include "tb/stimulus/stimulus.hpp"

#include <fmt/core.h>

#include "golden/analysis/sweep.hpp"

namespace texdec::tb {
namespace {

struct BlockPlace {
  golden::SurfaceId surface;
  std::uint64_t within;
};

/// A surface's tiles are numbered in rows, as if they were blocks of this size.
golden::Extent tiled_extent(const golden::Texture& texture, std::uint32_t level) {
  const golden::FormatInfo& format = info(texture.format);
  const golden::Extent extent = texture.extent.at_level(level);
  if (format.width == 4) return extent;
  return {4 * tiles_across(format) * format.columns(extent.width),
          4 * tiles_down(format) * format.rows(extent.height), extent.depth};
}

std::uint64_t blocks_in_level(const golden::Texture& texture, std::uint32_t level) {
  const golden::Extent extent = tiled_extent(texture, level);
  return extent.blocks() * extent.depth * texture.images();
}

BlockPlace place_of(const golden::Texture& texture, std::uint64_t number) {
  std::uint32_t level = 0;
  while (number >= blocks_in_level(texture, level)) number -= blocks_in_level(texture, level++);
  const golden::Extent extent = tiled_extent(texture, level);
  const std::uint64_t surface = number / extent.blocks();
  const auto image = static_cast<std::uint32_t>(surface / extent.depth);
  return {{level, image / texture.faces, image % texture.faces,
           static_cast<std::uint32_t>(surface % extent.depth)},
          number % extent.blocks()};
}

}  // namespace

std::string CodedBlock::place_of(std::size_t texel) const {
  const auto [x, y] = golden::place_in_block(tile, texel);
  return fmt::format("({}, {})", x, y);
}

std::string Stimulus::locate(std::uint64_t number) const {
  if (!surface_of) return fmt::format("{} block {}", name, number);
  const Frame frame = surface_of(number);
  const std::uint64_t columns = golden::blocks_across(frame.extent.width);
  return fmt::format("{}, block ({}, {})", frame.name,
                     (number - frame.first_block) % columns / frame.tiles_across,
                     (number - frame.first_block) / columns / frame.tiles_down);
}

std::string format_list(CodeSet formats) {
  std::string names;
  for (const golden::Format format : formats_in(formats)) {
    std::string name(info(format).name);
    bool is_whole_kind = info(format).is_astc();
    for (unsigned footprint = 0; footprint < golden::kFootprints; ++footprint)
      is_whole_kind = is_whole_kind && formats.has(code(format) / 16 * 16 + footprint);
    if (is_whole_kind && code(format) % 16 != 0) continue;
    names += (names.empty() ? "" : ", ") +
             (is_whole_kind ? name.replace(name.find("4x4"), 3, "NxM") : name);
  }
  return names;
}

Stimulus texture_stimulus(const std::string& name,
                          const std::shared_ptr<const golden::Texture>& texture) {
  std::uint64_t size = 0;
  for (std::uint32_t level = 0; level < texture->level_count(); ++level)
    size += blocks_in_level(*texture, level);
  const auto block = [texture](std::uint64_t number) {
    const auto [surface, within] = place_of(*texture, number);
    const golden::FormatInfo& format = info(texture->format);
    const std::uint64_t columns =
        golden::blocks_across(tiled_extent(*texture, surface.level).width);
    const auto [across, down] = std::pair(tiles_across(format), tiles_down(format));
    const std::uint64_t stored =
        within / columns / down * (columns / across) + within % columns / across;
    const auto tile = static_cast<unsigned>(within / columns % down * 4 + within % across);
    return CodedBlock{golden::block_of(texture->blocks(surface).subspan(stored * format.block_bytes,
                                                                        format.block_bytes)),
                      code(format.format), tile, tile == 0};
  };
  const auto surface_of = [texture, name](std::uint64_t number) {
    const auto [surface, within] = place_of(*texture, number);
    std::string title = fmt::format("{} level {}", name, surface.level);
    if (texture->layers > 1) title += fmt::format(", layer {}", surface.layer);
    if (texture->faces > 1) title += fmt::format(", face {}", surface.face);
    if (texture->extent.depth > 1) title += fmt::format(", slice {}", surface.slice);
    return Frame{title, number - within, tiled_extent(*texture, surface.level),
                 tiles_across(info(texture->format)), tiles_down(info(texture->format))};
  };
  return {name, size, block, surface_of};
}

Stimulus sweep_stimulus(CodeSet formats) {
  const auto list = formats_in(formats);
  std::uint64_t size = 0;
  for (const golden::Format format : list) size += sweep_size(format);
  return {"sweep", size, [list](std::uint64_t number) {
            auto format = list.begin();
            while (number >= sweep_size(*format)) number -= sweep_size(*format++);
            return CodedBlock{sweep_block(*format, static_cast<std::uint32_t>(number)),
                              code(*format), nth_tile(info(*format), number)};
          }};
}

}  // namespace texdec::tb
