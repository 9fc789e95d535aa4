#include <squish.h>

#include <cmath>

#include "golden/container/open.hpp"
#include "golden/encode/encoder.hpp"
#include "golden/fast/fast_decoder.hpp"
#include "golden/io/error.hpp"
#include "sim/benchmarks/benchmarks.hpp"

namespace texdec::bench {
namespace {

using namespace golden;

struct Subject {
  Picture picture;
  Bytes rgba;
};

/// Only 8-bit textures make pictures. BC1 is compared on opaque ones.
std::vector<Subject> load_subjects(const std::vector<std::string>& textures, bool opaque) {
  std::vector<Subject> subjects;
  for (const std::string& file : textures) {
    try {
      Texture texture = open_texture(file);
      if (info(texture.format).channel != ChannelType::unorm8) continue;
      texture.unpack();
      Subject subject{{texture.extent.width, texture.extent.height},
                      Bytes(std::size_t{4} * texture.extent.width * texture.extent.height)};
      decode_image(texture.format, Profile::d3d9, texture.blocks({}),
                   {subject.rgba.data(), texture.extent.width, texture.extent.height,
                    std::size_t{4} * texture.extent.width});
      for (std::size_t at = 0; at < subject.rgba.size(); at += 4) {
        if (opaque) subject.rgba[at + 3] = 255;
        for (std::uint16_t& channel :
             subject.picture.texels.emplace_back(load_texel(4, &subject.rgba[at])))
          channel *= 257;
      }
      subjects.push_back(std::move(subject));
    } catch (const NotBcn&) {
      continue;
    }
  }
  return subjects;
}

Texture encode_by_squish(const Subject& subject, Format format) {
  Texture texture;
  texture.format = format;
  texture.extent = {subject.picture.width, subject.picture.height};
  texture.levels.push_back({0, texture.surface_bytes(0)});
  texture.bytes.resize(texture.surface_bytes(0));
  squish::CompressImage(
      subject.rgba.data(), static_cast<int>(subject.picture.width),
      static_cast<int>(subject.picture.height), texture.bytes.data(),
      (format == Format::bc1 ? squish::kDxt1 : squish::kDxt5) | squish::kColourClusterFit);
  return texture;
}

Texture encode_by_texdec(const Subject& subject, Format format) {
  return encode_texture(subject.picture, {.format = format, .threads = 1});
}

/// libsquish is given the better of our default profile and its own arithmetic, picture by picture.
Psnr quality(const Subject& subject, Format format, bool ours) {
  if (ours) return measure_psnr(subject.picture, encode_by_texdec(subject, format), Profile::d3d9);
  const Texture texture = encode_by_squish(subject, format);
  const Psnr rounded = measure_psnr(subject.picture, texture, Profile::d3d9);
  const Psnr truncated = measure_psnr(subject.picture, texture, Profile::truncate);
  return {std::max(rounded.colour, truncated.colour), std::max(rounded.alpha, truncated.alpha)};
}

void report_quality(benchmark::State& state, const std::vector<Subject>& subjects, Format format,
                    bool ours) {
  std::array<double, 2> squared_errors{};
  double texels = 0;
  int behind = 0;
  for (const Subject& subject : subjects) {
    const Psnr own = quality(subject, format, ours);
    const Psnr other = quality(subject, format, !ours);
    const auto count = static_cast<double>(subject.picture.texels.size());
    squared_errors[0] += count * std::pow(10, -own.colour / 10);
    squared_errors[1] += count * std::pow(10, -own.alpha.value() / 10);
    texels += count;
    behind += own.colour < other.colour || own.alpha < other.alpha ? 1 : 0;
  }
  state.counters["colour_psnr"] = -10 * std::log10(squared_errors[0] / texels);
  if (format == Format::bc3)
    state.counters["alpha_psnr"] = -10 * std::log10(squared_errors[1] / texels);
  state.counters["pictures"] = static_cast<double>(subjects.size());
  state.counters["pictures_behind"] = behind;
  state.SetItemsProcessed(state.iterations() * static_cast<std::int64_t>(texels));
}

}  // namespace

void register_encoding(const std::vector<std::string>& textures) {
  for (const Format format : {Format::bc1, Format::bc3}) {
    const auto subjects =
        std::make_shared<std::vector<Subject>>(load_subjects(textures, format == Format::bc1));
    for (const bool ours : {true, false}) {
      const std::string name =
          fmt::format("encode/{}/{}", info(format).name, ours ? "texdec" : "libsquish");
      benchmark::RegisterBenchmark(name.c_str(), [=](benchmark::State& state) {
        for (auto _ : state) {
          for (const Subject& subject : *subjects)
            benchmark::DoNotOptimize((ours ? encode_by_texdec : encode_by_squish)(subject, format));
        }
        report_quality(state, *subjects, format, ours);
      })->MeasureProcessCPUTime();
    }
  }
}

}  // namespace texdec::bench
