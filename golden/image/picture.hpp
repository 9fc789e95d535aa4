// An uncompressed image in memory, as the encoder takes it.
#pragma once

#include <vector>

#include "golden/formats/block.hpp"

namespace texdec::golden {

/// An uncompressed RGBA picture, in rows from the top. Channels run from 0 to 65535.
struct Picture {
  std::uint32_t width = 0, height = 0;
  std::vector<Texel> texels{};
  int source_bits = 16;  ///< 8 if every value is 257 times a byte.

  [[nodiscard]] const Texel& at(std::size_t x, std::size_t y) const {
    return texels[y * width + x];
  }
};

constexpr int to_byte(int value) { return (value + 128) / 257; }

/// Pictures hold a signed channel offset by this, so that zero is mid-grey.
inline constexpr int kSignedOffset = 32768;

}  // namespace texdec::golden
