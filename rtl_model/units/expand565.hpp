#pragma once

#include "units/lanes.hpp"

namespace texdec::model {

/// Widens a 4-, 5- or 6-bit value to 8 bits, so that all ones becomes 255.
template <class D, int W>
UInt<D, 8> widen(UInt<D, W> channel) {
  return concat(channel, top<8 - W>(channel));
}

/// One colour channel's two endpoints, as stored.
template <class D, int W>
struct ChannelEndpoints {
  UInt<D, W> first, second;
};

}  // namespace texdec::model
