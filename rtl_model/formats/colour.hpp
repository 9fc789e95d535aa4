// The colour block of BC1, BC2 and BC3.
#pragma once

#include "hls/memoised.hpp"
#include "profiles/profiles.hpp"
#include "units/expand565.hpp"
#include "units/mode_compare.hpp"

namespace texdec::model {

template <class D>
struct LaneColour {
  UInt<D, 24> rgb;
  Bit<D> black;  ///< Index 3 of three colours: `rgb` is to be ignored.
};

/// One channel of two 565 endpoints, by {three_colours, index}.
template <int W, class D>
auto channel_entries(const char* name, Profile profile, UInt<D, 16> first, UInt<D, 16> second,
                     int at) {
  const Scope<D> scope(name);
  const auto a = slice<W>(first, at);
  const auto b = slice<W>(second, at);
  return memoised(concat(profile_key<D>(profile), a, b), [=] {
    return with_profile(profile, [&]<class Units>(Units) -> Entries<D> {
      return [channel = typename Units::template Colour<D, W>(a, b)](UInt<D, 3> choice) {
        return channel.entry(low<2>(choice), top<1>(choice));
      };
    });
  });
}

/// entry(index) for each lane's index. Four wide lanes choose in two steps of one LUT a bit: the
/// first, which repeated bits share, gives an endpoint or else passes the index's low bit on to the
/// second. That takes more registers, and would slow the narrow core on an iCE40.
template <bool Wide, class D, std::size_t Lanes, class Entry>
auto colours_for_lanes(const std::array<UInt<D, 2>, Lanes>& indices, Entry entry) {
  if constexpr (Wide && Lanes == 4) {
    const auto palette = palette_of<D, 2>(entry);
    return for_lanes<D, Lanes>([&](std::size_t lane) {
      const Bit<D> is_odd = low<1>(indices[lane]);
      const Bit<D> is_between = top<1>(indices[lane]);
      const auto first = wire("endpoint_or_odd", select(is_between, fill<24>(is_odd),
                                                        select(is_odd, palette[1], palette[0])));
      return wire("chosen",
                  select(is_between, (first & palette[3]) | (~first & palette[2]), first));
    });
  } else {
    return entries_for_lanes<(Lanes >= 4)>(indices, entry);
  }
}

template <bool Wide, std::size_t Lanes, class D>
std::array<LaneColour<D>, Lanes> decode_colour(Profile profile, BlockWord<D> block, Bit<D> is_bc1,
                                               const std::array<UInt<D, 2>, Lanes>& indices) {
  const Scope<D> scope("colour");
  const auto half = select(is_bc1, low<32>(block), slice<32>(block, 64));
  // Subtracting needs the first endpoint inverted. The multiplexer before the register does that
  // for nothing; after it, each bit would cost a LUT.
  const auto first = ~reg("first_inverted", ~low<16>(half));
  const auto second = reg("second", slice<16>(half, 16));
  const Bit<D> three_colours = has_three_colours(first, second, is_bc1);

  const auto reds = channel_entries<5>("red", profile, first, second, 11);
  const auto greens = channel_entries<6>("green", profile, first, second, 5);
  const auto blues = channel_entries<5>("blue", profile, first, second, 0);
  const auto rgb = colours_for_lanes<Wide>(indices, [&](UInt<D, 2> index) {
    const auto of = [&](const char* name, const auto& entries) {
      const Scope<D> channel(name);
      return entries(concat(three_colours, index));
    };
    const auto red = of("red", reds);
    const auto green = of("green", greens);
    return concat(of("blue", blues), green, red);
  });
  return for_lanes<D, Lanes>([&](std::size_t lane) {
    return LaneColour<D>{rgb[lane], reg("black", three_colours & is<3>(indices[lane]))};
  });
}

}  // namespace texdec::model
