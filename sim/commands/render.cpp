#include "golden/formats/srgb.hpp"
#include "golden/image/image_writer.hpp"
#include "golden/io/error.hpp"
#include "sim/cli/console.hpp"
#include "sim/cli/texture_options.hpp"
#include "sim/commands/commands.hpp"
#include "sim/sampling/engine.hpp"
#include "tb/sampler/scenes.hpp"

namespace texdec::sim {
namespace {

/// The floor's far edge is the top of the picture, at 16 times the distance of its middle.
tb::Scene floor_for(const golden::Extent& screen, const golden::Descriptor& texture) {
  return {"floor",
          2.0 * texture.width / screen.height,
          20,
          0,
          1.875 / screen.height,
          {0.3 * texture.width, 0.1 * texture.height}};
}

std::uint8_t shown_byte(const golden::Descriptor& texture, const golden::Texel& colour,
                        std::size_t channel) {
  const bool is_signed = info(static_cast<golden::Format>(texture.format)).signed_ramps();
  const double value = (colour[channel] ^ (is_signed ? 0x8000 : 0)) / 65535.0;
  return static_cast<std::uint8_t>(
      std::lround(255 * (texture.srgb && channel < 3 ? golden::linear_to_srgb(value) : value)));
}

struct Render {
  std::string file, output, size = "640x480";
  SamplingOptions sampling;

  void declare(Arguments& arguments) {
    arguments.text("file", "FILE", file, "A DDS, KTX or KTX2 texture", true);
    arguments.text("-o,--output", "FILE", output, "Ends in .png or .raw", true);
    arguments.text("--size", "WxH", size, "Of the picture (default: 640x480)");
    sampling.declare(arguments);
    arguments.examples({"texdec render tiles.dds -o floor.png --anisotropy 16 --engine rtl"});
  }

  [[nodiscard]] int run() const {
    check_distinct(file, output);
    const golden::Extent screen = parse_size(size);
    golden::Texture opened = TextureOptions().open(file);
    golden::SampledTexture texture = sampled_texture(file, opened, sampling.image());
    sampling.apply(texture.descriptor);
    const golden::Descriptor& descriptor = texture.descriptor;
    const auto writer = golden::ImageWriter::open(
        output, {golden::Format::rgba8, screen.width, screen.height, descriptor.srgb});

    const tb::Scene floor = floor_for(screen, descriptor);
    std::uint64_t pixel = 0;
    const auto next_point = [&]() -> std::optional<golden::SamplePoint> {
      const auto [y, x] = std::lldiv(static_cast<long long>(pixel++), screen.width);
      if (y >= screen.height) return std::nullopt;
      return floor.point(static_cast<double>(x) + 0.5 - screen.width / 2.0,
                         static_cast<double>(y) + 0.5 - screen.height / 2.0, descriptor, true);
    };
    Progress progress("rendering " + file, std::uint64_t{screen.width} * screen.height);
    golden::Bytes row;
    const Json figures =
        sampling.run(file, texture, true, next_point, [&](const golden::Texel& colour) {
          for (std::size_t channel = 0; channel < 4; ++channel)
            row.push_back(shown_byte(descriptor, colour, channel));
          if (row.size() < std::size_t{4} * screen.width) return;
          writer->write_rows(std::exchange(row, {}));
          progress.show(pixel);
        });
    writer->finish();
    sampling.report(output, figures);
    return kDone;
  }
};

}  // namespace

Action render_command(Arguments& arguments) { return make_action<Render>(arguments); }

}  // namespace texdec::sim
