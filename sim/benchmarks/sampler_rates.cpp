// Prints, as JSON, the model's samples a clock and bytes a sample on each scene:
//   texdec_sampler_rates LATENCY CACHE_BLOCKS point|linear
#include <fmt/core.h>

#include "tb/portmap/core_ports.hpp"
#include "tb/sampler/scenes.hpp"
#include "tb/sampler/session.hpp"

int main(int count, char** words) {
  using namespace texdec;
  try {
    if (count != 4)
      throw std::invalid_argument("usage: texdec_sampler_rates LATENCY CACHE_BLOCKS point|linear");
    model::Config config = model::Config::sampler();
    config.cache_blocks = std::stoi(words[2]);
    const tb::SamplerPorts ports(config, tb::core_ports(config));
    golden::SampledTexture texture{{.width = 1024, .height = 1024, .levels = 11}, {}};
    texture.descriptor.mip =
        std::string_view(words[3]) == "point" ? golden::Mip::point : golden::Mip::linear;
    texture.bytes.resize(texture.descriptor.level_address(11));

    constexpr int kWidth = 640;
    constexpr int kSamples = kWidth * 480;
    for (const tb::Scene& scene : tb::kScenes) {
      const auto model = tb::sampler_model(config, ports.ports);
      tb::SamplerSession session(ports, *model, texture,
                                 static_cast<unsigned>(std::stoul(words[1])));
      int pixel = 0;
      session.run(
          [&] {
            const auto [y, x] = std::div(pixel++, kWidth);
            return pixel > kSamples ? std::nullopt
                                    : scene.point(x - 319.5, y - 239.5, texture.descriptor, false);
          },
          [](const golden::Texel&) {});
      fmt::print("{{\"scene\": \"{}\", \"rate\": {}, \"bytes\": {}}}\n", scene.name,
                 kSamples / static_cast<double>(session.cycles()),
                 static_cast<double>(session.bytes_read()) / kSamples);
    }
    return 0;
  } catch (const std::exception& error) {
    std::fputs(error.what(), stderr);
    return 2;
  }
}
