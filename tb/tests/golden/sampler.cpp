// The golden sampler against exact arithmetic, and against Mesa.
#include "golden/formats/srgb.hpp"
#include "tb/sampler/draws.hpp"
#include "tb/sampler/scenes.hpp"
#include "tb/tests/support/mesa_job.hpp"
#include "tb/tests/support/sandbox.hpp"

namespace texdec::test {
namespace {

using golden::Descriptor;
using golden::SamplePoint;

constexpr unsigned kPlain = 11;

golden::Bytes noise_for(const Descriptor& texture, golden::Random& random) {
  golden::Bytes bytes(texture.level_address(texture.levels));
  for (std::uint8_t& byte : bytes) byte = static_cast<std::uint8_t>(random.next());
  return bytes;
}

/// Collects points, and then has a driver of Mesa's sample them all.
class MesaComparison {
 public:
  void add(const Descriptor& texture, const golden::Bytes& bytes,
           const std::vector<SamplePoint>& points) {
    append(MesaJob{texture, points.size(), points[0].gradients.has_value()});
    for (const SamplePoint& point : points) {
      const auto real = [](std::int32_t fixed) {
        return std::ldexp(static_cast<float>(fixed), -24);
      };
      const golden::Gradients g = point.gradients.value_or(golden::Gradients{});
      append(MesaPoint{real(point.u), real(point.v), real(point.lod << 16), real(g[0]), real(g[1]),
                       real(g[2]), real(g[3])});
      ours_.push_back(sample(texture, golden::Profile::truncate, point, bytes));
    }
    job_.insert(job_.end(), bytes.begin(), bytes.end());
  }

  /// Of each point, the largest in any channel, in 255ths.
  [[nodiscard]] std::vector<double> differences(const std::string& driver) const {
    const Sandbox box;
    box.write("job", job_);
    REQUIRE_THAT(box.expect(0, {"env", "ASAN_OPTIONS=detect_leaks=0", "GALLIUM_DRIVER=" + driver,
                                built("bin/texdec_mesa_sample"), "job", "out"}),
                 has(driver));
    std::vector<std::array<float, 4>> theirs(ours_.size());
    std::memcpy(theirs.data(), box.bytes("out").data(), 16 * theirs.size());
    std::vector<double> largest(ours_.size());
    for (std::size_t at = 0; at < 4 * ours_.size(); ++at)
      largest[at / 4] = std::max(largest[at / 4], std::abs(255.0 * theirs[at / 4][at % 4] -
                                                           ours_[at / 4][at % 4] / 257.0));
    return largest;
  }

 private:
  template <class Value>
  void append(const Value& value) {
    const auto* start = reinterpret_cast<const std::uint8_t*>(&value);
    job_.insert(job_.end(), start, start + sizeof value);
  }

