// ETC2 and EAC, after the Khronos Data Format Specification. Their 64-bit words are big-endian.
#pragma once

#include "golden/formats/block.hpp"
#include "golden/formats/format.hpp"

namespace texdec::golden {

namespace etc {
inline constexpr std::array<std::array<int, 2>, 8> kModifiers{
    {{2, 8}, {5, 17}, {9, 29}, {13, 42}, {18, 60}, {24, 80}, {33, 106}, {47, 183}}};
inline constexpr std::array kDistances{3, 6, 11, 16, 23, 32, 41, 64};
}  // namespace etc

enum class EtcMode : std::uint8_t { individual, differential, t, h, planar };
inline constexpr std::array<std::string_view, 5> kEtcModeNames{"individual", "differential", "T",
                                                               "H", "planar"};

struct EtcBlock {
  using Colour = std::array<int, 3>;

  /// The colour half of a block of one of the three ETC2 formats.
  static EtcBlock of(Format format, const Block& block);

  EtcMode mode = EtcMode::individual;
  bool flipped = false, opaque = true;
  std::array<Colour, 3> colours{};   ///< The two bases; in the planar mode O, H and V.
  std::array<unsigned, 2> tables{};  ///< Of each subblock; in T and H, the first is the distance's.
  std::uint32_t indices = 0;

  [[nodiscard]] unsigned index(std::size_t texel) const;
  [[nodiscard]] unsigned subblock(std::size_t texel) const {
    return (flipped ? texel / 4 : texel % 4) < 2 ? 0 : 1;
  }
  [[nodiscard]] bool is_transparent(std::size_t texel) const {
    return !opaque && mode != EtcMode::planar && index(texel) == 2;
  }
  /// Before a transparent texel is made black.
  [[nodiscard]] int colour(std::size_t texel, std::size_t channel) const;
  [[nodiscard]] Texel texel(std::size_t number) const;
};

struct EacBlock {
  /// Half 0 is the alpha of etc2_rgba, or red; half 1 is green.
  static EacBlock of(Format format, const Block& block, int half);

  ChannelType type = ChannelType::unorm8;
  int base = 0, multiplier = 0;
  int step = 0;  ///< What a modifier of 1 adds to the 8 or 11 bits.
  unsigned table = 0;
  std::uint64_t indices = 0;

  [[nodiscard]] unsigned index(std::size_t texel) const;
  [[nodiscard]] int unclamped(std::size_t texel) const;
  [[nodiscard]] int least() const { return type == ChannelType::snorm16 ? -1023 : 0; }
  [[nodiscard]] int greatest() const {
    return type == ChannelType::unorm8 ? 255 : type == ChannelType::unorm16 ? 2047 : 1023;
  }
  /// As a Texel has it.
  [[nodiscard]] std::uint16_t value(std::size_t texel) const;
};

/// The half whose EAC block gives that channel, or -1.
int eac_half_of(Format format, std::size_t channel);

Texels decode_etc(Format format, const Block& block);

}  // namespace texdec::golden
