// The whole datapath of one beat, as a pure function.
#pragma once

#include "formats/bc1_to_bc5.hpp"
#include "formats/bptc.hpp"
#include "profiles/profiles.hpp"

namespace texdec::model {

template <class D, std::size_t Lanes, bool Wide>
using BeatTexels = std::array<Texel<D, Wide>, Lanes>;

// Each of these two is one straight run of machine code in simulation, with nothing else in it.

template <class Arithmetic, std::size_t Lanes, bool Wide, class D>
[[gnu::noinline, gnu::flatten]] BeatTexels<D, Lanes, Wide> profile_path(
    const BeatRequest<D>& request) {
  return decode_bc1_to_bc5<Arithmetic, Lanes, Wide>(request);
}

template <std::size_t Lanes, bool Wide, class D>
[[gnu::noinline]] BeatTexels<D, Lanes, Wide> bptc_path(const BeatRequest<D>& request) {
  return decode_bptc<Lanes, Wide>(request);
}

/// Returns the error flag: the format is reserved or not built, and the texels are zero.
template <bool Wide, class D, std::size_t Lanes>
Bit<D> decode_beat(const BeatRequest<D>& request, Profile profile,
                   BeatTexels<D, Lanes, Wide>& texels) {
  const Bit<D> error = reg("error", ~lookup(request.tables->built, request.format));
  const Bit<D> is_bptc = request.condition("is_bptc", &FormatTables::bptc);
  texels = select_path(
      is_bptc, [&] { return bptc_path<Lanes, Wide>(request); },
      [&] {
        return with_profile(profile, [&](auto arithmetic) {
          return profile_path<decltype(arithmetic), Lanes, Wide>(request);
        });
      });
  texels = for_lanes<D, Lanes>(
      [&](std::size_t lane) { return reg("texel", zero_unless(~error, texels[lane])); });
  return error;
}

}  // namespace texdec::model
