// What passes through a decoder's ports, whatever those are.
#pragma once

#include "tb/stimulus/stimulus.hpp"

namespace texdec::tb {

struct Request {
  CodedBlock block{};
  std::uint64_t number = 0;  ///< Of the block, in the stimulus; no design sees it.
  unsigned part = 0;         ///< Which of the block's texels, rows or columns it asks for.
  bool last = false;
  std::uint64_t tag = 0;
};

/// R, G, B and A in the design's own precision, 16 bits apart, R lowest.
using PortTexel = std::uint64_t;
using PortTexels = std::array<PortTexel, 16>;

constexpr unsigned channel_of(PortTexel texel, std::size_t channel) {
  return texel >> (16 * channel) & 0xFFFF;
}

struct Beat {
  PortTexels lanes;
  bool error, last;
  std::uint64_t tag;
};

}  // namespace texdec::tb
