#include "golden/encode/encoder.hpp"

#include <atomic>
#include <cmath>
#include <thread>

#include "golden/encode/colour_fit.hpp"
#include "golden/encode/mip_filter.hpp"
#include "golden/encode/ramp_fit.hpp"
#include "golden/formats/srgb.hpp"
#include "golden/io/error.hpp"

namespace texdec::golden {
namespace {

/// sRGB colour is premultiplied in linear light, where a GPU blends it.
int premultiplied(std::uint32_t value, std::uint32_t alpha, bool srgb) {
  if (!srgb) return static_cast<int>((value * alpha + 32767) / 65535);
  return static_cast<int>(
      std::lround(65535 * linear_to_srgb(srgb_to_linear(value / 65535.0) * alpha / 65535)));
}

/// What the format should decode a picture's texel to, in the format's own units.
std::array<int, 4> target_of(const Texel& texel, const FormatInfo& format, bool premultiply,
                             bool srgb) {
  std::array<int, 4> target{};
  for (std::size_t channel = 0; channel < 4; ++channel) {
    int value = texel[channel];
    if (premultiply && channel < 3) value = premultiplied(texel[channel], texel[3], srgb);
    if (format.signed_ramps()) value = std::max(value - kSignedOffset, -32767);
    target[channel] = format.channel == ChannelType::unorm8 ? to_byte(value) : value;
  }
  return target;
}

std::uint64_t pack_explicit_alpha(const BlockTargets& targets, ExplicitAlpha method) {
  constexpr std::array kBayer{0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};
  std::uint64_t packed = 0;
  for (std::size_t texel = 0; texel < 16; ++texel) {
    const int alpha = targets.values[texel][3];
    const int bias = method == ExplicitAlpha::dither ? (34 * kBayer[texel] + 17) / 32 : 8;
    packed |= static_cast<std::uint64_t>(method == ExplicitAlpha::top_bits ? alpha >> 4
                                                                           : (alpha + bias) / 17)
              << (4 * texel);
  }
  return packed;
}

Block encode_block(const BlockTargets& targets, const EncodeOptions& options) {
  const Format format = options.format;
  const FormatInfo& layout = info(format);
  Block block{};
  if (layout.colour_at >= 0) {
    unsigned transparent = 0;
    for (std::size_t texel = 0; texel < 16 && format == Format::bc1; ++texel) {
      if (targets.values[texel][3] < options.alpha_threshold) transparent |= 1U << texel;
    }
    set_half(block, layout.colour_at,
             fit_colour(targets, transparent & targets.inside, format, options.profile).pack());
  }
  if (format == Format::bc2)
    set_half(block, 0, pack_explicit_alpha(targets, options.explicit_alpha));
  for (int ramp = 0; ramp < layout.ramps; ++ramp) {
    set_half(block, 8 * ramp,
             fit_ramp(targets, format == Format::bc3 ? 3 : static_cast<std::size_t>(ramp), format,
                      options.profile));
  }
  return block;
}

void encode_row(const Picture& picture, std::size_t row, const EncodeOptions& options,
                std::uint8_t* out) {
  const FormatInfo& layout = info(options.format);
  for (std::size_t column = 0; column < blocks_across(picture.width); ++column) {
    BlockTargets targets;
    for (std::size_t texel = 0; texel < 16; ++texel) {
      const std::size_t x = 4 * column + texel % 4;
      const std::size_t y = 4 * row + texel / 4;
      if (x >= picture.width || y >= picture.height) continue;
      targets.values[texel] =
          target_of(picture.at(x, y), layout, options.premultiply, options.srgb);
      targets.inside |= 1U << texel;
    }
    std::memcpy(out + column * layout.block_bytes, encode_block(targets, options).data(),
                layout.block_bytes);
  }
}

void append_level(const Picture& picture, const EncodeOptions& options, Texture& texture) {
  const std::size_t start = texture.bytes.size();
  const std::size_t rows = blocks_across(picture.height);
  const std::size_t row_bytes = blocks_across(picture.width) * info(options.format).block_bytes;
  texture.levels.push_back({start, rows * row_bytes});
  texture.bytes.resize(start + rows * row_bytes);

  std::atomic<std::size_t> next_row = 0;
  const auto work = [&] {
    for (std::size_t row = next_row++; row < rows; row = next_row++)
      encode_row(picture, row, options, &texture.bytes[start + row * row_bytes]);
  };
  const std::size_t threads = std::min<std::size_t>(
      rows, options.threads != 0 ? options.threads : std::thread::hardware_concurrency());
  std::vector<std::jthread> helpers;
  while (helpers.size() + 1 < threads) helpers.emplace_back(work);
  work();
}

struct SquaredError {
  double sum = 0, count = 0;

