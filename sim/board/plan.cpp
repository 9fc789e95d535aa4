#include "sim/board/plan.hpp"

#include "golden/io/error.hpp"
#include "tb/sampler/scenes.hpp"

namespace texdec::board {

Plan::Plan(golden::SampledTexture whole)
    : texture(std::move(whole)), config(model::Config::sampler()) {
  // The cache of a 16-byte format takes eight block RAMs more.
  const std::size_t room = has_long_blocks() ? 32768 : 49152;
  golden::Descriptor& shape = texture.descriptor;
  for (; texture.bytes.size() > room; ++dropped_levels) {
    if (shape.levels == 1)
      golden::fail(
          "even its smallest level has {} bytes, and the design has room for {}: give it more mip "
          "levels",
          texture.bytes.size(), room);
    texture.bytes.erase(texture.bytes.begin(), texture.bytes.begin() + static_cast<std::ptrdiff_t>(
                                                                           shape.level_address(1)));
    const golden::Extent next = golden::Extent{shape.width, shape.height}.at_level(1);
    std::tie(shape.width, shape.height, shape.levels) =
        std::tuple(next.width, next.height, shape.levels - 1);
  }
  // A monitor wants sRGB as it is stored.
  shape.srgb = false;
  config.formats = model::family_of(shape.format);
  config.bus_bits = 64;

  const tb::Scene floor{"floor", shape.width / 240.0, 20, 0, 1 / 270.0};
  for (unsigned y = 0; y < kFrame[0]; ++y) {
    const auto point = [&](double x, bool with_gradients) {
      return floor.point(x, y - 239.5, shape, with_gradients).value();
    };
    const golden::SamplePoint first = point(-319.5, true);
    const golden::Gradients gradients = first.gradients.value();
    rows.push_back({{first.u, first.v}, {gradients[0], gradients[1]}, point(0, false).lod});
  }
}

bool Plan::has_long_blocks() const {
  return info(static_cast<golden::Format>(texture.descriptor.format)).block_bytes == 16;
}

golden::Descriptor Plan::descriptor(unsigned filter) const {
  golden::Descriptor made = texture.descriptor;
  made.mag_linear = made.min_linear = filter > 0;
  made.mip = static_cast<golden::Mip>(filter);
  return made;
}

std::array<std::uint8_t, 3> Plan::pixel(unsigned frame, unsigned filter, unsigned x,
                                        unsigned y) const {
  const auto along = [&](std::size_t axis) {
    return static_cast<std::int32_t>(rows[y].start[axis] + std::int64_t{rows[y].step[axis]} * x +
                                     std::int64_t{kMotion[axis]} * frame);
  };
  const golden::Texel colour = sample(descriptor(filter), golden::Profile::d3d9,
                                      {along(0), along(1), rows[y].lod}, texture.bytes);
  const int offset =
      info(static_cast<golden::Format>(texture.descriptor.format)).signed_ramps() ? 128 : 0;
  const auto shown = [&](std::size_t channel) {
    return static_cast<std::uint8_t>(colour[channel] >> 8 ^ offset);
  };
  return {shown(0), shown(1), shown(2)};
}

}  // namespace texdec::board
