// The indices of BC1 to BC5 that can lie in the low half of a block.
#pragma once

#include "units/format_decode.hpp"
#include "units/index_select.hpp"

namespace texdec::model {

template <class D, std::size_t Lanes>
struct BlockIndices {
  std::array<UInt<D, 2>, Lanes> colour;
  std::array<UInt<D, 4>, Lanes> explicit_alpha;
  std::array<UInt<D, 3>, Lanes> ramp;
};

/// By {has_ramp, is_bc1, texel}.
inline constexpr Table<6, 4> kFieldStart("FIELD_START", [](int at) {
  return low_field_start(at >= 32, at >= 16, at & 15);
});

/// The low half holds BC1's colour indices, BC2's alphas or a ramp, and never two of them. So one
/// lane finds all three with one funnel.
template <class D>
BlockIndices<D, 1> funnel_indices(const BeatRequest<D>& request, Bit<D> is_bc1, Bit<D> has_ramp) {
  const auto texel = request.first_texel;
  const auto upper = [&] {
    const Scope<D> scope("upper");
    return select_indices<1>(top<32>(request.block), texel)[0];
  }();

  const Scope<D> scope("field");
  const auto byte = [&](const char* name, const Table<6, 2>& table, int odd) {
    return choose(wire(name, lookup(table, concat(request.format, top<2>(texel)))),
                  [&](int pair) { return slice<8>(low<64>(request.block), 16 * pair + 8 * odd); });
  };
  const auto even = byte("even_byte", request.tables->even_byte, 0);
  const auto row = reg("row", concat(byte("odd_byte", request.tables->odd_byte, 1), even));
  const auto start = reg("start", lookup(kFieldStart, concat(has_ramp, is_bc1, texel)));
  const auto six = wire("window", choose(top<2>(start), [&](int nibble) {
                          return slice<6>(concat(row, row), 4 * nibble);
                        }));
  const auto nibble = reg("nibble", select(bit(start, 1), top<4>(six), low<4>(six)));
  return {{wire("colour_index", select(is_bc1, low<2>(nibble), upper))},
          {nibble},
          {wire("ramp_index", select(low<1>(start), top<3>(nibble), low<3>(nibble)))}};
}

template <std::size_t Lanes, class D>
BlockIndices<D, Lanes> block_indices(const BeatRequest<D>& request, Bit<D> is_bc1,
                                     Bit<D> has_ramp) {
  if constexpr (Lanes == 1) {
    // With no BC2, the narrower multiplexers of the other two cost less than the funnel.
    if (request.builds(set_of({kBc2}))) return funnel_indices(request, is_bc1, has_ramp);
  }
  const auto from = [&](const char* name, auto word) {
    const Scope<D> scope(name);
    return select_indices<Lanes>(word, request.first_texel);
  };
  return {from("colour", select(is_bc1, slice<32>(request.block, 32), top<32>(request.block))),
          from("explicit", low<64>(request.block)), from("ramp0", slice<48>(request.block, 16))};
}

}  // namespace texdec::model
