// Puts the texels of BC1 to BC5 together from their colour blocks and ramps.
#pragma once

#include "formats/colour.hpp"
#include "formats/ramp.hpp"
#include "formats/texel.hpp"
#include "units/block_indices.hpp"

namespace texdec::model {

template <bool Wide, std::size_t Lanes, class D>
std::array<UInt<D, 32>, Lanes> decode_bc1_to_bc3(const BeatRequest<D>& request, Profile profile,
                                                 Bit<D> is_bc1,
                                                 const BlockIndices<D, Lanes>& indices,
                                                 const std::array<LaneRamp<D>, Lanes>& ramps) {
  const Bit<D> is_bc2 = request.condition("is_bc2", &FormatTables::bc2);
  const Bit<D> is_bc3 = request.condition("is_bc3", &FormatTables::bc3);
  const Bit<D> punch_through = request.condition("punch_through", &FormatTables::punch_through);
  const auto colours = decode_colour<Wide>(profile, request.block, is_bc1, indices.colour);

  return for_lanes<D, Lanes>([&](std::size_t lane) {
    const LaneColour<D>& colour = colours[lane];
    const LaneRamp<D>& ramp = ramps[lane];
    // Every alpha that is not on a ramp is a repeated nibble, so all share one narrow path. With no
    // ramp, the ramp's value is zero, and the two can meet in the spare input of its adder's LUTs.
    const auto flat = select(is_bc3, ramp.extreme, ~(colour.black & punch_through));
    const auto nibble =
        reg("alpha_nibble", select(is_bc2 & ~is_bc3, indices.explicit_alpha[lane], fill<4>(flat)));
    const auto is_minimum = reg("alpha_is_minimum", is_bc3 & ramp.extreme & ~ramp.maximum);
    return wire("rgba", concat(zero_unless(~is_minimum, ramp.value.narrow | widen(nibble)),
                               zero_unless(~colour.black, colour.rgb)));
  });
}

/// Zero unless `wanted`. The maximum is 65535 or 32767, and the minimum 0 or -32767. Their middle
/// bits need no multiplexer: one register's reset makes the zeros, and the next one's set the ones.
template <class D>
UInt<D, 16> rgtc_channel(const char* name, const LaneRamp<D>& ramp, Bit<D> is_signed,
                         Bit<D> wanted) {
  const Scope<D> scope(name);
  const auto point = reg("point", zero_unless(wanted & ~ramp.extreme, ramp.value.wide));
  const Bit<D> is_maximum = reg("is_maximum", wanted & ramp.extreme & ramp.maximum);
  const Bit<D> is_signed_limit = reg("is_signed_limit", wanted & ramp.extreme & is_signed);
  return wire("value", concat(top<1>(point) | (is_maximum ^ is_signed_limit),
                              select(is_maximum, UInt<D, 14>::of(0x3FFF), slice<14>(point, 1)),
                              low<1>(point) | is_maximum | is_signed_limit));
}

/// Zeros unless `wanted`. BC3's alpha and the red of BC4 and BC5 lie in the same bytes, and share
/// one ramp.
template <std::size_t Lanes, bool Wide, class D>
std::array<Texel<D, Wide>, Lanes> decode_bc1_to_bc5(const BeatRequest<D>& request, Profile profile,
                                                    Bit<D> wanted) {
  const Bit<D> is_bc1 = request.condition("is_bc1", &FormatTables::bc1);
  const Bit<D> has_ramp = request.condition("has_ramp", &FormatTables::ramp);
  const Bit<D> is_signed = request.condition("signed_ramp", &FormatTables::signed_ramp);
  const Bit<D> is_rgtc = Wide ? request.condition("is_rgtc", &FormatTables::rgtc) : Bit<D>{};
  const auto indices = block_indices<Lanes>(request, is_bc1, has_ramp);
  const auto first_ramps = only_when(has_ramp, [&] {
    const Scope<D> scope("ramp0");
    return decode_ramp<Lanes, Wide>(profile, low<16>(request.block), is_signed, has_ramp,
                                    indices.ramp);
  });
  const auto bytes = only_when(~is_rgtc, [&] {
    auto own = decode_bc1_to_bc3<Wide>(request, profile, is_bc1, indices, first_ramps);
    if (!request.builds(kAllFormats & ~kS3tc)) return own;
    return for_lanes<D, Lanes>([&](std::size_t lane) {
      return reg("bc1_to_bc3", zero_unless(wanted & ~is_rgtc, own[lane]));
    });
  });
  if constexpr (!Wide) {
    return bytes;
  } else {
    const Bit<D> has_red = wanted & is_rgtc;
    const Bit<D> has_green = has_red & request.condition("is_bc5", &FormatTables::bc5);
    const auto second_ramps = only_when(has_green, [&] {
      const Scope<D> scope("ramp1");
      return decode_ramp<Lanes, Wide>(
          profile, slice<16>(request.block, 64), is_signed, Bit<D>::of(1),
          select_indices<Lanes>(top<48>(request.block), request.first_texel));
    });
    const auto one = wire("rgtc_one", concat(has_red & ~is_signed, has_red));
    return for_lanes<D, Lanes>([&](std::size_t lane) {
      const auto red = rgtc_channel("rgtc_red", first_ramps[lane], is_signed, has_red);
      const auto green = rgtc_channel("rgtc_green", second_ramps[lane], is_signed, has_green);
      return concat(top<1>(one), fill<15>(low<1>(one)), UInt<D, 16>{}, green, red) |
             texel_of_bytes<true>(bytes[lane]);
    });
  }
}

}  // namespace texdec::model
