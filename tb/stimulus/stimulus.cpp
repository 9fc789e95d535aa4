#include "tb/stimulus/stimulus.hpp"

#include <fmt/core.h>

#include "golden/analysis/sweep.hpp"

namespace texdec::tb {
namespace {

struct BlockPlace {
  golden::SurfaceId surface;
  std::uint64_t within;
};

std::uint64_t blocks_in_level(const golden::Texture& texture, std::uint32_t level) {
  const golden::Extent extent = texture.extent.at_level(level);
  return extent.blocks() * extent.depth * texture.images();
}

BlockPlace place_of(const golden::Texture& texture, std::uint64_t number) {
  std::uint32_t level = 0;
  while (number >= blocks_in_level(texture, level)) number -= blocks_in_level(texture, level++);
  const golden::Extent extent = texture.extent.at_level(level);
  const std::uint64_t surface = number / extent.blocks();
  const auto image = static_cast<std::uint32_t>(surface / extent.depth);
  return {{level, image / texture.faces, image % texture.faces,
           static_cast<std::uint32_t>(surface % extent.depth)},
          number % extent.blocks()};
}

}  // namespace

std::string Stimulus::locate(std::uint64_t number) const {
  if (!surface_of) return fmt::format("{} block {}", name, number);
  const Frame frame = surface_of(number);
  const std::uint64_t columns = golden::blocks_across(frame.extent.width);
  return fmt::format("{}, block ({}, {})", frame.name, (number - frame.first_block) % columns,
                     (number - frame.first_block) / columns);
}

std::string format_list(model::FormatSet formats) {
  std::string names;
  for (const golden::Format format : formats_in(formats))
    names += (names.empty() ? "" : ", ") + std::string(info(format).name);
  return names;
}

std::vector<golden::Format> formats_in(model::FormatSet formats) {
  std::vector<golden::Format> list;
  for (const golden::FormatInfo& format : golden::kFormats) {
    if ((formats >> code(format.format) & 1) != 0) list.push_back(format.format);
  }
  return list;
}

Stimulus texture_stimulus(const std::string& name,
                          const std::shared_ptr<const golden::Texture>& texture) {
  std::uint64_t size = 0;
  for (std::uint32_t level = 0; level < texture->level_count(); ++level)
    size += blocks_in_level(*texture, level);
  const auto block = [texture](std::uint64_t number) {
    const auto [surface, within] = place_of(*texture, number);
    const std::size_t bytes = info(texture->format).block_bytes;
    return CodedBlock{golden::block_of(texture->blocks(surface).subspan(within * bytes, bytes)),
                      code(texture->format)};
  };
  const auto surface_of = [texture, name](std::uint64_t number) {
    const auto [surface, within] = place_of(*texture, number);
    std::string title = fmt::format("{} level {}", name, surface.level);
    if (texture->layers > 1) title += fmt::format(", layer {}", surface.layer);
    if (texture->faces > 1) title += fmt::format(", face {}", surface.face);
    if (texture->extent.depth > 1) title += fmt::format(", slice {}", surface.slice);
    return Frame{title, number - within, texture->extent.at_level(surface.level)};
  };
  return {name, size, block, surface_of};
}

Stimulus sweep_stimulus(model::FormatSet formats) {
  const auto list = formats_in(formats);
  std::uint64_t size = 0;
  for (const golden::Format format : list) size += sweep_size(format);
  return {
      "sweep", size, [list](std::uint64_t number) {
        auto format = list.begin();
        while (number >= sweep_size(*format)) number -= sweep_size(*format++);
        return CodedBlock{sweep_block(*format, static_cast<std::uint32_t>(number)), code(*format)};
      }};
}

}  // namespace texdec::tb
