// Blocks that hold every endpoint pair of every channel with every index, in each mode that the
// pair can have. BC6H and BC7 have too many pairs: theirs hold every mode, partition and rotation.
#pragma once

#include "golden/container/texture.hpp"

namespace texdec::golden {

std::uint32_t sweep_size(Format format);
Block sweep_block(Format format, std::uint32_t number);

/// 16 indices of `bits` bits among which each occurs, and moves on by a texel with each turn.
std::uint64_t turning_indices(unsigned bits, std::uint32_t turn);

/// The whole sweep, and then the corner blocks, as one surface.
Texture probe_texture(Format format);

/// `bits` as a BC7 block of a mode (8 is the reserved one), with `header` in the six bits after it.
Block with_bc7_mode(BlockBits bits, unsigned mode, unsigned header);

}  // namespace texdec::golden
