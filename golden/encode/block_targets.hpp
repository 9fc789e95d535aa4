// The texels that the encoder tries to reproduce in one block.
#pragma once

#include <array>

namespace texdec::golden {

/// What a block should decode to.
struct BlockTargets {
  std::array<std::array<int, 4>, 16> values{};
  unsigned inside = 0;  ///< Bit i is clear where texel i lies beyond the picture's edge.
};

}  // namespace texdec::golden
