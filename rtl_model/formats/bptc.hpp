// BC6H and BC7 around their shared index unit.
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

template <std::size_t Lanes, bool Wide, class D>
std::array<Texel<D, Wide>, Lanes> decode_bptc(const BeatRequest<D>& request) {
  const Bit<D> is_bc6h = Wide ? request.condition("is_bc6h", &FormatTables::bc6h) : Bit<D>{};
  const Bit<D> is_signed = request.condition("signed_half", &FormatTables::signed_half);
  const auto block = request.block;
  const auto bc7 =
      only_when(~is_bc6h, [&] { return within<D>("bc7", [&] { return Bc7<D>(block); }); });
  const auto bc6h = only_when(
      is_bc6h, [&] { return within<D>("bc6h", [&] { return Bc6h<D>(block, is_signed); }); });

  const IndexLayout<D> of_bc6h = bc6h.layout();
  const IndexLayout<D> of_bc7 = bc7.layout();
  const IndexLayout<D> layout{
      reg("subsets", select(is_bc6h, of_bc6h.subsets, of_bc7.subsets)),
      reg("partition", select(is_bc6h, of_bc6h.partition, of_bc7.partition)),
      reg("extra_index_bits", select(is_bc6h, of_bc6h.extra_bits, of_bc7.extra_bits))};
  const BptcIndices<D> indices(block, layout);
  std::array<UInt<D, 2>, Lanes> subsets;
  const auto weights = for_lanes<D, Lanes>([&](std::size_t lane) {
    const TexelIndex<D> found = indices.at(texel_of_lane<Lanes>(request.first_texel, lane));
    subsets[lane] = found.subset;
    return reg("weight", lookup(kBptcWeight, concat(layout.extra_bits, found.index)));
  });

  const auto bc7_texels = [&] {
    const Scope<D> scope("bc7");
    const auto endpoints = entries_for_lanes<(Lanes > 1)>(
        subsets, [&](UInt<D, 2> subset) { return bc7.endpoints(subset); });
    return for_lanes<D, Lanes>([&](std::size_t lane) {
      return texel_of_bytes<Wide>(bc7.texel(endpoints[lane], weights[lane],
                                            texel_of_lane<Lanes>(request.first_texel, lane)));
    });
  };
  if constexpr (Wide) {
    const auto bc6h_texels = [&] {
      const Scope<D> scope("bc6h");
      const auto halves =
          for_lanes<D, Lanes>([&](std::size_t lane) { return low<1>(subsets[lane]); });
      const auto endpoints = entries_for_lanes<(Lanes > 1)>(
          halves, [&](Bit<D> subset) { return bc6h.endpoints(subset); });
      return for_lanes<D, Lanes>(
          [&](std::size_t lane) { return bc6h.texel(endpoints[lane], weights[lane]); });
    };
    return select_path(is_bc6h, bc6h_texels, bc7_texels);
  } else {
    return bc7_texels();
  }
}

}  // namespace texdec::model
