// How a file lays out the blocks of one slice, with any padding.
#pragma once

#include "golden/container/texture.hpp"

namespace texdec::golden {

constexpr std::uint64_t round_up(std::uint64_t value, std::uint64_t multiple) {
  return (value + multiple - 1) / multiple * multiple;
}

/// Each row starts at a multiple of `alignment` bytes.
SliceLayout aligned_rows(const Texture& texture, std::uint32_t level, std::uint64_t alignment);

/// Each level is half of the previous one after that was rounded up to whole blocks. So a level can
/// have a column and a row of blocks more than its size needs: 36 texels give 9, 5, 3 and 2 blocks,
/// not 9, 5, 3 and 1.
SliceLayout rounded_chain(const Texture& texture, std::uint32_t level);

inline constexpr std::string_view kRoundedChainWarning =
    "its writer rounded each level up to whole blocks before halving it: the levels are cropped "
    "to their proper sizes";

/// Drops all padding, and makes uncompressed texels RGBA8. Every opened texture has this form.
void repack(Texture& texture);

}  // namespace texdec::golden
