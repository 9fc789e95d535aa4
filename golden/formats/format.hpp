// The BCn formats, by the codes that the hardware and the C API use.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "golden/io/lower_case.hpp"

namespace texdec::golden {

enum class Format : std::uint8_t {
  bc1,
  bc2,
  bc3,
  bc1_rgb,
  bc4,
  bc4s,
  bc5,
  bc5s,
  bc6h,
  bc6hs,
  bc7,
  rgba8
};

enum class ChannelType : std::uint8_t { unorm8, unorm16, snorm16, half };

struct FormatInfo {
  Format format;
  std::string_view name;
  std::size_t block_bytes;
  ChannelType channel;
  int colour_at;                 ///< Byte offset of the colour block, or -1.
  int ramps;                     ///< Ramps in the block; ramp n starts at byte 8n.
  std::uint32_t block_side = 4;  ///< In texels.

  [[nodiscard]] constexpr std::uint32_t blocks_along(std::uint32_t texels) const {
    return texels / block_side + (texels % block_side != 0 ? 1 : 0);
  }

  [[nodiscard]] constexpr std::size_t channel_bytes() const {
    return channel == ChannelType::unorm8 ? 1 : 2;
  }
  [[nodiscard]] constexpr std::size_t texel_bytes() const { return 4 * channel_bytes(); }
  [[nodiscard]] constexpr bool signed_ramps() const { return channel == ChannelType::snorm16; }
  /// BC6H and BC7, which decode alike in every profile.
  [[nodiscard]] constexpr bool is_bptc() const {
    return format >= Format::bc6h && format <= Format::bc7;
  }
};

inline constexpr std::array<FormatInfo, 11> kFormats{{
    {Format::bc1, "bc1", 8, ChannelType::unorm8, 0, 0},
    {Format::bc2, "bc2", 16, ChannelType::unorm8, 8, 0},
    {Format::bc3, "bc3", 16, ChannelType::unorm8, 8, 1},
    {Format::bc1_rgb, "bc1_rgb", 8, ChannelType::unorm8, 0, 0},
    {Format::bc4, "bc4", 8, ChannelType::unorm16, -1, 1},
    {Format::bc4s, "bc4s", 8, ChannelType::snorm16, -1, 1},
    {Format::bc5, "bc5", 16, ChannelType::unorm16, -1, 2},
    {Format::bc5s, "bc5s", 16, ChannelType::snorm16, -1, 2},
    {Format::bc6h, "bc6h", 16, ChannelType::half, -1, 0},
    {Format::bc6hs, "bc6hs", 16, ChannelType::half, -1, 0},
    {Format::bc7, "bc7", 16, ChannelType::unorm8, -1, 0},
}};

/// Plain texels, each a block of its own. Files and the sampler have them, but no decoder does.
inline constexpr FormatInfo kRgba8{Format::rgba8, "rgba8", 4, ChannelType::unorm8, -1, 0, 1};

constexpr unsigned code(Format format) { return static_cast<unsigned>(format); }
constexpr const FormatInfo& info(Format format) {
  return format == Format::rgba8 ? kRgba8 : kFormats[code(format)];
}
constexpr bool is_bc1(Format format) { return format == Format::bc1 || format == Format::bc1_rgb; }

/// Empty for a reserved code.
constexpr std::optional<Format> format_of_code(unsigned code) {
  return code < kFormats.size() ? std::optional(kFormats[code].format) : std::nullopt;
}

constexpr std::optional<Format> stored_format_of_code(unsigned number) {
  return number == code(Format::rgba8) ? Format::rgba8 : format_of_code(number);
}

/// What a user's format name says: DXT2 and DXT4 also mean premultiplied alpha.
struct NamedFormat {
  Format format;
  bool premultiplied = false;
};

/// Ignores case and accepts dxt1 to dxt5. Throws Error, which lists the names.
NamedFormat parse_format(std::string_view name);
/// It also takes rgba8.
inline NamedFormat parse_stored_format(std::string_view name) {
  return lower_case(name) == kRgba8.name ? NamedFormat{Format::rgba8} : parse_format(name);
}

}  // namespace texdec::golden
