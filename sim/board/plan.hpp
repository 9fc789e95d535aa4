// What the board shows, worked out beforehand: all of it becomes tables in the design.
#pragma once

#include "golden/sampler/sampler.hpp"
#include "rtl_model/config/config.hpp"

namespace texdec::board {

/// 640 x 480 at 60 Hz: where the picture, the front porch, the sync pulse and all end.
inline constexpr std::array<unsigned, 4> kLine{640, 656, 752, 800}, kFrame{480, 490, 492, 525};
inline constexpr unsigned kClocksAPixel = 3;

/// Slots 0 to 2 are the point, the bilinear and the trilinear filter.
inline constexpr unsigned kFilters = 3;
/// How far the plane moves in u and v in each frame, in Q8.24.
inline constexpr std::array<std::int32_t, 2> kMotion{40000, -110000};

/// The plane's depth is the same along a row of the screen, so u and v only step.
struct Row {
  std::array<std::int32_t, 2> start, step;
  int lod;
};

struct Plan {
  /// Drops the largest levels until the texture fits the chip. Throws golden::Error if none does.
  explicit Plan(golden::SampledTexture whole);

  golden::SampledTexture texture;
  unsigned dropped_levels = 0;
  model::Config config;
  std::vector<Row> rows;

  [[nodiscard]] golden::Descriptor descriptor(unsigned filter) const;
  [[nodiscard]] bool has_long_blocks() const;
  /// The golden sampler's, as the screen gets it.
  [[nodiscard]] std::array<std::uint8_t, 3> pixel(unsigned frame, unsigned filter, unsigned x,
                                                  unsigned y) const;
};

}  // namespace texdec::board
