// One texel of an ASTC block. Only its own partition's endpoints and its own weights are decoded.
#pragma once

#include "formats/astc_hdr.hpp"
#include "formats/astc_layout.hpp"
#include "formats/astc_partition.hpp"
#include "formats/astc_weights.hpp"
#include "formats/texel.hpp"
#include "units/format_decode.hpp"

namespace texdec::model::astc {

template <class D>
Bit<D> is_inside(const BeatRequest<D>& request) {
  return wire("is_inside", (request.x() < lookup(kBlockWidths, request.format)) &
                               (request.y() < lookup(kBlockHeights, request.format)));
}

/// What the last stages need to know of the texel.
template <class D>
struct Ingredients {
  Values<D> values;
  UInt<D, 4> mode;
  std::array<UInt<D, 7>, 2> weights;
  UInt<D, 4> in_second_plane;  ///< A bit for each channel.
  Bit<D> is_illegal;
};

template <class D>
Ingredients<D> gather(const BeatRequest<D>& request) {
  const BlockWord<D> block = request.block;
  const Grid<D> grid = decode_grid(low<11>(block), request.format);
  const auto more = slice<2>(block, 11);
  const auto partition = select_partition(
      slice<10>(block, 13), more, request.format < literal<D, 4>(), request.x(), request.y());
  const auto stream = weight_stream(block);
  const auto below = [&] {
    const Scope<D> scope("below");
    return window<10>(stream, grid.weight_bits);
  }();
  const Layout<D> layout =
      decode_layout(low<29>(block), below, grid.weight_bits, grid.is_dual, partition);

  Ingredients<D> made;
  made.mode = layout.mode;
  made.weights = texel_weights(low<96>(stream), grid, request.format, request.x(), request.y());
  made.in_second_plane =
      reg("in_second_plane", flags<4, D>([&](int channel) {
            return grid.is_dual & (layout.second_plane == UInt<D, 2>::of(channel));
          }));
  made.is_illegal = reg("is_illegal", grid.is_illegal | layout.is_illegal);
  // One partition has at most 64 bits of values.
  const auto sequence =
      reg("sequence", concat(slice<11>(block, 93),
                             select(is<0>(more), slice<64>(block, 17), slice<64>(block, 29))));
  const auto codes = value_codes(sequence, layout.levels, layout.pairs, layout.first_pair);
  const ValueWidener<D> widened(layout.levels);
  for (std::size_t number = 0; number < codes.size(); ++number) {
    const Scope<D> scope("v", static_cast<int>(number));
    made.values[number] = widened(codes[number]);
  }
  return made;
}

/// For each channel, 64 times the blend of its ends, plus 32.
template <int W, class D>
std::array<UInt<D, W + 6>, 4> blend(const Ends<D, W>& ends, const Ingredients<D>& texel,
                                    Bit<D> are_swapped) {
  std::array<UInt<D, 7>, 2> weights;
  for (std::size_t plane = 0; plane < 2; ++plane) {
    const Scope<D> scope("blend_plane", static_cast<int>(plane));
    const auto own = texel.weights[plane];
    weights[plane] =
        reg("recoded",
            recoded<6>(wire("turned", select(are_swapped, low<7>(literal<D, 64>() - own), own))));
  }
  std::array<UInt<D, W + 6>, 4> sums;
  for (std::size_t channel = 0; channel < 4; ++channel) {
    const Scope<D> scope(kChannelNames[channel]);
    const auto& [first, second] = ends[channel];
    const auto weight = reg("weight", select(bit(texel.in_second_plane, static_cast<int>(channel)),
                                             weights[1], weights[0]));
    sums[channel] = reg("blend", weigh<32>(first, second, reg("span", second - first), weight));
  }
  return sums;
}

/// The blend in 16 bits, had the ends been widened first: by repeating their byte, or in sRGB with
/// 0x80.
template <class D>
UInt<D, 16> as_fraction(UInt<D, 14> sum, Bit<D> is_srgb) {
  return low<16>(shl<2>(sum) +
                 zero_unless(~is_srgb, as_signed(concat(~top<1>(sum), slice<7>(sum, 6)))));
}

/// In 16 bits a channel.
template <class D>
UInt<D, 64> decode(const BeatRequest<D>& request) {
  const Scope<D> scope("astc");
  const Ingredients<D> texel = gather(request);
  const Bit<D> wants_halves = request.builds(kAstcHdr) ? bit(request.family, 2) : Bit<D>{};
  const Bit<D> is_srgb = bit(request.family, 0);
  const Bit<D> is_void = reg("is_void", is<0x1FC>(low<9>(request.block)));
  const Bit<D> is_hdr_mode = mode_is("is_hdr_mode", texel.mode, {2, 3, 7, 11, 14, 15});
  const Bit<D> is_hdr = reg("is_hdr", select(is_void, bit(request.block, 9), is_hdr_mode));
  const Bit<D> fails =
      reg("fails", select(is_void, is_illegal_extent(low<64>(request.block)), texel.is_illegal) |
                       (is_hdr & ~wants_halves));
  const LdrEnds<D> ldr = ldr_ends(texel.values, texel.mode);

  std::array<UInt<D, 18>, 4> sums;
  std::array<Bit<D>, 4> is_logarithmic;
  if (D::may_be_set(wants_halves.bits)) {
    is_logarithmic = {is_hdr_mode, is_hdr_mode, is_hdr_mode,
                      mode_is("has_hdr_alpha", texel.mode, {2, 3, 7, 11, 15})};
    Ends<D, 12> ends = hdr_ends(texel.values, texel.mode);
    for (std::size_t at = 0; at < 8; ++at) {
      const Scope<D> own(kChannelNames[at / 2], static_cast<int>(at % 2));
      auto& end = ends[at / 2][at % 2];
      end = wire("end", select(is_logarithmic[at / 2], end, extend<12>(ldr.ends[at / 2][at % 2])));
    }
    sums = blend(ends, texel, ldr.are_swapped & ~is_hdr_mode);
  } else {
    std::ranges::transform(blend(ldr.ends, texel, ldr.are_swapped), sums.begin(),
                           [](auto sum) { return extend<18>(sum); });
  }

  UInt<D, 64> result;
  for (std::size_t channel = 0; channel < 4; ++channel) {
    const Scope<D> own(kChannelNames[channel]);
    const int at = 16 * static_cast<int>(channel);
    const auto constant = slice<16>(request.block, 64 + at);
    const auto fraction =
        reg("fraction", select(is_void, constant, as_fraction(low<14>(sums[channel]), is_srgb)));
    const auto byte = select(fails, UInt<D, 8>::of(channel == 1 ? 0 : 255), top<8>(fraction));
    const auto half = only_when(wants_halves, [&] {
      const auto logarithm =
          reg("logarithm", top<16>(wire("rounded", low<18>(sums[channel] - literal<D, 30>()))));
      const auto linear = half_of_fraction(fraction);
      const auto curved = half_of_logarithm(logarithm);
      return select(is_void, select(is_hdr, constant, linear),
                    select(is_logarithmic[channel], curved, linear)) |
             fill<16>(fails);
    });
    result = deposit(result, at, select(wants_halves, half, concat(byte, byte)), 0, 16);
  }
  return result;
}

}  // namespace texdec::model::astc
