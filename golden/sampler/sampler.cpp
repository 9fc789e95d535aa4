#include "golden/sampler/sampler.hpp"

#include <utility>

#include "golden/formats/srgb.hpp"

namespace texdec::golden {
namespace {

using Colour = std::array<std::int64_t, 4>;

/// Empty for the border.
std::optional<std::int64_t> wrapped(std::int64_t index, std::int64_t size, Wrap mode) {
  const auto modulo = [&](std::int64_t period) { return (index % period + period) % period; };
  switch (mode) {
    case Wrap::repeat:
      return modulo(size);
    case Wrap::mirror:
      return std::min(modulo(2 * size), 2 * size - 1 - modulo(2 * size));
    case Wrap::clamp:
      return std::clamp<std::int64_t>(index, 0, size - 1);
    case Wrap::mirror_once:
      return std::min(index < 0 ? -1 - index : index, size - 1);
    case Wrap::border:
      break;
  }
  return index >= 0 && index < size ? std::optional(index) : std::nullopt;
}

/// One level of a texture.
class Level {
 public:
  Level(const Descriptor& texture, Profile profile, int number, const BlockSource& memory)
      : texture_(texture),
        layout_(info(static_cast<Format>(texture.format))),
        profile_(profile),
        extent_(Extent{texture.width, texture.height}.at_level(static_cast<std::uint32_t>(number))),
        address_(texture.level_address(static_cast<std::uint32_t>(number))),
        memory_(memory) {}

  /// In halves of a 16-bit unit. Each of the two blends is rounded to those, halves up.
  [[nodiscard]] Colour filtered(std::int64_t u, std::int64_t v, bool linear) {
    if (!linear) return mixed(texel(u * extent_.width >> 24, v * extent_.height >> 24), {}, 0, 128);
    const std::int64_t x = ((u * extent_.width + (1 << 15)) >> 16) - 128;
    const std::int64_t y = ((v * extent_.height + (1 << 15)) >> 16) - 128;
    const auto row = [&](std::int64_t at) {
      return mixed(texel(x >> 8, at), texel((x >> 8) + 1, at), x & 255, 128);
    };
    return mixed(row(y >> 8), row((y >> 8) + 1), y & 255, 256);
  }

 private:
  static Colour mixed(Colour first, const Colour& second, std::int64_t fraction,
                      std::int64_t divisor) {
    for (std::size_t channel = 0; channel < 4; ++channel) {
      const std::int64_t sum = (256 - fraction) * first[channel] + fraction * second[channel];
      first[channel] = (sum + divisor / 2) >> std::countr_zero(static_cast<std::uint64_t>(divisor));
    }
    return first;
  }

  Colour texel(std::int64_t x, std::int64_t y) {
    const auto column = wrapped(x, extent_.width, texture_.wrap_u);
    const auto row = wrapped(y, extent_.height, texture_.wrap_v);
    const bool is_inside = column && row;
    const Texel stored =
        is_inside ? fetch(static_cast<std::uint32_t>(*column), static_cast<std::uint32_t>(*row))
                  : texture_.border;
    Colour colour{};
    for (std::size_t channel = 0; channel < 4; ++channel) {
      colour[channel] = channel_value(layout_, stored[channel]);
      if (is_inside && layout_.channel_bytes() == 1)
        colour[channel] = texture_.srgb && channel < 3
                              ? std::lround(65535 * srgb_to_linear(stored[channel] / 255.0))
                              : 257 * stored[channel];
    }
    return colour;
  }

  Texel fetch(std::uint32_t x, std::uint32_t y) {
    const std::uint64_t number =
        std::uint64_t{y / layout_.height} * layout_.columns(extent_.width) + x / layout_.width;
    if (std::exchange(decoded_number_, number) != number) {
      const Block block = memory_(
          static_cast<std::uint32_t>(address_ + number * layout_.block_bytes), layout_.block_bytes);
      decoded_ = layout_.format == Format::rgba8 ? Texels{load_texel(4, block.data())}
                                                 : decode_block(layout_.format, profile_, block);
    }
    return decoded_[4 * (y % layout_.height) + x % layout_.width];
  }

  const Descriptor& texture_;
  const FormatInfo& layout_;
  Profile profile_;
  Extent extent_;
  std::uint64_t address_, decoded_number_ = UINT64_MAX;
  Texels decoded_{};
  const BlockSource& memory_;
};

}  // namespace

Sample sample(const Descriptor& texture, Profile profile, const SamplePoint& point,
              const BlockSource& memory) {
  const PixelFootprint pixel =
      point.gradients ? footprint_of(texture, *point.gradients) : PixelFootprint{};
  const int lod =
      std::clamp(pixel.lod + point.lod + texture.lod_bias, texture.min_lod, texture.max_lod);
  const int wanted = texture.mip == Mip::none    ? 0
                     : texture.mip == Mip::point ? (lod + 128) >> 8 << 8
                                                 : lod;
  const int held = std::clamp(wanted, 0, 256 * static_cast<int>(texture.levels - 1));
  Sample result{
      {}, lod <= 0 ? texture.mag_linear : texture.min_linear, pixel.taps, held % 256 == 0 ? 1 : 2};

  Colour sum{};
  for (int next = 0; next < result.levels; ++next) {
    Level level(texture, profile, held / 256 + next, memory);
    const int weight = (next == 0 ? 256 - held % 256 : held % 256) * 16 / pixel.taps;
    for (int tap = 0; tap < pixel.taps; ++tap) {
      // A tap's coordinates wrap at 32 bits.
      const Colour colour =
          level.filtered(static_cast<std::int32_t>(point.u + pixel.offset(tap, 0)),
                         static_cast<std::int32_t>(point.v + pixel.offset(tap, 1)), result.linear);
      for (std::size_t channel = 0; channel < 4; ++channel)
        sum[channel] += weight * colour[channel];
    }
  }
  for (std::size_t channel = 0; channel < 4; ++channel)
    result.colour[channel] = static_cast<std::uint16_t>((sum[channel] + 4096) >> 13);
  return result;
}

Texel sample(const Descriptor& texture, Profile profile, const SamplePoint& point, ByteView bytes) {
  return sample(texture, profile, point,
                [&](std::uint32_t address, std::size_t count) {
                  return block_of(bytes.subspan(address, count));
                })
      .colour;
}

}  // namespace texdec::golden
