// The encoder's search for the colour block of BC1 to BC3.
#pragma once

#include "golden/encode/block_targets.hpp"
#include "golden/formats/colour_block.hpp"

namespace texdec::golden {

/// Bit i of `transparent` asks for index 3 of three colours at texel i; no other texel gets it.
/// Outside BC1 the block also decodes alike where BC1's mode rule is wrongly applied.
ColourBlock fit_colour(const BlockTargets& targets, unsigned transparent, Format format,
                       Profile profile);

}  // namespace texdec::golden
