#pragma once

#include "units/lanes.hpp"

namespace texdec::model {

/// Each lane's field of a word that has one field for each of the 16 texels.
/// The row is chosen first, and shared: four lanes are exactly one row.
template <std::size_t Lanes, class D, int W>
auto select_indices(UInt<D, W> word, UInt<D, 4> first_texel) {
  constexpr int kBits = W / 16;
  if constexpr (Lanes == 16) {
    const auto rows = wire("indices", word);
    return for_lanes<D, Lanes>(
        [&](std::size_t lane) { return slice<kBits>(rows, kBits * static_cast<int>(lane)); });
  } else {
    const auto row = reg("row", part(word, top<2>(first_texel)));
    if constexpr (Lanes == 1) {
      return std::array{reg("own_index", part(row, low<2>(first_texel)))};
    } else {
      return for_lanes<D, Lanes>(
          [&](std::size_t lane) { return slice<kBits>(row, kBits * static_cast<int>(lane)); });
    }
  }
}

}  // namespace texdec::model
