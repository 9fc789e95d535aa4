// Between the golden codec's channels and a design's.
#pragma once

#include "tb/portmap/transactions.hpp"

namespace texdec::tb {

/// Channels of 8 or 16 bits. In 16, an 8-bit result repeats its byte.
struct Precision {
  int bits = 8;

  [[nodiscard]] PortTexel to_port(golden::Format format, const golden::Texel& texel) const {
    return std::bit_cast<PortTexel>(texel) *
           (bits == 16 && info(format).channel_bytes() == 1 ? 257 : 1);
  }
  /// Of a repeated byte, this keeps the low one.
  [[nodiscard]] golden::Texel from_port(golden::Format format, PortTexel texel) const {
    return std::bit_cast<golden::Texel>(
        info(format).channel_bytes() == 1 ? texel & 0x00FF00FF00FF00FF : texel);
  }
};

}  // namespace texdec::tb
