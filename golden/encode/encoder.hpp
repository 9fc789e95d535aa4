// Compresses pictures to BC1 to BC5, for the least squared error as a profile decodes them.
#pragma once

#include <optional>

#include "golden/container/texture.hpp"
#include "golden/image/picture.hpp"

namespace texdec::golden {

enum class ExplicitAlpha : std::uint8_t { round, top_bits, dither };

struct EncodeOptions {
  Format format = Format::bc1;
  Profile profile = Profile::d3d9;
  bool premultiply = false, srgb = false, mips = false;
  bool separate_alpha = false;  ///< Alpha is data, and does not weigh the colour in smaller levels.
  int alpha_threshold = 128;    ///< In bc1, texels with less alpha than this are transparent.
  ExplicitAlpha explicit_alpha = ExplicitAlpha::round;
  unsigned threads = 0;  ///< 0 is one for each core. The result is the same for any number.
};

/// Throws Error for BC6H and BC7, and for options that do not fit the format.
void check_encodable(const EncodeOptions& options);

Texture encode_texture(const Picture& picture, const EncodeOptions& options);

/// In decibels, of level 0 against the picture; infinite where nothing was lost.
/// Colour leaves out the texels that bc1 made transparent.
struct Psnr {
  double colour;
  std::optional<double> alpha;
};
Psnr measure_psnr(const Picture& picture, const Texture& texture, Profile profile);

}  // namespace texdec::golden
