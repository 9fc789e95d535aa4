// Between the golden codec's channels and a design's.
#pragma once

#include "tb/portmap/transactions.hpp"

namespace texdec::tb {

/// How a value gets to another number of bits. `top_bits` drops the low ones, or repeats the value.
enum class Scaling : std::uint8_t { top_bits, nearest, down };
inline constexpr std::array kScalings{Scaling::top_bits, Scaling::nearest, Scaling::down};

struct ChannelPrecision {
  int bits = 0;      ///< 0 if the design lacks the channel.
  unsigned one = 0;  ///< What stands for 1.0; 0 for the largest value.
  Scaling scaling = Scaling::top_bits;

  /// The design's channel is the golden codec's own.
  [[nodiscard]] bool is_native(const golden::FormatInfo& format) const {
    return format.channel_bytes() == 2 ? bits == 16 : full(format) == 255;
  }
  /// The design's 1.0 in that format.
  [[nodiscard]] int full(const golden::FormatInfo& format) const;
  /// The number that the design's bits stand for.
  [[nodiscard]] int value(const golden::FormatInfo& format, unsigned given) const;

  [[nodiscard]] unsigned to_port(const golden::FormatInfo& format, std::uint16_t channel) const;
  /// Of the golden codec's values that `given` can stand for, the nearest to `wanted`.
  [[nodiscard]] std::uint16_t from_port(const golden::FormatInfo& format, unsigned given,
                                        std::uint16_t wanted) const;
};

struct Precision {
  std::array<ChannelPrecision, 4> channels{};
  /// Designs fill the channels that BC4, BC5 and BC6H lack as they like, unless they have our
  /// ports.
  bool checks_constants = false;

  /// All ones in the channels that count.
  [[nodiscard]] PortTexel mask(golden::Format format) const;
  [[nodiscard]] PortTexels to_port(golden::Format format, const golden::Texels& texels) const;
  /// A channel that does not count is taken from `wanted`.
  [[nodiscard]] golden::Texel from_port(golden::Format format, PortTexel texel,
                                        const golden::Texel& wanted) const;
  /// "170 0 85 94", with a dash for a channel that does not count. An 8-bit result that repeats its
  /// byte is shown as that byte, and any other as the design has it.
  [[nodiscard]] std::string text(golden::Format format, PortTexel texel) const;
};

}  // namespace texdec::tb
