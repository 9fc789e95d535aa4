// Blocks that show a design's layout. Most use only endpoints, where all profiles agree and few
// decoders are wrong.
#pragma once

#include "golden/formats/reference.hpp"

namespace texdec::tb {

struct Probe {
  golden::Block block;
  golden::Texels texels;
};

/// All 16 texels of each are the same. A bc1 probe gives its colour in BC2 and BC3 too, and a bc5
/// probe its red in BC4; in either half of a block.
std::vector<Probe> solid_probes(golden::Format format);

/// Their texels differ, so that the order of bytes and texels shows.
std::vector<Probe> patterned_probes(golden::Format format);

/// With the two endpoints of each colour block and ramp changed over.
golden::Block with_swapped_endpoints(golden::Format format, golden::Block block);

}  // namespace texdec::tb
