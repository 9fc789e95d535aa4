#include "golden/container/stored_format.hpp"

#include "golden/container/header_fields.hpp"

namespace texdec::golden {
namespace {

using enum Format;

constexpr StoredFormat lettered(std::string_view name, Format format, bool premultiplied = false) {
  return {four_cc(name.substr(0, 4)), name, format, false, premultiplied};
}

constexpr StoredFormat lettered_srgb(std::string_view name, Format format) {
  return {four_cc(name), name, format, true};
}

constexpr StoredFormat uncompressed(std::uint32_t id, std::string_view name, std::string_view order,
                                    bool srgb = false) {
  return {.id = id, .name = name, .format = rgba8, .srgb = srgb, .channel_order = order};
}

// A format's first entry is the one that is written.
constexpr auto kFourCc = std::to_array<StoredFormat>(
    {lettered("DXT1", bc1), lettered("DXT2", bc2, true), lettered("DXT3", bc2),
     lettered("DXT4", bc3, true), lettered("DXT5", bc3), lettered("ATI1", bc4),
     lettered("BC4U", bc4), lettered("BC4S", bc4s), lettered("ATI2", bc5), lettered("BC5U", bc5),
     lettered("BC5S", bc5s), lettered("A2XY", bc5), lettered("BC6H", bc6h), lettered("BC7L", bc7),
     lettered("BC7", bc7), lettered("A2D5 (swizzled DXT5)", bc3), lettered("ETC ", etc2_rgb),
     lettered("ETC1", etc2_rgb), lettered("ETC2", etc2_rgb), lettered("ET2A", etc2_rgba),
     // Compressonator.
     lettered("BC1 ", bc1), lettered("BC2 ", bc2), lettered("BC3 ", bc3), lettered("BC4 ", bc4),
     lettered("BC5 ", bc5), lettered("BC7x", bc7), lettered("ETCA", etc2_rgba),
     lettered("ETCP", etc2_rgba1), lettered_srgb("ETCS", etc2_rgb),
     lettered_srgb("ETCT", etc2_rgba), lettered_srgb("ETCU", etc2_rgba1),
     // CryEngine and Lumberyard.
     lettered("ET2 ", etc2_rgb), lettered("EAR ", eac_r), lettered("EARG", eac_rg),
     // RwgTex, gli and others.
     lettered("EAC1", eac_r), lettered("EAC2", eac_rg), lettered("EC2A", etc2_rgba),
     lettered("AT1N", bc4), lettered("AT2N", bc5), lettered("DX1A", bc1), lettered("BC70", bc7),
     lettered("BC7 ", bc7),
     // Direct3D 9's numbers, whose names list the channels from the highest bit.
     uncompressed(20, "R8G8B8", "bgr"), uncompressed(21, "A8R8G8B8", "bgra"),
     uncompressed(22, "X8R8G8B8", "bgrx"), uncompressed(32, "A8B8G8R8", "rgba"),
     uncompressed(33, "X8B8G8R8", "rgbx")});

constexpr auto kForeignFourCc =
    std::to_array<ForeignFormats>({{1, 199, "an uncompressed Direct3D 9 format"}});

constexpr auto kDxgi =
    std::to_array<StoredFormat>({{71, "BC1_UNORM", bc1},
                                 {72, "BC1_UNORM_SRGB", bc1, true},
                                 {70, "BC1_TYPELESS", bc1},
                                 {74, "BC2_UNORM", bc2},
                                 {75, "BC2_UNORM_SRGB", bc2, true},
                                 {73, "BC2_TYPELESS", bc2},
                                 {77, "BC3_UNORM", bc3},
                                 {78, "BC3_UNORM_SRGB", bc3, true},
                                 {76, "BC3_TYPELESS", bc3},
                                 {80, "BC4_UNORM", bc4},
                                 {81, "BC4_SNORM", bc4s},
                                 {79, "BC4_TYPELESS", bc4},
                                 {83, "BC5_UNORM", bc5},
                                 {84, "BC5_SNORM", bc5s},
                                 {82, "BC5_TYPELESS", bc5},
                                 {95, "BC6H_UF16", bc6h},
                                 {96, "BC6H_SF16", bc6hs},
                                 {94, "BC6H_TYPELESS", bc6h},
                                 {98, "BC7_UNORM", bc7},
                                 {99, "BC7_UNORM_SRGB", bc7, true},
                                 {97, "BC7_TYPELESS", bc7},
                                 {28, "R8G8B8A8_UNORM", rgba8},
                                 {29, "R8G8B8A8_UNORM_SRGB", rgba8, true},
                                 {27, "R8G8B8A8_TYPELESS", rgba8},
                                 uncompressed(87, "B8G8R8A8_UNORM", "bgra"),
                                 uncompressed(91, "B8G8R8A8_UNORM_SRGB", "bgra", true),
                                 uncompressed(90, "B8G8R8A8_TYPELESS", "bgra"),
                                 uncompressed(88, "B8G8R8X8_UNORM", "bgrx"),
                                 uncompressed(93, "B8G8R8X8_UNORM_SRGB", "bgrx", true),
                                 uncompressed(92, "B8G8R8X8_TYPELESS", "bgrx")});

constexpr auto kForeignDxgi =
    std::to_array<ForeignFormats>({{2, 2, "uncompressed R32G32B32A32_FLOAT"},
                                   {10, 10, "uncompressed R16G16B16A16_FLOAT"},
                                   {100, 114, "a video or palette format"},
                                   {1, 132, "an uncompressed format"}});

constexpr auto kAstcDxgi =
    std::to_array<AstcIds>({{133, 4, astc_4x4, "ASTC_{}X{}_TYPELESS"},
                            {134, 4, astc_4x4, "ASTC_{}X{}_UNORM"},
                            {135, 4, astc_4x4_srgb, "ASTC_{}X{}_UNORM_SRGB"}});

// Under the FourCC GLI1, the gli library puts these numbers of its own in a DX10 header.
constexpr auto kGli = std::to_array<StoredFormat>({uncompressed(24, "R8G8B8_UNORM", "rgb"),
                                                   uncompressed(30, "R8G8B8_SRGB", "rgb", true),
                                                   uncompressed(31, "B8G8R8_UNORM", "bgr"),
                                                   uncompressed(37, "B8G8R8_SRGB", "bgr", true),
                                                   {87, "RGB_ETC2_UNORM", etc2_rgb},
                                                   {88, "RGB_ETC2_SRGB", etc2_rgb, true},
                                                   {89, "RGBA_ETC2_A1_UNORM", etc2_rgba1},
                                                   {90, "RGBA_ETC2_A1_SRGB", etc2_rgba1, true},
                                                   {91, "RGBA_ETC2_UNORM", etc2_rgba},
                                                   {92, "RGBA_ETC2_SRGB", etc2_rgba, true},
                                                   {93, "R11_EAC_UNORM", eac_r},
                                                   {94, "R11_EAC_SNORM", eac_rs},
                                                   {95, "RG11_EAC_UNORM", eac_rg},
                                                   {96, "RG11_EAC_SNORM", eac_rgs},
                                                   {109, "RGB_ETC_UNORM", etc2_rgb}});

constexpr auto kOpenGl = std::to_array<StoredFormat>(
    {{0x83F0, "COMPRESSED_RGB_S3TC_DXT1", bc1_rgb},
     {0x83F1, "COMPRESSED_RGBA_S3TC_DXT1", bc1},
     {0x83F2, "COMPRESSED_RGBA_S3TC_DXT3", bc2},
     {0x83F3, "COMPRESSED_RGBA_S3TC_DXT5", bc3},
     {0x8C4C, "COMPRESSED_SRGB_S3TC_DXT1", bc1_rgb, true},
     {0x8C4D, "COMPRESSED_SRGB_ALPHA_S3TC_DXT1", bc1, true},
     {0x8C4E, "COMPRESSED_SRGB_ALPHA_S3TC_DXT3", bc2, true},
     {0x8C4F, "COMPRESSED_SRGB_ALPHA_S3TC_DXT5", bc3, true},
     {0x8DBB, "COMPRESSED_RED_RGTC1", bc4},
     {0x8DBC, "COMPRESSED_SIGNED_RED_RGTC1", bc4s},
     {0x8DBD, "COMPRESSED_RG_RGTC2", bc5},
     {0x8DBE, "COMPRESSED_SIGNED_RG_RGTC2", bc5s},
     {0x8C70, "COMPRESSED_LUMINANCE_LATC1", bc4, false, false, "rrr1"},
     {0x8C71, "COMPRESSED_SIGNED_LUMINANCE_LATC1", bc4s, false, false, "rrr1"},
     {0x8C72, "COMPRESSED_LUMINANCE_ALPHA_LATC2", bc5, false, false, "rrrg"},
     {0x8C73, "COMPRESSED_SIGNED_LUMINANCE_ALPHA_LATC2", bc5s, false, false, "rrrg"},
     {0x8E8C, "COMPRESSED_RGBA_BPTC_UNORM", bc7},
     {0x8E8D, "COMPRESSED_SRGB_ALPHA_BPTC_UNORM", bc7, true},
     {0x8E8E, "COMPRESSED_RGB_BPTC_SIGNED_FLOAT", bc6hs},
     {0x8E8F, "COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT", bc6h},
     {0x9270, "COMPRESSED_R11_EAC", eac_r},
     {0x9271, "COMPRESSED_SIGNED_R11_EAC", eac_rs},
     {0x9272, "COMPRESSED_RG11_EAC", eac_rg},
     {0x9273, "COMPRESSED_SIGNED_RG11_EAC", eac_rgs},
     {0x9274, "COMPRESSED_RGB8_ETC2", etc2_rgb},
     {0x9275, "COMPRESSED_SRGB8_ETC2", etc2_rgb, true},
     {0x9276, "COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2", etc2_rgba1},
     {0x9277, "COMPRESSED_SRGB8_PUNCHTHROUGH_ALPHA1_ETC2", etc2_rgba1, true},
     {0x9278, "COMPRESSED_RGBA8_ETC2_EAC", etc2_rgba},
     {0x9279, "COMPRESSED_SRGB8_ALPHA8_ETC2_EAC", etc2_rgba, true},
     {0x8D64, "ETC1_RGB8", etc2_rgb},
     {0x8058, "RGBA8", rgba8},
     {0x8C43, "SRGB8_ALPHA8", rgba8, true},
     uncompressed(0x93A1, "BGRA8", "bgra"),
     {0x1908, "RGBA", rgba8},
     {0x8C42, "SRGB_ALPHA", rgba8, true},
     uncompressed(0x80E1, "BGRA", "bgra"),
     uncompressed(0x8051, "RGB8", "rgb"),
     uncompressed(0x8C41, "SRGB8", "rgb", true),
     uncompressed(0x1907, "RGB", "rgb"),
     uncompressed(0x8C40, "SRGB", "rgb", true),
     uncompressed(0x80E0, "BGR", "bgr")});

constexpr auto kAstcOpenGl =
    std::to_array<AstcIds>({{0x93B0, 1, astc_4x4, "COMPRESSED_RGBA_ASTC_{}x{}"},
                            {0x93D0, 1, astc_4x4_srgb, "COMPRESSED_SRGB8_ALPHA8_ASTC_{}x{}"}});

constexpr auto kForeignOpenGl =
    std::to_array<ForeignFormats>({{0x8C00, 0x8C03, "PVRTC"},
                                   {0x8A54, 0x8A57, "PVRTC"},
                                   {0x9137, 0x9138, "PVRTC2"},
                                   {0x93F0, 0x93F1, "PVRTC2"},
                                   {0x93C0, 0x93C9, "ASTC with 3D blocks"},
                                   {0x93E0, 0x93E9, "ASTC with 3D blocks"},
                                   {0x8C92, 0x8C93, "ATC"},
                                   {0x87EE, 0x87EE, "ATC"},
                                   {0x8B90, 0x8B99, "a palette format"}});

constexpr auto kVulkan =
    std::to_array<StoredFormat>({{131, "BC1_RGB_UNORM_BLOCK", bc1_rgb},
                                 {132, "BC1_RGB_SRGB_BLOCK", bc1_rgb, true},
                                 {133, "BC1_RGBA_UNORM_BLOCK", bc1},
                                 {134, "BC1_RGBA_SRGB_BLOCK", bc1, true},
                                 {135, "BC2_UNORM_BLOCK", bc2},
                                 {136, "BC2_SRGB_BLOCK", bc2, true},
                                 {137, "BC3_UNORM_BLOCK", bc3},
                                 {138, "BC3_SRGB_BLOCK", bc3, true},
                                 {139, "BC4_UNORM_BLOCK", bc4},
                                 {140, "BC4_SNORM_BLOCK", bc4s},
                                 {141, "BC5_UNORM_BLOCK", bc5},
                                 {142, "BC5_SNORM_BLOCK", bc5s},
                                 {143, "BC6H_UFLOAT_BLOCK", bc6h},
                                 {144, "BC6H_SFLOAT_BLOCK", bc6hs},
                                 {145, "BC7_UNORM_BLOCK", bc7},
                                 {146, "BC7_SRGB_BLOCK", bc7, true},
                                 {147, "ETC2_R8G8B8_UNORM_BLOCK", etc2_rgb},
                                 {148, "ETC2_R8G8B8_SRGB_BLOCK", etc2_rgb, true},
                                 {149, "ETC2_R8G8B8A1_UNORM_BLOCK", etc2_rgba1},
                                 {150, "ETC2_R8G8B8A1_SRGB_BLOCK", etc2_rgba1, true},
                                 {151, "ETC2_R8G8B8A8_UNORM_BLOCK", etc2_rgba},
                                 {152, "ETC2_R8G8B8A8_SRGB_BLOCK", etc2_rgba, true},
                                 {153, "EAC_R11_UNORM_BLOCK", eac_r},
                                 {154, "EAC_R11_SNORM_BLOCK", eac_rs},
                                 {155, "EAC_R11G11_UNORM_BLOCK", eac_rg},
                                 {156, "EAC_R11G11_SNORM_BLOCK", eac_rgs},
                                 {37, "R8G8B8A8_UNORM", rgba8},
                                 {43, "R8G8B8A8_SRGB", rgba8, true},
                                 uncompressed(44, "B8G8R8A8_UNORM", "bgra"),
                                 uncompressed(50, "B8G8R8A8_SRGB", "bgra", true),
                                 {51, "A8B8G8R8_UNORM_PACK32", rgba8},
                                 {57, "A8B8G8R8_SRGB_PACK32", rgba8, true},
                                 uncompressed(23, "R8G8B8_UNORM", "rgb"),
                                 uncompressed(29, "R8G8B8_SRGB", "rgb", true),
                                 uncompressed(30, "B8G8R8_UNORM", "bgr"),
                                 uncompressed(36, "B8G8R8_SRGB", "bgr", true)});

constexpr auto kForeignVulkan =
    std::to_array<ForeignFormats>({{1, 130, "an uncompressed format"},
                                   {1000054000, 1000054007, "PVRTC"},
                                   {1000288000, 1000288029, "ASTC with 3D blocks"}});

constexpr auto kAstcVulkan =
    std::to_array<AstcIds>({{157, 2, astc_4x4, "ASTC_{}x{}_UNORM_BLOCK"},
                            {158, 2, astc_4x4_srgb, "ASTC_{}x{}_SRGB_BLOCK"},
                            {1000066000, 1, astc_4x4_hdr, "ASTC_{}x{}_SFLOAT_BLOCK"}});

constexpr auto kPkm = std::to_array<StoredFormat>({{0, "ETC1_RGB", etc2_rgb},
                                                   {1, "ETC2_RGB", etc2_rgb},
                                                   {2, "ETC2_RGBA_OLD", etc2_rgba},
                                                   {3, "ETC2_RGBA", etc2_rgba},
                                                   {4, "ETC2_RGBA1", etc2_rgba1},
                                                   {5, "ETC2_R", eac_r},
                                                   {6, "ETC2_RG", eac_rg},
                                                   {7, "ETC2_R_SIGNED", eac_rs},
                                                   {8, "ETC2_RG_SIGNED", eac_rgs},
                                                   {9, "ETC2_SRGB", etc2_rgb, true},
                                                   {10, "ETC2_SRGBA", etc2_rgba, true},
                                                   {11, "ETC2_SRGBA1", etc2_rgba1, true}});

}  // namespace

const FormatRegistry kFourCcFormats{"FourCC", kFourCc, kForeignFourCc};
const FormatRegistry kDxgiFormats{"DXGI format", kDxgi, kForeignDxgi, kAstcDxgi};
const FormatRegistry kGliFormats{"gli format", kGli, {}};
const FormatRegistry kOpenGlFormats{"glInternalFormat", kOpenGl, kForeignOpenGl, kAstcOpenGl};
const FormatRegistry kVulkanFormats{"vkFormat", kVulkan, kForeignVulkan, kAstcVulkan};
const FormatRegistry kPkmFormats{"PKM type", kPkm, {}};

void refuse_format(std::string_view name) {
  throw NotBcn(fmt::format("it holds {}, which is not a BCn, ETC2 or 2D ASTC format", name));
}

void FormatRegistry::apply(std::uint32_t id, Texture& texture) const {
  if (const StoredFormat* entry = find(id)) {
    texture.stored_as = entry->name;
    texture.format = entry->format;
    texture.srgb = entry->srgb;
    texture.premultiplied = entry->premultiplied;
    texture.presentation.swizzle = entry->swizzle;
    texture.channel_order = entry->channel_order;
    return;
  }
  for (const AstcIds& ids : astc) {
    if (id < ids.first || (id - ids.first) % ids.stride != 0 ||
        (id - ids.first) / ids.stride >= kFootprints)
      continue;
    const FormatInfo& format = info(astc_format(ids.kind, (id - ids.first) / ids.stride));
    texture.stored_as = fmt::format(fmt::runtime(ids.name), format.width, format.height);
    texture.format = format.format;
    texture.srgb = format.is_srgb_astc();
    return;
  }
  for (const ForeignFormats& range : foreign) {
    if (id >= range.first && id <= range.last)
      refuse_format(fmt::format("{} ({} {})", range.name, id_name, id));
  }
  const auto letters = std::bit_cast<std::array<char, 4>>(id);
  if (std::all_of(letters.begin(), letters.end(), [](char c) { return c >= ' ' && c <= '~'; })) {
    refuse_format(
        fmt::format("{} '{}'", id_name, std::string_view(letters.data(), letters.size())));
  }
  refuse_format(fmt::format("{} {} ({:#x})", id_name, id, id));
}

const StoredFormat* FormatRegistry::find(std::uint32_t id) const {
  const auto entry = std::ranges::find(known, id, &StoredFormat::id);
  return entry != known.end() ? &*entry : nullptr;
}

const StoredFormat* FormatRegistry::find(Format format, bool srgb, bool premultiplied) const {
  for (const StoredFormat& entry : known) {
    if (entry.format == format && entry.srgb == srgb && entry.premultiplied == premultiplied)
      return &entry;
  }
  return nullptr;
}

}  // namespace texdec::golden
