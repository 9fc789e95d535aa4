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

enum class Format : std::uint8_t { bc1, bc2, bc3, bc1_rgb, bc4, bc4s, bc5, bc5s, bc6h, bc6hs, bc7 };

enum class ChannelType : std::uint8_t { unorm8, unorm16, snorm16, half };

struct FormatInfo {
  Format format;
  std::string_view name;
  std::size_t block_bytes;
  ChannelType channel;
  int colour_at;  ///< Byte offset of the colour block, or -1.
  int ramps;      ///< Ramps in the block; ramp n starts at byte 8n.

  [[nodiscard]] constexpr std::size_t channel_bytes() const {
    return channel == ChannelType::unorm8 ? 1 : 2;
  }
  [[nodiscard]] constexpr std::size_t texel_bytes() const { return 4 * channel_bytes(); }
  [[nodiscard]] constexpr bool signed_ramps() const { return channel == ChannelType::snorm16; }
  /// BC6H and BC7, which decode alike in every profile.
  [[nodiscard]] constexpr bool is_bptc() const { return colour_at < 0 && ramps == 0; }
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

constexpr unsigned code(Format format) { return static_cast<unsigned>(format); }
constexpr const FormatInfo& info(Format format) { return kFormats[code(format)]; }
constexpr bool is_bc1(Format format) { return format == Format::bc1 || format == Format::bc1_rgb; }

/// Empty for a reserved code.
constexpr std::optional<Format> format_of_code(unsigned code) {
  return code < kFormats.size() ? std::optional(kFormats[code].format) : std::nullopt;
}

/// What a user's format name says: DXT2 and DXT4 also mean premultiplied alpha.
struct NamedFormat {
  Format format;
  bool premultiplied = false;
};

/// Ignores case and accepts dxt1 to dxt5. Throws Error, which lists the names.
NamedFormat parse_format(std::string_view name);

}  // namespace texdec::golden