  golden::Bytes job_;
  std::vector<golden::Texel> ours_;
};

TEST_CASE("the sampler gives known colours") {
  const golden::Bytes two_texels{0, 188, 255, 10, 255, 188, 255, 30};
  Descriptor texture{.width = 2, .format = kPlain, .wrap_v = golden::Wrap::clamp};
  const auto at = [&](double u) {
    return sample(texture, {}, {static_cast<std::int32_t>(u * (1 << 24)), 1 << 23}, two_texels);
  };
  CHECK(at(0.25) == golden::Texel{0, 188 * 257, 65535, 2570});
  CHECK(at(0.5) == golden::Texel{32768, 188 * 257, 65535, 5140});
  CHECK(at(-2) == at(0.5));
  texture.srgb = true;
  CHECK(at(0.75) == golden::Texel{65535, 32957, 65535, 7710});
  texture.wrap_u = golden::Wrap::border;
  texture.border = {1000, 1001, 1, 2};
  CHECK(at(1.5) == texture.border);
  CHECK(at(1) == golden::Texel{33268, 16979, 32768, 3856});
}

TEST_CASE("a trilinear blend is within 2 of the exact one") {
  golden::Random random(15);
  double worst = 0;
  for (int round = 0; round < 20000; ++round) {
    Descriptor texture{.width = 1 + random.below(9),
                       .height = 2 + random.below(9),
                       .levels = 2,
                       .format = kPlain,
                       .srgb = random.chance(50)};
    const golden::Bytes bytes = noise_for(texture, random);
    const SamplePoint point{static_cast<std::int32_t>(random.next()),
                            static_cast<std::int32_t>(random.next()),
                            static_cast<int>(random.below(256))};
    double exact = 0;
    for (unsigned tap = 0; tap < 8; ++tap) {
      const golden::Extent extent = golden::Extent{texture.width, texture.height}.at_level(tap / 4);
      double weight = tap < 4 ? 1 - point.lod / 256.0 : point.lod / 256.0;
      const auto index = [&](std::int32_t coordinate, double side, unsigned next) {
        const double place = std::floor(coordinate * side / 65536 + 0.5) / 256 - 0.5;
        weight *= 1 - std::abs(place - std::floor(place) - next);
        return static_cast<std::size_t>(std::fmod(std::floor(place) + next + 1024 * side, side));
      };
      const std::size_t x = index(point.u, extent.width, tap % 2);
      const double red =
          bytes[texture.level_address(tap / 4) +
                4 * (index(point.v, extent.height, tap / 2 % 2) * extent.width + x)] /
          255.0;
      exact += weight * 65535 * (texture.srgb ? golden::srgb_to_linear(red) : red);
    }
    worst = std::max(worst, std::abs(sample(texture, {}, point, bytes)[0] - exact));
  }
  CHECK(worst < 2);
}

TEST_CASE("gradients give the level of detail within 1/16 and only the taps that are needed") {
  golden::Random random(16);
  int worst = 0;
  for (int round = 0; round < 200000; ++round) {
    const Descriptor texture{.width = 1 + random.below(8192),
                             .height = 1 + random.below(1U << random.below(14))};
    golden::Gradients gradients{};
    const unsigned scale = random.below(24);
    for (std::int32_t& gradient : gradients)
      gradient = static_cast<std::int32_t>(random.next()) >> (scale + random.below(3)) | 1;
    std::array<double, 4> real{};
    std::ranges::transform(gradients, real.begin(),
                           [](std::int32_t fixed) { return std::ldexp(fixed, -24); });
    worst = std::max(worst,
                     std::abs(footprint_of(texture, gradients).lod - tb::exact_lod(real, texture)));
  }
  CHECK(worst < 16);
  const auto spread = [](int across, int down, unsigned tap_bits) {
    const auto found = golden::footprint_of({.width = 256, .height = 256, .tap_bits = tap_bits},
                                            {across << 12, 0, 0, down << 12});
    return std::pair(found.taps, found.lod);
  };
  CHECK(spread(16, 16, 4) == std::pair(1, 0));
  CHECK(spread(32, -128, 4) == std::pair(4, 256));
  CHECK(spread(16, 1024, 3) == std::pair(8, 768));
  CHECK(spread(1, 16, 4) == std::pair(1, 0));
}

TEST_CASE("the sampler agrees with softpipe on every wrap mode and filter") {
  golden::Random random(17);
  MesaComparison comparison;
  for (unsigned round = 0; round < 120; ++round) {
    Descriptor texture{.width = 1 + random.below(40),
                       .height = 1 + random.below(40),
                       .format = round % 3 == 0 ? 1 : kPlain,
                       .srgb = round % 3 == 1,
                       .wrap_u = static_cast<golden::Wrap>(round % 5),
                       .wrap_v = static_cast<golden::Wrap>(round / 5 % 5),
                       .mag_linear = random.chance(50),
                       .min_linear = random.chance(50),
                       .mip = static_cast<golden::Mip>(random.below(3)),
                       .max_lod = 300 + static_cast<int>(random.below(1500)),
                       .border = std::bit_cast<golden::Texel>(random.next())};
    texture.levels = golden::Extent{texture.width, texture.height}.full_chain();
    std::vector<SamplePoint> points(100);
    // Odd numbers keep off the ties between texels and between levels, which OpenGL leaves open.
    const auto coordinate = [&] {
      return (static_cast<std::int32_t>(random.below(5 << 13)) - (2 << 13)) * 2048 + 1024;
    };
    for (SamplePoint& point : points)
      point = {coordinate(), coordinate(), static_cast<int>(random.below(1800) | 1) - 256};
    comparison.add(texture, noise_for(texture, random), points);
  }
  CHECK(std::ranges::max(comparison.differences("softpipe")) < 1.5);
}

TEST_CASE("the sampler agrees with llvmpipe on gradients and anisotropy") {
  golden::Random random(18);
  // Level n is grey 25n, so a colour shows the level of detail.
  Descriptor texture{.width = 512, .height = 128, .levels = 10, .format = kPlain};
  golden::Bytes levels;
  for (std::uint32_t level = 0; level < 10; ++level)
    levels.resize(texture.level_address(level + 1), static_cast<std::uint8_t>(25 * level));
  std::vector<SamplePoint> points(500);
  for (SamplePoint& point : points) {
    const unsigned scale = 8 + random.below(8);
    for (std::int32_t& gradient : point.gradients.emplace())
      gradient = static_cast<std::int32_t>(random.next()) >> scale;
  }
  MesaComparison isotropic;
  isotropic.add(texture, levels, points);
  // llvmpipe's own 0.05 of a level, ours, and its rounding of a colour.
  CHECK(std::ranges::max(isotropic.differences("llvmpipe")) < 25 * (0.05 + 0.0625) + 1);

  // Stripes along the longer gradient stay sharp with anisotropy, and are lost without.
  golden::Bytes stripes(levels.size(), 128);
  for (std::uint32_t level = 0; level < 4; ++level) {
    for (std::size_t at = texture.level_address(level); at < texture.level_address(level + 1); ++at)
      stripes[at] = (at / 4 << level & 8) == 0 ? 1 : 255;
  }
  points.resize(32);
  for (std::int32_t u = 4 << 15; SamplePoint & point : points)
    point = {u += 8 << 15, 1 << 22, 0, {{1 << 15, 0, 0, 16 << 17}}};
  texture.tap_bits = 4;
  MesaComparison anisotropic;
  anisotropic.add(texture, stripes, points);
  CHECK(std::ranges::max(anisotropic.differences("llvmpipe")) < 4);
  CHECK(sample(texture, {}, points[0], stripes)[0] == 65535);
  texture.tap_bits = 0;
  CHECK(sample(texture, {}, points[0], stripes)[0] == 128 * 257);
}

}  // namespace
}  // namespace texdec::test
