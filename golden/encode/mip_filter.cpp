#include "golden/encode/mip_filter.hpp"

#include "golden/formats/srgb.hpp"

namespace texdec::golden {
namespace {

/// How much of source texel `from` lies under target texel `to`, in units of 1 / target_size.
double overlap(std::size_t from, std::size_t to, std::size_t source_size, std::size_t target_size) {
  return static_cast<double>(std::min((from + 1) * target_size, (to + 1) * source_size) -
                             std::max(from * target_size, to * source_size));
}

Texel mean(const Picture& source, const Picture& target, std::size_t x, std::size_t y,
           MipFilter filter) {
  std::array<double, 4> sums{};
  double area = 0;
  double colour_weight = 0;
  for (std::size_t row = y * source.height / target.height;
       row * target.height < (y + 1) * source.height; ++row) {
    for (std::size_t column = x * source.width / target.width;
         column * target.width < (x + 1) * source.width; ++column) {
      const Texel& texel = source.at(column, row);
      const double share = overlap(column, x, source.width, target.width) *
                           overlap(row, y, source.height, target.height);
      // The small addition keeps a colour where every texel is transparent.
      const double weight = filter.weigh_by_alpha ? share * (texel[3] + 1e-3) : share;
      for (std::size_t channel = 0; channel < 3; ++channel) {
        const double value = texel[channel] / 65535.0;
        sums[channel] += weight * (filter.srgb ? srgb_to_linear(value) : value);
      }
      sums[3] += share * texel[3];
      area += share;
      colour_weight += weight;
    }
  }
  Texel texel{0, 0, 0, static_cast<std::uint16_t>(std::lround(sums[3] / area))};
  for (std::size_t channel = 0; channel < 3; ++channel) {
    const double value = sums[channel] / colour_weight;
    texel[channel] = static_cast<std::uint16_t>(
        std::lround(65535 * (filter.srgb ? linear_to_srgb(value) : value)));
  }
  return texel;
}

}  // namespace

Picture halve(const Picture& picture, MipFilter filter) {
  Picture half{std::max(picture.width / 2, 1U), std::max(picture.height / 2, 1U)};
  half.texels.reserve(std::size_t{half.width} * half.height);
  for (std::size_t y = 0; y < half.height; ++y) {
    for (std::size_t x = 0; x < half.width; ++x)
      half.texels.push_back(mean(picture, half, x, y, filter));
  }
  return half;
}

}  // namespace texdec::golden
