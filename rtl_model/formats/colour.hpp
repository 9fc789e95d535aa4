// The colour block of BC1, BC2 and BC3.
#pragma once

#include "units/expand565.hpp"
#include "units/mode_compare.hpp"

namespace texdec::model {

template <class D>
struct LaneColour {
  UInt<D, 24> rgb;
  Bit<D> black;  ///< Index 3 of three colours: `rgb` is to be ignored.
};

template <class Arithmetic, std::size_t Lanes, class D>
std::array<LaneColour<D>, Lanes> decode_colour(BlockWord<D> block, Bit<D> is_bc1,
                                               const std::array<UInt<D, 2>, Lanes>& indices) {
  const Scope<D> scope("colour");
  const auto half = select(is_bc1, low<32>(block), slice<32>(block, 64));
  // Subtracting needs the first endpoint inverted. The multiplexer before the register does that
  // for nothing; after it, each bit would cost a LUT.
  const auto first = ~reg("first_inverted", ~low<16>(half));
  const auto second = reg("second", slice<16>(half, 16));
  const Bit<D> three_colours = has_three_colours(first, second, is_bc1);

  const auto palette = expand565<Arithmetic::template Colour>(first, second);
  const auto rgb = entries_for_lanes<(Lanes >= 4)>(
      indices, [&](UInt<D, 2> index) { return palette(concat(three_colours, index)); });
  return for_lanes<D, Lanes>([&](std::size_t lane) {
    return LaneColour<D>{rgb[lane], reg("black", three_colours & is<3>(indices[lane]))};
  });
}

}  // namespace texdec::model
