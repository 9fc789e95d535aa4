#include "golden/analysis/identify.hpp"
#include "golden/image/png.hpp"
#include "golden/io/error.hpp"

namespace texdec::golden {
namespace {

std::uint16_t from_png(const FormatInfo& format, std::uint16_t sample, bool reduced) {
  if (format.channel == ChannelType::unorm8) return static_cast<std::uint16_t>(to_byte(sample));
  if (!format.signed_ramps()) return sample;
  return reduced ? widen_byte(format, to_byte(sample) - 128)
                 : static_cast<std::uint16_t>(sample - kSignedOffset);
}

TheirImage read_their_png(const std::filesystem::path& path, const Texture& texture,
                          Extent extent) {
  const FormatInfo& format = info(texture.format);
  if (format.channel == ChannelType::half)
    fail("{}: a PNG cannot hold BC6H's half floats: give a .raw file", path.string());
  Picture picture = read_png(path);
  if (picture.width != extent.width || picture.height != extent.height) {
    fail("{}: it is {}x{}, but the surface is {}x{}", path.string(), picture.width, picture.height,
         extent.width, extent.height);
  }
  TheirImage image{std::move(picture.texels),
                   format.channel_bytes() == 2 && picture.source_bits == 8, true};
  for (Texel& texel : image.texels) {
    for (std::uint16_t& channel : texel) channel = from_png(format, channel, image.reduced);
  }
  return image;
}

}  // namespace

TheirImage read_their_image(const std::filesystem::path& path, const Texture& texture,
                            SurfaceId surface) {
  texture.check_surface(surface);
  const Extent extent = texture.extent.at_level(surface.level);
  if (has_png_magic(read_file(path, 8))) return read_their_png(path, texture, extent);

  const FormatInfo& format = info(texture.format);
  const Bytes bytes = read_file(path);
  const std::size_t count = std::size_t{extent.width} * extent.height;
  TheirImage image{{},
                   format.ramps > 0 && format.channel_bytes() == 2 && bytes.size() == 4 * count};
  const std::size_t texel_bytes = image.reduced ? 4 : format.texel_bytes();
  if (bytes.size() != count * texel_bytes) {
    fail("{}: it is no PNG and has {} bytes, but {}x{} texels of {} as .raw have {}", path.string(),
         bytes.size(), extent.width, extent.height, format.name, count * texel_bytes);
  }
  for (std::size_t at = 0; at < bytes.size(); at += texel_bytes) {
    for (std::uint16_t& channel : image.texels.emplace_back(load_texel(texel_bytes, &bytes[at]))) {
      if (image.reduced)
        channel =
            widen_byte(format, format.signed_ramps() ? static_cast<std::int8_t>(channel) : channel);
    }
  }
  return image;
}

}  // namespace texdec::golden
