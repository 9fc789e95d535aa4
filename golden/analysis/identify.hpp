// Finds out whose arithmetic decoded a texture, or what went wrong in decoding it.
#pragma once

#include <cmath>
#include <optional>

#include "golden/container/texture.hpp"

namespace texdec::golden {

/// Somebody's decoding of a surface, in the layout of Texel.
struct TheirImage {
  std::vector<Texel> texels;
  bool reduced = false;     ///< A 16-bit format in 8 bits: values are scaled back up.
  bool is_picture = false;  ///< It may have straight alpha, and follow the file's presentation.
  std::array<bool, 4> has_channel{true, true, true, true};
};

/// From a PNG or a .raw file. Throws Error if its size is not the surface's.
TheirImage read_their_image(const std::filesystem::path& path, const Texture& texture,
                            SurfaceId surface);

struct ProfileDistance {
  Profile profile;
  std::uint64_t differing_texels = 0;
  int largest_error = 0;
  double mean_error = 0;
};

struct Identification {
  std::vector<ProfileDistance> distances;  ///< The nearest first.
  std::vector<Profile> exact;
  std::optional<double> bound_share;  ///< Empty if the image is not the decoded values themselves.
  std::uint64_t outside_bound = 0, inexact = 0;
  std::vector<std::string> faults;
  std::vector<Profile> exact_but_for_faults;
};

/// A byte's value, 0 to 255 or -128 to 127, as a 16-bit channel of the format.
inline std::uint16_t widen_byte(const FormatInfo& format, int value) {
  return static_cast<std::uint16_t>(
      format.signed_ramps() ? std::lround(std::max(value, -127) * 32767.0 / 127) : 257 * value);
}

/// The texture must not be packed.
Identification identify(const Texture& texture, SurfaceId surface, const TheirImage& theirs);

}  // namespace texdec::golden
