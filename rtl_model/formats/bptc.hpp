// BC6H and BC7 around what they share: the index unit, and the interpolators of red, green and
// blue.
#pragma once

#include "formats/bc6h.hpp"
#include "formats/bc7.hpp"
#include "formats/texel.hpp"
#include "units/format_decode.hpp"

namespace texdec::model {

/// Runs `function` with its signals' names under `name`.
template <class D, class Function>
auto within(const char* name, Function function) {
  const Scope<D> scope(name);
  return function();
}

/// Many lanes each choose among the endpoints of all subsets. BC6H has two, and BC7's third is
/// folded into the idle high bytes of the first, so that a choice is one LUT a bit. A lane's
/// registers then drop the byte that is not its own.
template <class D>
struct Fold {
  Bit<D> drops_high, drops_low;

  template <unsigned LowByte, int W>
  [[nodiscard]] UInt<D, W> own(UInt<D, W> value) const {
    if constexpr (W == 8)
      return value;
    else
      return concat(zero_unless(~drops_high, top<8>(value)),
                    select(drops_low, UInt<D, 8>::of(LowByte), low<8>(value)));
  }
};

/// `ends` is {second, first}.
template <std::size_t Lanes, class D, int W>
UInt<D, W / 2> interpolate_channel(std::size_t channel, UInt<D, W> ends, UInt<D, 7> weight,
                                   Fold<D> fold = {}) {
  const Scope<D> scope(kChannelNames[channel]);
  // Below a high byte, 128 rounds it.
  const auto own = [&](UInt<D, W / 2> end) { return fold.template own<128>(end); };
  // One lane keeps it inverted for the iCE40's subtractor, as BC1 does. More lanes need a larger
  // part, where subtracting is free and inverting back is not.
  const auto first =
      Lanes == 1 ? ~reg("first_inverted", ~low<W / 2>(ends)) : reg("first", own(low<W / 2>(ends)));
  const auto second = reg("second", own(top<W / 2>(ends)));
  const auto sum = weigh<32>(first, second, reg("span", second - first), weight);
  return reg("value", fold.template own<0>(shr<6>(sum)));
}

/// Zeros unless `wanted`.
template <std::size_t Lanes, bool Wide, class D>
std::array<Texel<D, Wide>, Lanes> decode_bptc(const BeatRequest<D>& request, Bit<D> wanted) {
  constexpr int kBits = Wide ? 16 : 8;  // Of an endpoint of red, green or blue.
  const Bit<D> is_bc6h = Wide ? request.condition("is_bc6h", &FormatTables::bc6h) : Bit<D>{};
  const Bit<D> is_signed = request.condition("signed_half", &FormatTables::signed_half);
  const auto block = request.block;
  const auto bc7 = only_when(
      ~is_bc6h, [&] { return within<D>("bc7", [&] { return Bc7<D>(block, ~is_bc6h); }); });
  const auto bc6h = only_when(is_bc6h, [&] {
    return within<D>("bc6h", [&] { return Bc6h<D>(block, is_bc6h, is_signed); });
  });

  const IndexLayout<D> of_bc6h = bc6h.layout();
  const IndexLayout<D> of_bc7 = bc7.layout();
  const IndexLayout<D> layout{
      reg("subsets", select(is_bc6h, of_bc6h.subsets, of_bc7.subsets)),
      reg("partition", select(is_bc6h, of_bc6h.partition, of_bc7.partition)),
      reg("extra_index_bits", select(is_bc6h, of_bc6h.extra_bits, of_bc7.extra_bits))};
  const BptcIndices<D, Lanes> indices(block, layout, request.first_texel);
  const bool is_folded =
      Wide && Lanes > 1 && request.builds(kBc6hFamily) && request.builds(set_of({kBc7}));
  std::array<UInt<D, 2>, Lanes> subsets;
  std::array<Fold<D>, Lanes> folds{};
  const auto weights = for_lanes<D, Lanes>([&](std::size_t lane) {
    const auto texel = texel_of_lane<Lanes>(request.first_texel, lane);
    const TexelIndex<D> found = indices.at(lane);
    subsets[lane] = is_folded ? keep_low(found.subset, 1) : found.subset;
    if (is_folded)
      folds[lane] = {reg("drops_high", ~is_bc6h & ~top<1>(found.subset)),
                     reg("drops_low", top<1>(found.subset))};
    return bc7.weights(concat(layout.extra_bits, found.index), texel, ~is_bc6h);
  });

  const auto endpoints = entries_for_lanes<(Lanes > 1)>(subsets, [&](UInt<D, 2> subset) {
    const auto bytes = only_when(
        ~is_bc6h, [&] { return within<D>("bc7", [&] { return bc7.endpoints(subset); }); });
    if constexpr (Wide) {
      const auto third = only_when(Bit<D>::of(is_folded) & ~is_bc6h & is<0>(subset), [&] {
        return within<D>("bc7_third", [&] { return bc7.endpoints(UInt<D, 2>::of(2)); });
      });
      UInt<D, 96> rgb;
      for (int end = 0; end < 6; ++end)
        rgb = deposit(rgb, 16 * end, concat(slice<8>(third, 8 * end), slice<8>(bytes, 8 * end)), 0,
                      16);
      // BC6H has no third subset.
      if (D::may_be_set((Lanes > 1 ? is_bc6h & ~top<1>(subset) : is_bc6h).bits))
        rgb = within<D>("bc6h", [&] { return bc6h.endpoints(low<1>(subset), rgb); });
      return concat(top<16>(bytes), rgb);
    } else {
      return bytes;
    }
  });

  return for_lanes<D, Lanes>([&](std::size_t lane) {
    std::array<UInt<D, kBits>, 3> rgb;
    for (std::size_t channel = 0; channel < 3; ++channel) {
      const auto ends = slice<2 * kBits>(endpoints[lane], 2 * kBits * static_cast<int>(channel));
      rgb[channel] = interpolate_channel<Lanes>(channel, ends, weights[lane].colour, folds[lane]);
    }
    const auto bytes = texel_of_bytes<Wide>(only_when(~is_bc6h, [&] {
      const auto alpha =
          interpolate_channel<Lanes>(3, top<16>(endpoints[lane]), weights[lane].alpha);
      auto rgba = bc7.rotated({low<8>(rgb[0]), low<8>(rgb[1]), low<8>(rgb[2]), alpha});
      // No mode with a third subset rotates.
      if (is_folded) rgba = rgba | concat(top<8>(rgb[2]), top<8>(rgb[1]), top<8>(rgb[0]));
      return reg("bc7_rgba", zero_unless(wanted & ~is_bc6h, rgba));
    }));
    if constexpr (Wide)
      return bytes | only_when(is_bc6h, [&] { return bc6h.texel(rgb, wanted & is_bc6h); });
    else
      return bytes;
  });
}

}  // namespace texdec::model
