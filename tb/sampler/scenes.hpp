// A textured plane, seen through a screen.
#pragma once

#include "golden/sampler/sampler.hpp"

namespace texdec::tb {

/// With (x, y) a pixel's centre, counted from the middle of the screen, the position in texels is
/// origin + scale * R(angle) * (x, y) / (1 + x * tilt_x + y * tilt_y).
struct Scene {
  std::string_view name;
  double scale, degrees;
  double tilt_x = 0, tilt_y = 0;
  std::array<double, 2> origin{301.3, 77.7};

  /// Its gradients come from the next pixels' positions; without `with_gradients`, its level of
  /// detail does. Empty beyond the horizon.
  [[nodiscard]] std::optional<golden::SamplePoint> point(double x, double y,
                                                         const golden::Descriptor& texture,
                                                         bool with_gradients) const;
};

/// Those of the benchmarks, for 640 x 480 pixels.
inline constexpr std::array<Scene, 9> kScenes{{{"0.25 at 30°", 0.25, 30},
                                               {"1 at 0°", 1, 0},
                                               {"1 at 30°", 1, 30},
                                               {"1 at 45°", 1, 45},
                                               {"1 at 90°", 1, 90},
                                               {"1.4 at 30°", 1.4, 30},
                                               {"1.9 at 30°", 1.9, 30},
                                               {"floor", 1.5, 20, 0, 1 / 270.0},
                                               {"wall", 1.5, 20, 1 / 360.0}}};

/// The level of detail that these gradients mean, in 256ths.
int exact_lod(const std::array<double, 4>& gradients, const golden::Descriptor& texture);

}  // namespace texdec::tb
