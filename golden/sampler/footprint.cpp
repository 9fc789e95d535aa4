#include "golden/sampler/footprint.hpp"

#include <cmath>

namespace texdec::golden {
namespace {

/// In 256ths, of a number known only by its first 7 bits. Those are taken to be followed by half a
/// unit, unless they are a power of two's. 0 counts as 1.
int coarse_log2(std::uint64_t number) {
  const int exponent = static_cast<int>(std::bit_width(number | 1)) - 1;
  const auto leading = static_cast<double>(number << 6 >> exponent);
  return 256 * exponent +
         (leading <= 64 ? 0 : static_cast<int>(std::lround(256 * (std::log2(leading + 0.5) - 6))));
}

/// log2 of a vector's length, from those of its components, whose ratio is known in steps of
/// 2^(1/32).
int log_of_length(int across, int down) {
  const int step = (across >= down ? across - down : down - across - 1) / 8;
  const double ratio = std::exp2(-(step + 0.5) / 32);
  const auto gain = static_cast<int>(std::lround(256 * std::log2(std::hypot(1.0, ratio))));
  return std::max(across, down) + (step < 128 ? std::min(gain, 127) : 0);
}

}  // namespace

std::int64_t PixelFootprint::offset(int tap, std::size_t axis) const {
  const std::int64_t half_step = half_vector[axis] >> std::countr_zero(static_cast<unsigned>(taps));
  return (2 * tap + 1) * half_step - half_vector[axis];
}

PixelFootprint footprint_of(const Descriptor& texture, const Gradients& gradients) {
  const auto in_texels = [&](std::size_t number) {
    return coarse_log2(static_cast<std::uint64_t>(std::abs(std::int64_t{gradients[number]}))) -
           24 * 256 + coarse_log2(number % 2 == 0 ? texture.width : texture.height);
  };
  const int along_x = log_of_length(in_texels(0), in_texels(1));
  const int along_y = log_of_length(in_texels(2), in_texels(3));
  const std::size_t longer = along_y > along_x ? 2 : 0;
  PixelFootprint found{
      std::max(along_x, along_y), 1, {gradients[longer] >> 1, gradients[longer + 1] >> 1}};
  // Each tap's share is halved until it is no longer than the other vector, or than a texel.
  const int enough = std::max(std::min(along_x, along_y), 0) + 256 / 16;
  for (; found.lod > enough && found.taps < 1 << texture.tap_bits; found.taps *= 2)
    found.lod -= 256;
  return found;
}

}  // namespace texdec::golden
