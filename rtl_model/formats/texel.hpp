// A texel is R, G, B, A with R lowest, in 8 or 16 bits a channel.
#pragma once

#include "units/lanes.hpp"

namespace texdec::model {

template <class D, bool Wide>
using Texel = UInt<D, Wide ? 64 : 32>;

/// In a core with 16-bit channels, an 8-bit result repeats its byte.
template <bool Wide, class D>
Texel<D, Wide> texel_of_bytes(UInt<D, 32> bytes) {
  if constexpr (Wide) {
    const auto twice = [&](int at) { return concat(slice<8>(bytes, at), slice<8>(bytes, at)); };
    return concat(twice(24), twice(16), twice(8), twice(0));
  } else {
    return bytes;
  }
}

/// The other way round.
template <class D>
UInt<D, 32> top_bytes_of(UInt<D, 64> texel) {
  return concat(slice<8>(texel, 56), slice<8>(texel, 40), slice<8>(texel, 24), slice<8>(texel, 8));
}

}  // namespace texdec::model
