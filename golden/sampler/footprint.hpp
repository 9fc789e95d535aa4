// How large a pixel is in a texture, from its gradients.
#pragma once

#include "golden/sampler/descriptor.hpp"

namespace texdec::golden {

/// du/dx, dv/dx, du/dy and dv/dy, in Q8.24.
using Gradients = std::array<std::int32_t, 4>;

struct PixelFootprint {
  int lod = 0;  ///< In 256ths: that of one tap's share of the longer vector.
  int taps = 1;
  std::array<std::int64_t, 2> half_vector{};  ///< Of the longer one, in Q8.24.

  /// Of tap number `tap` from the pixel's centre, in u or v.
  [[nodiscard]] std::int64_t offset(int tap, std::size_t axis) const;
};

PixelFootprint footprint_of(const Descriptor& texture, const Gradients& gradients);

}  // namespace texdec::golden
