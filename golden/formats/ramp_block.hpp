// The 8-byte ramp: BC3's alpha, and each channel of BC4 and BC5.
#pragma once

#include "golden/formats/block.hpp"
#include "golden/formats/format.hpp"
#include "golden/profiles/profile.hpp"

namespace texdec::golden {

struct RampBlock {
  int a, b;  ///< As stored: 0 to 255, or -128 to 127.
  std::uint64_t indices;

  static RampBlock unpack(std::uint64_t half, bool is_signed) {
    const auto endpoint = [&](std::uint64_t bits) {
      const auto byte = static_cast<int>(bits & 255);
      return is_signed && byte > 127 ? byte - 256 : byte;
    };
    return {endpoint(half), endpoint(half >> 8), half >> 16};
  }
  static RampBlock of(Format format, const Block& block, int ramp) {
    return unpack(half_at(block, 8 * ramp), info(format).signed_ramps());
  }
  [[nodiscard]] std::uint64_t pack() const {
    return static_cast<std::uint64_t>((a & 255) | (b & 255) << 8) | indices << 16;
  }

  [[nodiscard]] unsigned index(std::size_t texel) const { return indices >> (3 * texel) & 7; }

  /// -128 counts as -127.
  [[nodiscard]] RampBlock clamped() const {
    return {std::max(a, -127), std::max(b, -127), indices};
  }

  /// 7 for the 8-value ramp, 5 for the 6-value ramp.
  [[nodiscard]] int steps(Profile profile) const {
    const RampBlock compared = arithmetic(profile).clamps_before_compare ? clamped() : *this;
    return compared.a > compared.b ? 7 : 5;
  }
};

/// How far along the ramp an index lies. Indices 6 and 7 of the 6-value ramp lie off it.
constexpr int ramp_step(unsigned index, int steps) {
  if (index < 2) return index == 0 ? 0 : steps;
  return static_cast<int>(index) - 1;
}

/// The eight values that the indices choose from, in the format's channel type.
inline std::array<int, 8> ramp_palette(const RampBlock& block, Format format, Profile profile) {
  const bool is_signed = info(format).signed_ramps();
  const bool narrow = format == Format::bc3;
  const auto value = narrow ? arithmetic(profile).ramp8 : arithmetic(profile).ramp16;
  const RampBlock ends = block.clamped();
  const int steps = block.steps(profile);

  std::array<int, 8> palette{};
  for (unsigned index = 0; index <= static_cast<unsigned>(steps); ++index) {
    palette[index] = value({ends.a, ends.b, ramp_step(index, steps), steps, is_signed});
  }
  if (steps == 5) {
    const int wide_maximum = is_signed ? 32767 : 65535;
    palette[6] = is_signed ? -32767 : 0;
    palette[7] = narrow ? 255 : wide_maximum;
  }
  return palette;
}

}  // namespace texdec::golden
