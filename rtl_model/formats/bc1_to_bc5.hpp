// Puts the texels of BC1 to BC5 together from their colour blocks and ramps.
#pragma once

#include "formats/colour.hpp"
#include "formats/ramp.hpp"
#include "formats/texel.hpp"

namespace texdec::model {

template <class Arithmetic, std::size_t Lanes, class D>
std::array<UInt<D, 32>, Lanes> decode_bc1_to_bc3(const BeatRequest<D>& request,
                                                 const std::array<LaneRamp<D>, Lanes>& ramps) {
  const Bit<D> is_bc2 = request.condition("is_bc2", &FormatTables::bc2);
  const Bit<D> is_bc3 = request.condition("is_bc3", &FormatTables::bc3);
  const Bit<D> punch_through = request.condition("punch_through", &FormatTables::punch_through);
  const auto colours = decode_colour<Arithmetic, Lanes>(request);
  const auto explicit_alpha = [&] {
    const Scope<D> scope("explicit");
    return select_indices<Lanes>(low<64>(request.block), request.first_texel);
  }();

  return for_lanes<D, Lanes>([&](std::size_t lane) {
    const LaneColour<D>& colour = colours[lane];
    const LaneRamp<D>& ramp = ramps[lane];
    // Every alpha that is not on a ramp is a repeated nibble, so all share one narrow path.
    const auto flat = select(is_bc3, ramp.maximum, ~(colour.black & punch_through));
    const auto nibble =
        reg("alpha_nibble", select(is_bc2 & ~is_bc3, explicit_alpha[lane], fill<4>(flat)));
    const auto on_ramp = reg("alpha_on_ramp", is_bc3 & ~ramp.extreme);
    return wire("rgba", concat(select(on_ramp, ramp.value.narrow, widen(nibble)),
                               zero_unless(~colour.black, colour.rgb)));
  });
}

/// The maximum is 65535 or 32767, and the minimum 0 or -32767.
template <class D>
UInt<D, 16> rgtc_channel(const LaneRamp<D>& ramp, Bit<D> is_signed) {
  const auto limit =
      concat(ramp.maximum ^ is_signed, fill<14>(ramp.maximum), ramp.maximum | is_signed);
  return select(ramp.extreme, limit, ramp.value.wide);
}

/// BC3's alpha and the red of BC4 and BC5 lie in the same bytes, and share one ramp.
template <class Arithmetic, std::size_t Lanes, bool Wide, class D>
std::array<Texel<D, Wide>, Lanes> decode_bc1_to_bc5(const BeatRequest<D>& request) {
  const Bit<D> is_signed = request.condition("signed_ramp", &FormatTables::signed_ramp);
  const auto ramps_where = [&](Bit<D> needed, int number) {
    return only_when(needed, [&] {
      return decode_ramp<Arithmetic, Lanes, Wide>(number, slice<64>(request.block, 64 * number),
                                                  request.first_texel, is_signed);
    });
  };
  const auto first_ramps = ramps_where(lookup(request.tables->ramp, request.format), 0);
  if constexpr (!Wide) {
    return decode_bc1_to_bc3<Arithmetic>(request, first_ramps);
  } else {
    const Bit<D> is_rgtc = request.condition("is_rgtc", &FormatTables::rgtc);
    const Bit<D> is_bc5 = request.condition("is_bc5", &FormatTables::bc5);
    const auto bytes =
        only_when(~is_rgtc, [&] { return decode_bc1_to_bc3<Arithmetic>(request, first_ramps); });
    const auto second_ramps = ramps_where(is_rgtc & is_bc5, 1);
    return for_lanes<D, Lanes>([&](std::size_t lane) {
      const auto red = reg("rgtc_red", rgtc_channel(first_ramps[lane], is_signed));
      const auto green =
          reg("rgtc_green", zero_unless(is_bc5, rgtc_channel(second_ramps[lane], is_signed)));
      const auto rgtc = concat(~is_signed, UInt<D, 15>::of(0x7FFF), UInt<D, 16>{}, green, red);
      return wire("bc1_to_bc5", select(is_rgtc, rgtc, texel_of_bytes<true>(bytes[lane])));
    });
  }
}

}  // namespace texdec::model
