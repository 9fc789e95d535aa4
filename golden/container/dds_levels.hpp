// Where the levels of a DDS file lie. The file has no index, so only its size can confirm them.
#pragma once

#include "golden/container/texture.hpp"

namespace texdec::golden {

/// Sets the levels of a texture whose shape is known, for `payload` bytes from `start`. Drops what
/// the file lacks, with a warning. Throws Error if no surface is whole. `pitch` is the header's,
/// which may be wrong.
void place_dds_levels(Texture& texture, std::uint32_t declared, std::uint32_t pitch,
                      std::uint64_t start, std::uint64_t payload);

}  // namespace texdec::golden
