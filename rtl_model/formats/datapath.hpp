// The whole datapath of one beat, as a pure function.
#pragma once

#include <span>

#include "formats/bc1_to_bc5.hpp"
#include "formats/bptc.hpp"
#include "hls/symbolic.hpp"

namespace texdec::model {

template <class D, std::size_t Lanes, bool Wide>
using BeatTexels = std::array<Texel<D, Wide>, Lanes>;

/// Out of line, and on a copy of the request, so that it does not slow the simulation of the other
/// formats.
template <std::size_t Lanes, bool Wide, class D>
[[gnu::noinline]] BeatTexels<D, Lanes, Wide> bptc_path(BeatRequest<D> request, Bit<D> wanted) {
  return decode_bptc<Lanes, Wide>(request, wanted);
}

// Those of mobile.hpp, which are compiled once for all shapes of core.
Bit<Concrete> is_refused(BeatRequest<Concrete> request);
Bit<Symbolic> is_refused(BeatRequest<Symbolic> request);
void decode_mobile(const BeatRequest<Concrete>& request, std::span<UInt<Concrete, 64>> lanes);
void decode_mobile(const BeatRequest<Symbolic>& request, std::span<UInt<Symbolic, 64>> lanes);

template <bool Wide, class D, std::size_t Lanes>
[[gnu::noinline]] void mobile_path(BeatRequest<D> request, BeatTexels<D, Lanes, Wide>& texels) {
  if constexpr (Wide) {
    decode_mobile(request, texels);
  } else {
    // Only ASTC has 8-bit channels, and one lane.
    std::array wide{texel_of_bytes<true>(texels[0])};
    decode_mobile(request, wide);
    texels[0] = top_bytes_of(wide[0]);
  }
}

/// Returns the error flag: the request is refused, and the texels are zero.
template <bool Wide, class D, std::size_t Lanes>
Bit<D> decode_beat(const BeatRequest<D>& request, Profile profile,
                   BeatTexels<D, Lanes, Wide>& texels) {
  const bool has_mobile = request.builds(kMobileFormats);
  const Bit<D> error = reg(
      "error", has_mobile ? is_refused(request) : ~lookup(request.tables->built, request.format));
  if (request.builds(kAllFormats)) {
    const Bit<D> is_bptc = request.condition("is_bptc", &FormatTables::bptc);
    texels = join_paths(
        is_bptc, [&] { return bptc_path<Lanes, Wide>(request, is_bptc); },
        [&] { return decode_bc1_to_bc5<Lanes, Wide>(request, profile, ~is_bptc); });
  }
  if (has_mobile) mobile_path<Wide>(request, texels);
  texels = for_lanes<D, Lanes>(
      [&](std::size_t lane) { return reg("texel", zero_unless(~error, texels[lane])); });
  return error;
}

}  // namespace texdec::model
