// Between the golden codec's channels and a design's.
#pragma once

#include <bitset>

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
  [[nodiscard]] unsigned unsigned_one() const {
    return static_cast<unsigned>(full(info(golden::Format::bc4)));
  }
  /// The number that the design's bits stand for.
  [[nodiscard]] int value(const golden::FormatInfo& format, unsigned given) const;

  [[nodiscard]] unsigned to_port(const golden::FormatInfo& format, std::uint16_t channel) const;
  /// Of the golden codec's values that `given` can stand for, the nearest to `wanted`.
  [[nodiscard]] std::uint16_t from_port(const golden::FormatInfo& format, unsigned given,
                                        std::uint16_t wanted) const;
};

struct Precision {
  std::array<ChannelPrecision, 4> channels{};
  bool is_core = false;  ///< The design has texdec's own ports, and so its scaling too.
  /// The one-channel formats that the design gives as (R, R, R, 1), not as (R, 0, 0, 1).
  std::bitset<golden::kCodes> replicates_red{};
  /// The alpha of a signed format is the 1.0 of an unsigned one.
  bool has_unsigned_alpha = false;

  /// The golden codec's channel that the design's `channel` must give.
  [[nodiscard]] std::size_t source_of(golden::Format format, std::size_t channel) const {
    return channel < 3 && replicates_red[code(format)] ? 0 : channel;
  }
  [[nodiscard]] bool is_constant(golden::Format format, std::size_t channel) const {
    return static_cast<int>(source_of(format, channel)) >= info(format).stored_channels();
  }

  /// All ones in the channels that the design has. Each of them is compared.
  [[nodiscard]] PortTexel mask() const;
  /// Only those that the format's blocks hold.
  [[nodiscard]] PortTexel stored_mask(golden::Format format) const;
  [[nodiscard]] PortTexels to_port(golden::Format format, const golden::Texels& texels) const;
  /// A channel that the design lacks is taken from `wanted`.
  [[nodiscard]] golden::Texel from_port(golden::Format format, PortTexel texel,
                                        const golden::Texel& wanted) const;
  /// "170 0 85 94", with a dash for a channel that the design lacks. An 8-bit result that repeats
  /// its byte is shown as that byte, and any other as the design has it.
  [[nodiscard]] std::string text(golden::Format format, PortTexel texel) const;
};

}  // namespace texdec::tb
