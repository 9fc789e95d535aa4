// How the units serve several lanes.
#pragma once

#include <array>
#include <bit>
#include <string_view>

#include "hls/int.hpp"

namespace texdec::model {

using namespace hls;  // The model is written in this vocabulary.

template <class D>
using BlockWord = UInt<D, 128>;

inline constexpr std::array kChannelNames{"red", "green", "blue", "alpha"};

/// function(lane) for each lane, with the lane's name on its signals.
template <class D, std::size_t Lanes, class Function>
auto for_lanes(Function function) {
  std::array<decltype(function(std::size_t{0})), Lanes> results;
#pragma GCC unroll 4
  for (std::size_t lane = 0; lane < Lanes; ++lane) {
    const Scope<D> scope(Lanes > 1 ? "lane" : "", static_cast<int>(lane));
    results[lane] = function(lane);
  }
  return results;
}

/// Each lane's result from one of two datapaths, each of which gives zeros where the other is
/// meant. A register's reset makes those zeros for nothing, and one LUT then joins four paths,
/// where it could choose between only two. Simulation runs only the path that is meant.
template <class D, class IfSet, class IfClear>
auto join_paths(Bit<D> condition, IfSet if_set, IfClear if_clear) {
  if (!D::may_be_set(condition.bits)) return if_clear();
  if (!D::may_be_set((~condition).bits)) return if_set();
  auto lanes = if_clear();
  const auto others = if_set();
  for (std::size_t lane = 0; lane < lanes.size(); ++lane) lanes[lane] = lanes[lane] | others[lane];
  return lanes;
}

/// The number of a lane's texel. `first` is that of lane 0, and a multiple of Lanes.
template <std::size_t Lanes, class D>
UInt<D, 4> texel_of_lane(UInt<D, 4> first, std::size_t lane) {
  return deposit(first, 0, UInt<D, 4>::of(lane), 0, std::countr_zero(Lanes));
}

/// The same function at each constant index: elaboration folds what the constant decides.
template <class D, int IndexBits, class Entry>
auto palette_of(Entry entry) {
  using Index = UInt<D, IndexBits>;
  std::array<decltype(entry(Index{})), std::size_t{1} << IndexBits> palette;
#pragma GCC unroll 8
  for (std::size_t number = 0; number < palette.size(); ++number) {
    const Scope<D> scope("entry", static_cast<int>(number));
    palette[number] = reg("shared", entry(Index::of(number)));
  }
  return palette;
}

/// entry(index) for each lane's index. Few lanes each compute their own, and many share a palette.
template <bool SharePalette, class D, int IndexBits, std::size_t Lanes, class Entry>
auto entries_for_lanes(const std::array<UInt<D, IndexBits>, Lanes>& indices, Entry entry) {
  if constexpr (SharePalette) {
    const auto palette = palette_of<D, IndexBits>(entry);
    return for_lanes<D, Lanes>([&](std::size_t lane) {
      return wire("chosen", choose(indices[lane], [&](int number) {
                    return palette[static_cast<std::size_t>(number)];
                  }));
    });
  } else {
    return for_lanes<D, Lanes>([&](std::size_t lane) { return entry(indices[lane]); });
  }
}

}  // namespace texdec::model
