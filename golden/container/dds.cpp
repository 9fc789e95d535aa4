#include "golden/container/dds.hpp"

#include "golden/container/dds_levels.hpp"
#include "golden/container/header_fields.hpp"
#include "golden/container/stored_format.hpp"

namespace texdec::golden {
namespace dds {

// Byte offsets in the file. Exporters get the sizes and most flags wrong, so the reader ignores
// those. It believes the pitch only if the file's size confirms it.
enum Field : std::size_t {
  kHeaderSize = 4,
  kFlags = 8,
  kHeight = 12,
  kWidth = 16,
  kPitchOrLinearSize = 20,
  kDepth = 24,
  kMipCount = 28,
  kPixelFormatSize = 76,
  kPixelFlags = 80,
  kFourCc = 84,
  kBitCount = 88,
  kRedMask = 92,
  kCaps = 108,
  kCaps2 = 112,
  kHeaderEnd = 128,
  kDxgiFormat = 128,
  kDimension = 132,
  kMiscFlags = 136,
  kArraySize = 140,
  kMiscFlags2 = 144,
  kDx10End = 148
};

constexpr std::uint32_t kHasAlpha = 0x1, kHasFourCc = 0x4, kHasRgb = 0x40;
constexpr std::uint32_t kHasOtherPixels = 0x200 | 0x20000 | 0x80000;  // YUV, luminance or signed.
constexpr std::uint32_t kPremultiplied = 0x8000, kNvidiaSrgb = 0x40000000;
constexpr std::uint32_t kCaps2Cube = 0x200, kCaps2Faces = 0xFC00, kCaps2Volume = 0x200000,
                        kFlagPitch = 0x8, kFlagDepth = 0x800000;
constexpr std::uint32_t kTexture1d = 2, kTexture2d = 3, kTexture3d = 4, kMiscCube = 0x4,
                        kAlphaPremultiplied = 2;

/// A field's four letters, if that is what it holds.
std::string letters_at(const HeaderFields& header, Field field) {
  const auto letters = std::bit_cast<std::array<char, 4>>(header.u32(field));
  const bool plain = std::ranges::all_of(letters, [](char c) { return c >= ' ' && c <= '~'; });
  return plain ? std::string(letters.data(), letters.size()) : "";
}

/// Such a FourCC says which colour lies in each of DXT5's channels, with x for none. Four of these
/// names are also those of uncompressed texels.
bool names_swizzled_dxt5(std::string_view letters) {
  const std::string lower = lower_case(letters);
  const auto count = [&](char letter) { return std::ranges::count(lower, letter); };
  return std::max({count('r'), count('g'), count('b')}) == 1 && count('x') <= 2 &&
         count('r') + count('g') + count('b') + count('x') == 4 && lower != "rgbx" &&
         lower != "bgrx" && lower != "xrgb" && lower != "xbgr";
}

/// "AS" and the two sides of a block. Lumberyard and O3DE write 10 and 12 as hexadecimal digits,
/// and bimg as the characters that follow '9'.
std::optional<unsigned> astc_footprint(std::string_view letters) {
  const auto names = [](char letter, std::uint32_t side) {
    return static_cast<std::uint32_t>(letter >= 'A' ? letter - 'A' + 10 : letter - '0') == side;
  };
  for (unsigned footprint = 0; footprint < kFootprints && letters.starts_with("AS"); ++footprint) {
    const FormatInfo& format = info(astc_format(Format::astc_4x4, footprint));
    if (names(letters[2], format.width) && names(letters[3], format.height)) return footprint;
  }
  return std::nullopt;
}

/// Takes texels of three or four bytes, with a whole byte for each channel in any order.
void read_masks(const HeaderFields& header, Texture& texture) {
  const std::uint32_t bits = header.u32(kBitCount);
  const std::uint32_t flags = header.u32(kPixelFlags);
  const auto refuse = [&] {
    refuse_format(fmt::format("uncompressed {}-bit texels other than RGB8 and RGBA8", bits));
  };
  if ((bits != 24 && bits != 32) || ((flags & kHasRgb) == 0 && (flags & kHasOtherPixels) != 0))
    refuse();
  std::string order(bits / 8, 'x');
  for (std::size_t channel = 0; channel < 4; ++channel) {
    const std::uint32_t mask = header.u32(kRedMask + 4 * channel);
    const auto byte = static_cast<std::size_t>(std::countr_zero(mask) / 8);
    // Some writers of 24-bit texels leave an alpha mask beyond the texel's end.
    if (channel == 3 && byte >= order.size()) break;
    if (byte >= order.size() || mask != 0xFFU << 8 * byte || order[byte] != 'x') refuse();
    order[byte] = "rgba"[channel];
  }
  if (order.find('a') != std::string::npos && (flags & kHasAlpha) == 0)
    texture.warnings.emplace_back("it has an alpha mask, but not the alpha flag: the mask is used");
  texture.format = Format::rgba8;
  texture.channel_order = order;
  // Direct3D 9 lists the channels from the highest bit.
  for (const char letter : order)
    texture.stored_as.insert(0, fmt::format("{:c}8", letter - 'a' + 'A'));
}

void read_four_cc(const HeaderFields& header, Texture& texture) {
  const std::uint32_t flags = header.u32(kPixelFlags);
  const bool srgb = (flags & kNvidiaSrgb) != 0;
  const std::string letters = letters_at(header, kFourCc);
  if (header.u32(kFourCc) == 0 ||
      ((flags & kHasFourCc) == 0 && (flags & (kHasRgb | kHasOtherPixels)) != 0)) {
    read_masks(header, texture);
  } else if (names_swizzled_dxt5(letters)) {
    texture.format = Format::bc3;
    texture.stored_as = letters + " (swizzled DXT5)";
  } else if (const auto footprint = astc_footprint(letters)) {
    texture.format = astc_format(srgb ? Format::astc_4x4_srgb : Format::astc_4x4, *footprint);
    texture.stored_as = letters;
  } else if (letters == "ASTC") {
    throw NotBcn(fmt::format(
        "its FourCC 'ASTC' does not give the block size: remove the first {} bytes, and open the "
        "rest with --format and --size",
        std::size_t{kHeaderEnd}));
  } else {
    kFourCcFormats.apply(header.u32(kFourCc), texture);
  }
  if (info(texture.format).channel != ChannelType::unorm8) return;
  texture.srgb |= srgb;
  texture.premultiplied |= (flags & kPremultiplied) != 0;
}

/// 0 if the field holds the first surface's size, as it should in a compressed texture.
std::uint32_t stated_pitch(const HeaderFields& header, const Texture& texture) {
  const std::uint32_t stated = header.u32(kPitchOrLinearSize);
  const bool is_flagged = (header.u32(kFlags) & kFlagPitch) != 0;
  const bool may_be_pitch =
      stated != texture.surface_bytes(0) || (is_flagged && texture.format == Format::rgba8);
  return may_be_pitch ? stated : 0;
}

/// Reads the format and the shape. Returns where the blocks start.
std::uint64_t read_header(const HeaderFields& header, Texture& texture) {
  header.require(kHeaderEnd);
  const std::uint32_t caps2 = header.u32(kCaps2);
  bool volume = (caps2 & kCaps2Volume) != 0 || (header.u32(kFlags) & kFlagDepth) != 0;
  const bool gli = header.u32(kFourCc) == four_cc("GLI1");
  const bool dx10 = gli || header.u32(kFourCc) == four_cc("DX10");
  if (dx10) {
    header.require(kDx10End);
    (gli ? kGliFormats : kDxgiFormats).apply(header.u32(kDxgiFormat), texture);
    texture.premultiplied = (header.u32(kMiscFlags2) & 7) == kAlphaPremultiplied;
    texture.layers = std::max(header.u32(kArraySize), 1U);
    if ((header.u32(kMiscFlags) & kMiscCube) != 0 || (caps2 & kCaps2Cube) != 0) texture.faces = 6;
    if (header.u32(kDimension) != 0) volume = header.u32(kDimension) == kTexture3d;
  } else {
    read_four_cc(header, texture);
    if ((caps2 & kCaps2Cube) != 0) {
      texture.faces = (caps2 & kCaps2Faces) == 0
                          ? 6
                          : static_cast<std::uint32_t>(std::popcount(caps2 & kCaps2Faces));
      if (texture.faces < 6)
        texture.warnings.push_back(fmt::format(
            "the cube has only {} of its faces; they are numbered in stored order", texture.faces));
    }
  }
  texture.extent = {header.u32(kWidth), header.u32(kHeight),
                    volume ? std::max(header.u32(kDepth), 1U) : 1};
  // A 1D texture may have no height. Only the DX10 header can say that it is 2D instead.
  if (texture.extent.height == 0 && (!dx10 || header.u32(kDimension) <= kTexture1d)) {
    texture.extent.height = 1;
    if (!dx10) texture.warnings.emplace_back("its height is 0: it is taken for a 1D texture");
  }
  texture.tag = letters_at(header, kBitCount);
  texture.check_shape();
  return dx10 ? kDx10End : kHeaderEnd;
}

}  // namespace dds

Texture parse_dds(Bytes file) {
  using namespace dds;
  const HeaderFields header(file);
  Texture texture;
  texture.container = "DDS";
  const std::uint64_t start = read_header(header, texture);
  place_dds_levels(texture, std::max(header.u32(kMipCount), 1U), stated_pitch(header, texture),
                   start, header.bytes_from(start));
  texture.bytes = std::move(file);
  return texture;
}

Bytes serialise_dds(const Texture& texture) {
  using namespace dds;
  // DDS has no opaque DXT1: such blocks are written so that they decode alike under both rules.
  const Format format = texture.format == Format::bc1_rgb ? Format::bc1 : texture.format;
  const bool mips = texture.level_count() > 1;
  // BC1 to BC3 take the old header where it can say everything, since every reader knows it.
  const StoredFormat* legacy =
      info(format).colour_at >= 0 ? kFourCcFormats.find(format, texture.srgb, texture.premultiplied)
                                  : nullptr;

  Bytes file(kHeaderEnd);
  const auto put = [&](Field field, std::uint64_t value) {
    put_field(file, field, static_cast<std::uint32_t>(value));
  };
  put_field(file, 0, four_cc(kDdsMagic));
  put(kHeaderSize, 124);
  put(kFlags, mips ? 0xA1007 : 0x81007);  // Caps, size, pixel format, linear size; and mip count.
  put(kHeight, texture.extent.height);
  put(kWidth, texture.extent.width);
  put(kPitchOrLinearSize, texture.surface_bytes(0));
  put(kMipCount, texture.level_count());
  put(kPixelFormatSize, 32);
  put(kPixelFlags, kHasFourCc);
  put(kFourCc, legacy != nullptr ? legacy->id : four_cc("DX10"));
  put(kCaps, mips ? 0x401008 : 0x1000);  // Texture; and complex, mipmap.
  if (legacy == nullptr) {
    const StoredFormat* dxgi = kDxgiFormats.find(format, texture.srgb, false);
    if (dxgi == nullptr) fail("{} has no sRGB form", info(format).name);
    put(kDxgiFormat, dxgi->id);
    put(kDimension, kTexture2d);
    put(kArraySize, 1);
    put(kMiscFlags2, texture.premultiplied ? kAlphaPremultiplied : 0);
  }
  for (std::uint32_t level = 0; level < texture.level_count(); ++level) {
    const ByteView blocks = texture.blocks({.level = level});
    file.insert(file.end(), blocks.begin(), blocks.end());
  }
  return file;
}

}  // namespace texdec::golden
