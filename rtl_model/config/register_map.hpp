// The sampler's registers, described once. The RTL, the C header and the data sheet come from here.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace texdec::model::registers {

inline constexpr int kAddressBits = 10;
inline constexpr std::uint32_t kIdentity = 0x54580001;  ///< "TX", and version 1 of this map.

struct Word {
  std::string_view name, meaning;
};

/// Word n is at byte 4n.
enum GlobalWord : std::uint8_t { kId, kInvalidate, kSamples, kMisses, kStalls, kSound };
inline constexpr std::array<Word, 6> kGlobalWords{{
    {"id", "Reads 0x54580001: \"TX\" and the version of this map"},
    {"invalidate", "A write empties the cache. Do that after changing a texture in memory"},
    {"samples", "Results that were taken. A write clears it"},
    {"misses", "Blocks that were read from memory. A write clears it"},
    {"stalls", "Clocks in which a request waited. A write clears it"},
    {"sound", "Bit n is set if slot n is on, and its descriptor makes sense"},
}};

inline constexpr unsigned kSlots = 16, kFirstDescriptor = 0x200, kDescriptorBytes = 32;
inline constexpr std::array<std::string_view, 7> kDescriptorWords{
    "base", "size", "control", "bias", "limits", "border_rg", "border_ba"};

struct Field {
  std::string_view name;
  std::size_t word;
  int low, bits;
  std::string_view meaning;

  [[nodiscard]] constexpr std::uint32_t mask() const {
    return static_cast<std::uint32_t>(((std::uint64_t{1} << bits) - 1) << low);
  }
};

enum Wrap : std::uint8_t { kRepeat, kMirror, kClamp, kBorder, kMirrorOnce };
enum Mip : std::uint8_t { kMipNone, kMipPoint, kMipLinear };
inline constexpr std::array<std::string_view, 5> kWrapNames{"repeat", "mirror", "clamp", "border",
                                                            "mirror_once"};
inline constexpr std::array<std::string_view, 3> kMipNames{"none", "point", "linear"};

inline constexpr Field kBase{
    "base", 0, 0, 32,
    "The address of level 0: a multiple of a block's bytes. The texture must end within 4 GiB"},
    kWidth{"width", 1, 0, 16, "1 to 8,192"}, kHeight{"height", 1, 16, 16, "1 to 8,192"},
    kEnable{"enable", 2, 0, 1, "The slot is on"},
    kSrgb{"srgb", 2, 1, 1, "Colour is sRGB. Only for formats of 8 bits a channel"},
    kLevels{"levels", 2, 4, 4, "From 1 to all that the size has"},
    kFormat{"format", 2, 8, 8, "The format code"},
    kWrapU{"wrap_u", 2, 16, 3, "0 repeat, 1 mirror, 2 clamp, 3 border, 4 mirror_once"},
    kWrapV{"wrap_v", 2, 20, 3, "The same, down the texture"},
    kMagLinear{"mag_linear", 2, 24, 1, "The magnification filter is linear, not point"},
    kMinLinear{"min_linear", 2, 25, 1, "The minification filter is linear, not point"},
    kMip{"mip", 2, 26, 2, "0 none, 1 point, 2 linear"},
    kAnisotropy{
        "anisotropy", 2, 28, 3,
        "At most 2^n taps, for n up to 4. Only a sampler with gradients takes more than one"},
    kBias{"lod_bias", 3, 0, 16, "Added to the level of detail; signed Q8.8"},
    kMinLod{"min_lod", 4, 0, 16, "Signed Q8.8"},
    kMaxLod{"max_lod", 4, 16, 16, "Signed Q8.8, and not below min_lod"},
    kBorderR{"border_r", 5, 0, 16, "The border colour, as a result has it"},
    kBorderG{"border_g", 5, 16, 16, ""}, kBorderB{"border_b", 6, 0, 16, ""},
    kBorderA{"border_a", 6, 16, 16, ""};

inline constexpr std::array kFields{kBase,      kWidth,   kHeight,     kEnable,  kSrgb,
                                    kLevels,    kFormat,  kWrapU,      kWrapV,   kMagLinear,
                                    kMinLinear, kMip,     kAnisotropy, kBias,    kMinLod,
                                    kMaxLod,    kBorderR, kBorderG,    kBorderB, kBorderA};

/// The other bits of a descriptor's word read as 0.
constexpr std::uint32_t stored_bits(std::size_t word) {
  std::uint32_t bits = 0;
  for (const Field& field : kFields) bits |= field.word == word ? field.mask() : 0;
  return bits;
}

}  // namespace texdec::model::registers
