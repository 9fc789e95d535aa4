#include "tb/sampler/scenes.hpp"

#include <cmath>
#include <numbers>

namespace texdec::tb {

int exact_lod(const std::array<double, 4>& gradients, const golden::Descriptor& texture) {
  const auto length = [&](std::size_t at) {
    return std::hypot(gradients[at] * texture.width, gradients[at + 1] * texture.height);
  };
  return static_cast<int>(
      std::lround(256 * std::clamp(std::log2(std::max(length(0), length(2))), -100.0, 100.0)));
}

std::optional<golden::SamplePoint> Scene::point(double x, double y,
                                                const golden::Descriptor& texture,
                                                bool with_gradients) const {
  const auto depth = [&](double at_x, double at_y) { return 1 + at_x * tilt_x + at_y * tilt_y; };
  if (depth(x, y) < 0.02) return std::nullopt;
  const double cosine = scale * std::cos(degrees * std::numbers::pi / 180);
  const double sine = scale * std::sin(degrees * std::numbers::pi / 180);
  const auto place = [&](double at_x, double at_y) {
    return std::array{
        (origin[0] + (cosine * at_x - sine * at_y) / depth(at_x, at_y)) / texture.width,
        (origin[1] + (sine * at_x + cosine * at_y) / depth(at_x, at_y)) / texture.height};
  };
  const auto [u, v] = place(x, y);
  const auto right = place(x + 1, y);
  const auto below = place(x, y + 1);
  const std::array gradients{right[0] - u, right[1] - v, below[0] - u, below[1] - v};
  // Coordinates wrap, which a repeating texture does not show.
  const auto fixed = [](double value) {
    return static_cast<std::int32_t>(std::llround(std::ldexp(value, 24)));
  };
  if (!with_gradients) return {{fixed(u), fixed(v), exact_lod(gradients, texture)}};
  golden::Gradients held{};
  std::ranges::transform(gradients, held.begin(),
                         [&](double value) { return fixed(std::clamp(value, -127.0, 127.0)); });
  return {{fixed(u), fixed(v), 0, held}};
}

}  // namespace texdec::tb
