// A texture in memory, and how it is sampled. docs/sampler.md has the rules.
#pragma once

#include "golden/container/texture.hpp"

namespace texdec::golden {

enum class Wrap : std::uint8_t { repeat, mirror, clamp, border, mirror_once };
enum class Mip : std::uint8_t { none, point, linear };

/// Any field may hold nonsense, as a register may.
struct Descriptor {
  bool enabled = true;
  std::uint32_t base = 0, width = 1, height = 1, levels = 1;
  unsigned format = 0;
  bool srgb = false;
  Wrap wrap_u = Wrap::repeat, wrap_v = Wrap::repeat;
  bool mag_linear = true, min_linear = true;
  Mip mip = Mip::linear;
  unsigned tap_bits = 0;                                ///< At most 2^n anisotropic taps.
  int lod_bias = 0, min_lod = -32768, max_lod = 32767;  ///< In 256ths of a level.
  Texel border{};

  /// Why it cannot be sampled; empty if it can.
  [[nodiscard]] std::string problem() const;
  /// The address of a level, or with `levels` of the texture's end. The format must be known.
  [[nodiscard]] std::uint64_t level_address(std::uint32_t level) const;
};

/// One 2D image of a texture with all its levels, as a sampler wants it in memory.
struct SampledTexture {
  Descriptor descriptor;
  Bytes bytes;

  /// The texture must not be packed. Throws Error if it cannot be sampled.
  static SampledTexture of(const Texture& texture, SurfaceId image = {});
};

}  // namespace texdec::golden
