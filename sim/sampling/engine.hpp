// What `sample` and `render` share: the sampler's state as options, and the three engines.
#pragma once

#include "golden/sampler/sampler.hpp"
#include "sim/cli/config_options.hpp"
#include "sim/cli/json.hpp"

namespace texdec::sim {

using PointSource = std::function<std::optional<golden::SamplePoint>()>;

class SamplingOptions {
 public:
  void declare(Arguments& arguments);

  /// Gives the texture's descriptor the state. Throws golden::Error.
  void apply(golden::Descriptor& descriptor) const;
  [[nodiscard]] bool is_anisotropic() const { return state_.tap_bits > 0; }
  [[nodiscard]] bool prints_json() const { return as_json_; }
  [[nodiscard]] golden::SurfaceId image() const { return image_; }

  /// Gives each point's colour in order, and returns the run's figures.
  Json run(const std::string& file, const golden::SampledTexture& texture, bool with_gradients,
           const PointSource& next_point,
           const std::function<void(const golden::Texel&)>& on_colour) const;
  /// One line, or the JSON.
  void report(const std::string& output, const Json& figures) const;

 private:
  enum class Engine : std::uint8_t { golden, model, rtl };

  Engine engine_ = Engine::golden;
  ConfigOptions configuration_;
  golden::Descriptor state_;
  golden::SurfaceId image_;
  std::optional<bool> linear_, mag_linear_, min_linear_;
  std::array<double, 4> border_{};
  unsigned latency_ = 100;
  bool as_json_ = false;
};

}  // namespace texdec::sim
