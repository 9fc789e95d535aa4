// The 8-byte colour block of BC1, BC2 and BC3.
#pragma once

#include "golden/formats/block.hpp"
#include "golden/formats/format.hpp"
#include "golden/profiles/profile.hpp"

namespace texdec::golden {

/// Where red, green and blue lie in a 565 endpoint.
struct ColourField {
  int shift, bits;
};
inline constexpr std::array<ColourField, 3> kColourFields{{{11, 5}, {5, 6}, {0, 5}}};

struct ColourBlock {
  std::uint16_t c0, c1;
  std::uint32_t indices;

  static ColourBlock unpack(std::uint64_t half) {
    return {static_cast<std::uint16_t>(half), static_cast<std::uint16_t>(half >> 16),
            static_cast<std::uint32_t>(half >> 32)};
  }
  static ColourBlock of(Format format, const Block& block) {
    return unpack(half_at(block, info(format).colour_at));
  }
  [[nodiscard]] std::uint64_t pack() const {
    return c0 | std::uint64_t{c1} << 16 | std::uint64_t{indices} << 32;
  }

  [[nodiscard]] unsigned index(std::size_t texel) const { return indices >> (2 * texel) & 3; }

  /// Only BC1 has the three-colour mode.
  [[nodiscard]] bool four_colours(Format format) const { return c0 > c1 || !is_bc1(format); }

  [[nodiscard]] ChannelEndpoints channel(std::size_t number) const {
    const auto [shift, bits] = kColourFields[number];
    const int mask = (1 << bits) - 1;
    return {c0 >> shift & mask, c1 >> shift & mask, bits};
  }
};

/// One channel of the four palette entries.
inline std::array<int, 4> channel_palette(ChannelEndpoints e, bool four_colours, Profile profile) {
  const Arithmetic& rules = arithmetic(profile);
  return {rules.endpoint(e), rules.endpoint(e.swapped()),
          four_colours ? rules.third(e) : rules.midpoint(e),
          four_colours ? rules.third(e.swapped()) : 0};
}

inline std::array<Texel, 4> colour_palette(const ColourBlock& block, Format format,
                                           Profile profile) {
  const bool four_colours = block.four_colours(format);
  std::array<Texel, 4> palette{};
  for (std::size_t channel = 0; channel < 3; ++channel) {
    const auto values = channel_palette(block.channel(channel), four_colours, profile);
    for (std::size_t index = 0; index < 4; ++index)
      palette[index][channel] = static_cast<std::uint16_t>(values[index]);
  }
  for (Texel& entry : palette) entry[3] = 255;
  if (!four_colours && format == Format::bc1) palette[3][3] = 0;
  return palette;
}

/// BC2's 4-bit alpha, which stands in the first half of the block.
inline unsigned explicit_alpha(const Block& block, std::size_t texel) {
  return half_at(block, 0) >> (4 * texel) & 15;
}

}  // namespace texdec::golden
