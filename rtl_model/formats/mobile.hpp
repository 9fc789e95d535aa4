// Joins ETC2, EAC and ASTC to the datapath.
#pragma once

#include <span>

#include "formats/astc.hpp"
#include "formats/etc.hpp"

namespace texdec::model {

template <class D>
Bit<D> is_unbuilt_or_outside(const BeatRequest<D>& request) {
  const auto among = [&](FormatSet family, unsigned count) {
    return Bit<D>::of(request.builds(family)) & (request.format < UInt<D, 4>::of(count));
  };
  const Bit<D> is_small = wire("is_4x4", is<0>(request.tile));
  const Bit<D> is_inside =
      only_when(Bit<D>::of(request.builds(kAstc)), [&] { return astc::is_inside(request); });
  const std::array by_family{lookup(request.tables->built, request.format) & is_small,
                             among(kEtc, 7) & is_small,
                             among(kAstc, 14) & is_inside,
                             among(kAstc, 14) & is_inside,
                             among(kAstcHdr, 14) & is_inside,
                             Bit<D>{}};
  return ~choose(request.family, [&](int family) {
    return by_family[static_cast<std::size_t>(std::min(family, 5))];
  });
}

/// Where the request is for one of these formats, replaces the lanes, which hold those of BCn.
template <class D>
void overlay_mobile(const BeatRequest<D>& request, std::span<UInt<D, 64>> lanes) {
  // A family that has no rival needs no condition.
  const auto wanted = [&](FormatSet own, FormatSet rivals, Bit<D> by_code) {
    return !request.builds(own) ? Bit<D>{} : request.builds(rivals) ? by_code : Bit<D>::of(1);
  };
  if (const Bit<D> is_etc = wire("is_etc", wanted(kEtc, kAllFormats, bit(request.family, 0)));
      D::may_be_set(is_etc.bits)) {
    const etc::Decoder<D> decoder(request);
    for (std::size_t lane = 0; lane < lanes.size(); ++lane) {
      const Scope<D> scope(lanes.size() > 1 ? "lane" : "", static_cast<int>(lane));
      const auto texel =
          deposit(request.first_texel, 0, UInt<D, 4>::of(lane), 0, std::countr_zero(lanes.size()));
      lanes[lane] = select(is_etc, decoder.texel(texel), lanes[lane]);
    }
  }
  const Bit<D> is_astc = wire("is_astc", wanted(kAstc, kAllFormats | kEtc,
                                                bit(request.family, 1) | bit(request.family, 2)));
  if (D::may_be_set(is_astc.bits)) lanes[0] = select(is_astc, astc::decode(request), lanes[0]);
}

}  // namespace texdec::model
