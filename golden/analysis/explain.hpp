// Blocks in words, for people.
#pragma once

#include <string>

#include "golden/formats/block.hpp"
#include "golden/formats/format.hpp"
#include "golden/profiles/profile.hpp"

namespace texdec::golden {

/// The bytes in stored order, with a space between the halves.
std::string block_hex(const Block& block, std::size_t bytes);

/// Spaces, commas, colons, underscores and 0x are ignored. Throws Error.
Block parse_block_hex(std::string_view text, Format format);

/// "170 0 85 94". Half floats are in hexadecimal.
std::string texel_text(Format format, const Texel& texel);

/// Where one channel of one texel comes from: "alpha: index 5 of the 8-value ramp from 201 to 14".
std::string explain_channel(Format format, Profile profile, const Block& block, std::size_t texel,
                            std::size_t channel, unsigned tile = 0);

/// Endpoints, mode, palettes, indices and texels. Several profiles get their palettes side by side.
std::string explain_block(Format format, std::span<const Profile> profiles, const Block& block);

}  // namespace texdec::golden
