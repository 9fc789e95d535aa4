// The formats, by the codes that the hardware and the C API use.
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
  rgba8,
  etc2_rgb = 16,
  etc2_rgba1,
  etc2_rgba,
  eac_r,
  eac_rs,
  eac_rg,
  eac_rgs,
  // Each of these is followed by the other footprints.
  astc_4x4 = 32,
  astc_4x4_srgb = 48,
  astc_4x4_hdr = 64
};

enum class ChannelType : std::uint8_t { unorm8, unorm16, snorm16, half };

struct FormatInfo {
  Format format;
  std::string_view name;
  std::size_t block_bytes;
  ChannelType channel;
  int colour_at;                        ///< Byte offset of the colour block, or -1.
  int ramps;                            ///< Ramps in the block; ramp n starts at byte 8n.
  std::uint32_t width = 4, height = 4;  ///< Of a block, in texels.

  /// Of blocks, in an image that has so many texels along that side.
  [[nodiscard]] constexpr std::uint32_t columns(std::uint32_t texels) const {
    return texels / width + (texels % width != 0 ? 1 : 0);
  }
  [[nodiscard]] constexpr std::uint32_t rows(std::uint32_t texels) const {
    return texels / height + (texels % height != 0 ? 1 : 0);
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
  /// ETC2, EAC and ASTC, which do too.
  [[nodiscard]] constexpr bool is_mobile() const { return format >= Format::etc2_rgb; }
  /// BC1 to BC5, whose interpolation each GPU rounds in its own way.
  [[nodiscard]] constexpr bool has_profiles() const { return colour_at >= 0 || ramps > 0; }
  [[nodiscard]] constexpr bool is_eac() const {
    return format >= Format::eac_r && format <= Format::eac_rgs;
  }
  [[nodiscard]] constexpr bool is_astc() const { return format >= Format::astc_4x4; }
  [[nodiscard]] constexpr bool is_srgb_astc() const {
    return format >= Format::astc_4x4_srgb && format < Format::astc_4x4_hdr;
  }
  /// The channels that a block holds. The others are constants.
  [[nodiscard]] constexpr int stored_channels() const {
    if (channel == ChannelType::half) return is_astc() ? 4 : 3;
    return channel == ChannelType::unorm8 ? 4 : static_cast<int>(block_bytes / 8);
  }
};

/// BC1 to BC7.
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
inline constexpr FormatInfo kRgba8{Format::rgba8, "rgba8", 4, ChannelType::unorm8, -1, 0, 1, 1};

inline constexpr std::array<FormatInfo, 7> kEtcFormats{{
    {Format::etc2_rgb, "etc2_rgb", 8, ChannelType::unorm8, -1, 0},
    {Format::etc2_rgba1, "etc2_rgba1", 8, ChannelType::unorm8, -1, 0},
    {Format::etc2_rgba, "etc2_rgba", 16, ChannelType::unorm8, -1, 0},
    {Format::eac_r, "eac_r", 8, ChannelType::unorm16, -1, 0},
    {Format::eac_rs, "eac_rs", 8, ChannelType::snorm16, -1, 0},
    {Format::eac_rg, "eac_rg", 16, ChannelType::unorm16, -1, 0},
    {Format::eac_rgs, "eac_rgs", 16, ChannelType::snorm16, -1, 0},
}};

inline constexpr unsigned kFootprints = 14;
/// Every format's code is below this.
inline constexpr unsigned kCodes = 80;

/// By code. A reserved code has no name.
extern const std::array<FormatInfo, kCodes> kFormatOfCode;

constexpr unsigned code(Format format) { return static_cast<unsigned>(format); }
inline const FormatInfo& info(Format format) { return kFormatOfCode[code(format)]; }

/// `kind` is one of the three 4x4 formats.
constexpr Format astc_format(Format kind, unsigned footprint) {
  return static_cast<Format>(code(kind) + footprint);
}
constexpr bool is_bc1(Format format) { return format == Format::bc1 || format == Format::bc1_rgb; }

/// Empty for a reserved code.
inline std::optional<Format> stored_format_of_code(unsigned number) {
  return number < kCodes && !kFormatOfCode[number].name.empty()
             ? std::optional(static_cast<Format>(number))
             : std::nullopt;
}

/// To a decoder, rgba8's code is reserved too.
inline std::optional<Format> format_of_code(unsigned number) {
  return number == code(Format::rgba8) ? std::nullopt : stored_format_of_code(number);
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
