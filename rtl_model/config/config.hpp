// What chooses a core. The codes and numbers are those of the ports and the docs.
#pragma once

#include <array>
#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>

namespace texdec::model {

enum FormatCode : std::uint8_t {
  kBc1,
  kBc2,
  kBc3,
  kBc1Rgb,
  kBc4,
  kBc4s,
  kBc5,
  kBc5s,
  kBc6h,
  kBc6hs,
  kBc7,
  kRgba8,  ///< Only in the sampler.
  kEtc2Rgb = 16,
  kEtc2Rgba1,
  kEtc2Rgba,
  kEacR,
  kEacRs,
  kEacRg,
  kEacRgs,
  // Each of these is followed by the other 13 footprints.
  kAstc4x4 = 32,
  kAstc4x4Srgb = 48,
  kAstc4x4Hdr = 64
};

/// Bit n stands for format code n. ASTC's many codes have only two bits, kAstc and kAstcHdr.
using FormatSet = unsigned;

constexpr FormatSet set_of(std::initializer_list<FormatCode> codes) {
  FormatSet set = 0;
  for (const FormatCode code : codes) set |= 1U << code;
  return set;
}

inline constexpr FormatSet kBc1Family = set_of({kBc1, kBc1Rgb});
inline constexpr FormatSet kS3tc = kBc1Family | set_of({kBc2, kBc3});
inline constexpr FormatSet kRgtc = set_of({kBc4, kBc4s, kBc5, kBc5s});
inline constexpr FormatSet kBc6hFamily = set_of({kBc6h, kBc6hs});
inline constexpr FormatSet kAllFormats = kS3tc | kRgtc | kBc6hFamily | set_of({kBc7});

inline constexpr FormatSet kEac = set_of({kEacR, kEacRs, kEacRg, kEacRgs});
inline constexpr FormatSet kEtc = kEac | set_of({kEtc2Rgb, kEtc2Rgba1, kEtc2Rgba});
/// The second needs the first.
inline constexpr FormatSet kAstc = 1U << 23, kAstcHdr = 1U << 24;
inline constexpr FormatSet kMobileFormats = kEtc | kAstc | kAstcHdr;

/// Its `all`. It can have kEtc too.
inline constexpr FormatSet kSamplerFormats = kS3tc | kRgtc | set_of({kBc7, kRgba8});

/// Formats are built in families: a format and its sibling code.
struct Family {
  std::string_view name;
  FormatSet codes;
};
inline constexpr std::array<Family, 11> kFamilies{{{"bc1", kBc1Family},
                                                   {"bc2", set_of({kBc2})},
                                                   {"bc3", set_of({kBc3})},
                                                   {"bc4", set_of({kBc4, kBc4s})},
                                                   {"bc5", set_of({kBc5, kBc5s})},
                                                   {"bc6h", kBc6hFamily},
                                                   {"bc7", set_of({kBc7})},
                                                   {"rgba8", set_of({kRgba8})},
                                                   {"etc", kEtc},
                                                   {"astc", kAstc},
                                                   {"astc_hdr", kAstcHdr}}};

/// What a core must have to decode that code; 0 if it is reserved.
constexpr FormatSet family_of(unsigned code) {
  if (code > kEacRgs) {
    if (code < kAstc4x4 || code >= kAstc4x4Hdr + 16 || code % 16 > 13) return 0;
    return code < kAstc4x4Hdr ? kAstc : kAstc | kAstcHdr;
  }
  for (const Family& family : kFamilies) {
    if ((family.codes >> code & 1) != 0) return family.codes;
  }
  return 0;
}

enum class Profile : std::uint8_t { d3d9, truncate, khronos, nvidia, amd, intel };
inline constexpr std::array<std::string_view, 6> kProfileNames{"d3d9",   "truncate", "khronos",
                                                               "nvidia", "amd",      "intel"};

enum class CoreKind : std::uint8_t { texel, block, sampler };

inline constexpr int kMaxTagBits = 64, kMaxStages = 31;

struct Config {
  CoreKind core = CoreKind::block;
  int lanes = 4;  ///< 1, 4 or 16; always 1 in the texel core.
  FormatSet formats = kS3tc;
  Profile profile = Profile::d3d9;
  int stages = 0;  ///< At most this many; 0 is no limit.
  int tag_bits = 0;
  // Only the sampler has these three.
  int cache_blocks = 2048;  ///< A power of two from 8 to 65,536.
  int bus_bits = 128;       ///< 32, 64 or 128.
  bool gradients = false;

  static Config texel() { return {CoreKind::texel, 1}; }
  static Config sampler() { return {CoreKind::sampler, 1}; }

  [[nodiscard]] bool is_sampler() const { return core == CoreKind::sampler; }

  [[nodiscard]] bool is_texel() const { return core == CoreKind::texel; }
  [[nodiscard]] bool builds(unsigned code) const {
    if (code <= kEacRgs) return (formats >> code & 1) != 0;
    return family_of(code) != 0 && (formats & family_of(code)) == family_of(code);
  }
  /// Its codes have 8 bits, and x and y have 4 each.
  [[nodiscard]] bool has_wide_codes() const { return (formats & kMobileFormats) != 0; }
  [[nodiscard]] int beats() const { return is_texel() ? 1 : 16 / lanes; }
  [[nodiscard]] int channel_bits() const {
    return (formats & (kRgtc | kBc6hFamily | kEac | kAstcHdr)) != 0 ? 16 : 8;
  }
  [[nodiscard]] int texel_bits() const { return 4 * channel_bits(); }
  [[nodiscard]] int user_bits() const { return (is_texel() ? 8 : 4) * (has_wide_codes() ? 2 : 1); }
  [[nodiscard]] std::string core_name() const {
    return is_sampler() ? "sampler" : is_texel() ? "texel" : "block";
  }
  [[nodiscard]] std::string module_name() const { return "texdec_" + core_name(); }
  [[nodiscard]] std::string profile_name() const {
    return std::string(kProfileNames[static_cast<std::size_t>(profile)]);
  }
  /// As --formats takes them.
  [[nodiscard]] std::string format_names() const;
  /// The command-line flags that give this configuration; defaults are left out.
  [[nodiscard]] std::string flags() const;
  /// For people: "block core, 4 lanes".
  [[nodiscard]] std::string title() const;

  /// Throws std::invalid_argument, which names the field.
  void check() const;

  bool operator==(const Config&) const = default;
};

}  // namespace texdec::model
