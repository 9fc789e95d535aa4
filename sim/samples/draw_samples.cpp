// A build step: draws the project's sample pictures, and encodes them as DXT1 to DXT5.
#include <fmt/core.h>

#include <cmath>
#include <numbers>

#include "golden/container/dds.hpp"
#include "golden/encode/encoder.hpp"
#include "golden/image/png.hpp"

namespace {

using namespace texdec::golden;
using Colour = std::array<double, 4>;

constexpr std::uint32_t kWidth = 256, kHeight = 160;

Colour mix(const Colour& from, const Colour& to, double share) {
  Colour mixed{};
  for (std::size_t i = 0; i < 4; ++i)
    mixed[i] = std::lerp(from[i], to[i], std::clamp(share, 0.0, 1.0));
  return mixed;
}

/// A sunset over a tiled floor: gradients, hard edges, fine detail, and alpha both soft and cut
/// out.
Colour sunset(double x, double y) {
  constexpr double kHorizon = 100;
  Colour colour = mix({0.10, 0.10, 0.40, 1}, {1.00, 0.55, 0.25, 1}, y / kHorizon);
  colour = mix(colour, mix({1, 0.95, 0.45, 1}, {1, 0.30, 0.40, 1}, (y - 36) / 64),
               38 - std::hypot(x - 128, y - 70));
  const double ridge = kHorizon - 9 - 9 * std::sin(x / 23) * std::cos(x / 57) - 3 * std::sin(x / 7);
  colour = mix(colour, {0.16, 0.10, 0.28, 1}, y - ridge);
  if (y > kHorizon) {
    const double depth = 60 / (y - kHorizon + 8);
    const double tiles =
        std::sin((x - 128) * depth * 0.07) * std::sin(depth * 2 * std::numbers::pi);
    colour = mix({0.30, 0.12, 0.40, 1},
                 mix({0.05, 0.20, 0.35, 1}, {0.15, 0.80, 0.80, 1}, 0.5 + 12 * tiles / depth),
                 (y - kHorizon) / 30);
  }
  const double rim = std::pow(std::pow((x - 128) / 128, 8) + std::pow((y - 80) / 80, 8), 1.0 / 8);
  colour[3] =
      std::clamp((1 - rim) * 9, 0.0, 1.0) * std::clamp(std::hypot(x - 48, y - 36) - 9, 0.0, 1.0);
  return colour;
}

/// Four glazed tiles that repeat, with joints and rings whose sharpness shows a filter's.
Colour tiles(double x, double y) {
  const double across = std::abs(std::fmod(x, 128) - 64);
  const double down = std::abs(std::fmod(y, 128) - 64);
  const bool is_dark = (x < 128) == (y < 128);
  Colour colour = is_dark ? Colour{0.08, 0.30, 0.52, 1} : Colour{0.93, 0.88, 0.76, 1};
  const double motif = is_dark ? std::hypot(across, down) : across + down;
  colour = mix(colour, is_dark ? Colour{0.95, 0.75, 0.25, 1} : Colour{0.75, 0.22, 0.16, 1},
               std::min(4 - std::abs(std::fmod(motif, 20) - 10), 56 - motif));
  return mix(colour, {0.12, 0.11, 0.12, 1}, std::max(across, down) - 60.5);
}

Picture draw(Colour (*scene)(double, double), std::uint32_t width, std::uint32_t height) {
  Picture picture{width, height};
  for (std::uint32_t y = 0; y < height; ++y) {
    for (std::uint32_t x = 0; x < width; ++x) {
      const Colour colour = scene(x + 0.5, y + 0.5);
      Texel& texel = picture.texels.emplace_back();
      for (std::size_t i = 0; i < 4; ++i)
        texel[i] = static_cast<std::uint16_t>(257 * std::lround(255 * colour[i]));
    }
  }
  return picture;
}

void write_samples(const std::filesystem::path& folder) {
  make_folder(folder);
  write_file(folder / "tiles.dds",
             serialise_dds(
                 encode_texture(draw(tiles, 256, 256), {.format = Format::bc1_rgb, .mips = true})));
  const Picture picture = draw(sunset, kWidth, kHeight);
  OutputFile file(folder / "sunset.png");
  PngEncoder png(kWidth, kHeight, 16, false, [&](ByteView bytes) { file.write(bytes); });
  for (std::size_t y = 0; y < kHeight; ++y)
    png.write_row(
        {reinterpret_cast<const std::uint8_t*>(&picture.at(0, y)), kWidth * sizeof(Texel)});
  png.finish();
  file.commit();

  for (const std::string name : {"dxt1", "dxt1a", "dxt2", "dxt3", "dxt4", "dxt5"}) {
    const NamedFormat named =
        name == "dxt1" ? NamedFormat{Format::bc1_rgb} : parse_format(name.substr(0, 4));
    write_file(
        folder / (name + ".dds"),
        serialise_dds(encode_texture(
            picture, {.format = named.format, .premultiply = named.premultiplied, .mips = true})));
  }
}

}  // namespace

int main(int count, char** arguments) {
  try {
    if (count != 2) throw std::invalid_argument("usage: texdec_draw_samples FOLDER");
    write_samples(arguments[1]);
    return 0;
  } catch (const std::exception& error) {
    std::fputs(fmt::format("texdec_draw_samples: {}\n", error.what()).c_str(), stderr);
    return 1;
  }
}
