#include "golden/sampler/descriptor.hpp"

#include "golden/io/error.hpp"

namespace texdec::golden {

std::uint64_t Descriptor::level_address(std::uint32_t level) const {
  const FormatInfo& layout = info(static_cast<Format>(format));
  std::uint64_t address = base;
  for (std::uint32_t before = 0; before < level; ++before)
    address += Extent{width, height}.at_level(before).bytes(layout);
  return address;
}

std::string Descriptor::problem() const {
  constexpr std::uint32_t kLongestSide = 8192;
  if (!enabled) return "the slot is off";
  const auto known = stored_format_of_code(format);
  if (!known) return fmt::format("{} is no format code", format);
  const FormatInfo& layout = info(*known);
  if (layout.is_astc()) return "the sampler does not decode ASTC";
  if (layout.channel == ChannelType::half) return "the sampler cannot filter BC6H's half floats";
  if (srgb && layout.channel_bytes() > 1) return fmt::format("{} has no sRGB form", layout.name);
  if (std::min(width, height) == 0 || std::max(width, height) > kLongestSide)
    return fmt::format("the size is {}x{}, but the sampler takes sides of 1 to {}", width, height,
                       kLongestSide);
  if (levels == 0 || levels > Extent{width, height}.full_chain())
    return fmt::format("{}x{} cannot have {} levels", width, height, levels);
  if (base % layout.block_bytes != 0)
    return fmt::format("the base is no multiple of {} bytes", layout.block_bytes);
  if (level_address(levels) > std::uint64_t{1} << 32) return "the texture ends beyond 4 GiB";
  if (std::max(wrap_u, wrap_v) > Wrap::mirror_once || mip > Mip::linear || tap_bits > 4)
    return "a wrap mode, the mip filter or the anisotropy is unknown";
  return min_lod > max_lod ? "the least level of detail is above the greatest" : "";
}

SampledTexture SampledTexture::of(const Texture& texture, SurfaceId image) {
  if (texture.extent.depth > 1) fail("it is a volume, and the sampler takes only 2D textures");
  SampledTexture made{{.width = texture.extent.width,
                       .height = texture.extent.height,
                       .levels = texture.level_count(),
                       .format = code(texture.format),
                       .srgb = texture.srgb},
                      {}};
  if (const std::string problem = made.descriptor.problem(); !problem.empty()) throw Error(problem);
  for (image.level = 0; image.level < texture.level_count(); ++image.level) {
    const ByteView blocks = texture.blocks(image);
    made.bytes.insert(made.bytes.end(), blocks.begin(), blocks.end());
  }
  return made;
}

}  // namespace texdec::golden
