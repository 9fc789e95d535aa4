// What a test gives texdec_mesa_sample. A file may hold several jobs.
#pragma once

#include "golden/sampler/descriptor.hpp"

namespace texdec::test {

/// Of rgba8 or BC2, with no bias.
struct MesaJob {
  golden::Descriptor texture;
  std::size_t points = 0;
  bool has_gradients = false;
};

/// u, v, the level of detail, and the four gradients.
using MesaPoint = std::array<float, 7>;

}  // namespace texdec::test
