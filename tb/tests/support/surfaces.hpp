// Whole surfaces in the layout of a .raw file.
#pragma once

#include <fmt/core.h>

#include "golden/analysis/random.hpp"
#include "golden/container/texture.hpp"
#include "golden/fast/fast_decoder.hpp"

namespace texdec::test {

using namespace golden;

inline Bytes decoded(const Texture& texture, Profile profile = Profile::d3d9,
                     decltype(&decode_image) decode = decode_image_reference) {
  const std::size_t pitch = texture.extent.width * info(texture.format).texel_bytes();
  Bytes texels(pitch * texture.extent.height);
  decode(texture.format, profile, texture.blocks({}),
         {texels.data(), texture.extent.width, texture.extent.height, pitch});
  return texels;
}

inline Texture random_texture(Format format, Extent extent, std::uint64_t seed = 1) {
  Texture texture;
  texture.format = format;
  texture.extent = extent;
  texture.levels.push_back({0, texture.surface_bytes(0)});
  texture.bytes.resize(texture.surface_bytes(0));
  Random random(seed);
  for (std::uint8_t& byte : texture.bytes) byte = static_cast<std::uint8_t>(random.next());
  return texture;
}

/// Catch would print both surfaces whole.
inline std::string first_difference(const Bytes& first, const Bytes& second) {
  if (first == second) return "none";
  if (first.size() != second.size())
    return fmt::format("sizes {} and {}", first.size(), second.size());
  const auto [one, other] = std::mismatch(first.begin(), first.end(), second.begin());
  return fmt::format("byte {} is {} and {}", one - first.begin(), *one, *other);
}

}  // namespace texdec::test