  void add(double difference) {
    sum += difference * difference;
    ++count;
  }
  [[nodiscard]] double psnr(double peak) const {
    return sum == 0 ? INFINITY : 10 * std::log10(peak * peak * count / sum);
  }
};

}  // namespace

void check_encodable(const EncodeOptions& options) {
  const FormatInfo& layout = info(options.format);
  if (layout.colour_at < 0 && layout.ramps == 0)
    fail("{} can be decoded but not encoded: the encoder writes bc1 to bc5", layout.name);
  if (options.srgb && layout.colour_at < 0) fail("{} has no sRGB form", layout.name);
}

Texture encode_texture(const Picture& picture, const EncodeOptions& options) {
  check_encodable(options);
  Texture texture;
  texture.format = options.format;
  texture.srgb = options.srgb;
  texture.premultiplied = options.premultiply;
  texture.extent = {picture.width, picture.height};
  texture.check_shape();
  append_level(picture, options, texture);

  const bool keeps_alpha = info(options.format).colour_at >= 0 &&
                           options.format != Format::bc1_rgb &&
                           (options.format != Format::bc1 || options.alpha_threshold > 0);
  Picture smaller;
  for (std::uint32_t level = 1; options.mips && level < texture.extent.full_chain(); ++level) {
    smaller =
        halve(level == 1 ? picture : smaller,
              {.srgb = options.srgb, .weigh_by_alpha = keeps_alpha && !options.separate_alpha});
    append_level(smaller, options, texture);
  }
  return texture;
}

Psnr measure_psnr(const Picture& picture, const Texture& texture, Profile profile) {
  const FormatInfo& layout = info(texture.format);
  const std::size_t colour_channels =
      layout.colour_at >= 0 ? 3 : static_cast<std::size_t>(layout.ramps);
  const ByteView blocks = texture.blocks({});
  const std::size_t columns = blocks_across(picture.width);
  SquaredError colour;
  SquaredError alpha;
  for (std::size_t number = 0; number < texture.extent.blocks(); ++number) {
    const Texels decoded = decode_block(texture.format, profile,
                                        block_of(blocks.subspan(number * layout.block_bytes)));
    for (std::size_t texel = 0; texel < 16; ++texel) {
      const std::size_t x = 4 * (number % columns) + texel % 4;
      const std::size_t y = 4 * (number / columns) + texel / 4;
      if (x >= picture.width || y >= picture.height) continue;
      const auto target = target_of(picture.at(x, y), layout, texture.premultiplied, texture.srgb);
      alpha.add(decoded[texel][3] - target[3]);
      if (texture.format == Format::bc1 && decoded[texel][3] == 0) continue;
      for (std::size_t channel = 0; channel < colour_channels; ++channel)
        colour.add(channel_value(layout, decoded[texel][channel]) - target[channel]);
    }
  }
  const bool has_alpha = layout.colour_at >= 0 && texture.format != Format::bc1_rgb;
  return {colour.psnr(layout.channel_bytes() == 1 ? 255 : 65535),
          has_alpha ? std::optional(alpha.psnr(255)) : std::nullopt};
}

}  // namespace texdec::golden
