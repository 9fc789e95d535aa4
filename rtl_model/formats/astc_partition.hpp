// Which partition a texel of an ASTC block is in.
#pragma once

#include "units/wide_select.hpp"

namespace texdec::model::astc {

/// By {the shift less 4, a nibble of the hash}.
inline constexpr Table<6, 4> kSlopes("ASTC_SLOPES", [](int index) {
  return index % 16 * (index % 16) >> (4 + std::min(index / 16, 2));
});

template <class D>
UInt<D, 32> partition_hash(UInt<D, 12> seed) {
  // The specification's first step, p ^= p >> 15, leaves 12 bits as they are.
  const auto first = wire("hash1", concat(low<15>(UInt<D, 15>{} - seed), extend<17>(seed)));
  const auto second = reg("hash2", low<32>(first + shl<7>(first)));
  const auto third = reg("hash3", low<32>(second + shl<4>(second)));
  const auto fourth = wire("hash4", third ^ shr<5>(third));
  const auto fifth =
      reg("hash5", concat(low<16>(top<16>(fourth) + low<16>(fourth)), low<16>(fourth)));
  const auto sixth = wire("hash6", fifth ^ shr<7>(fifth));
  const auto seventh = wire("hash7", sixth ^ shr<3>(sixth));
  const auto eighth = wire("hash8", seventh ^ shl<6>(low<26>(seventh)));
  return reg("hash", eighth ^ shr<17>(eighth));
}

/// `more` is the number of partitions less one.
template <class D>
UInt<D, 2> select_partition(UInt<D, 10> seed, UInt<D, 2> more, Bit<D> is_small, UInt<D, 4> x,
                            UInt<D, 4> y) {
  const Scope<D> scope("partition");
  const auto hash = partition_hash(concat(more, seed));
  const auto by_seed = concat(Bit<D>{}, ~bit(seed, 1));
  const auto by_count = concat(is<2>(more), ~is<2>(more));
  const auto x_shift = reg("x_shift", select(low<1>(seed), by_seed, by_count));
  const auto y_shift = reg("y_shift", select(low<1>(seed), by_count, by_seed));
  // A small block has sides of at most 6, so that twice a coordinate still has four bits.
  const auto across = reg("x", select(is_small, shl<1>(low<3>(x)), x));
  const auto down = reg("y", select(is_small, shl<1>(low<3>(y)), y));

  std::array<UInt<D, 6>, 4> heights;
  for (int number = 0; number < 4; ++number) {
    const Scope<D> plane("plane", number);
    const auto x_slope =
        reg("x_slope", lookup(kSlopes, concat(x_shift, slice<4>(hash, 8 * number))));
    const auto y_slope =
        reg("y_slope", lookup(kSlopes, concat(y_shift, slice<4>(hash, 8 * number + 4))));
    const auto height = low<6>(x_slope * across + y_slope * down + slice<6>(hash, 14 - 4 * number));
    heights[static_cast<std::size_t>(number)] = reg("height", height);
  }
  // The first of the highest.
  const Bit<D> second_wins = reg("second_wins", ~is<0>(more) & (heights[0] < heights[1]));
  const Bit<D> fourth_wins = reg("fourth_wins", is<3>(more) & (heights[2] < heights[3]));
  const Bit<D> later_wins =
      wire("later_wins", top<1>(more) & (select(second_wins, heights[1], heights[0]) <
                                         select(fourth_wins, heights[3], heights[2])));
  return reg("number", concat(later_wins, select(later_wins, fourth_wins, second_wins)));
}

}  // namespace texdec::model::astc
