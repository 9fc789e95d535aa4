// The seven formats of ETC2 and EAC, from a colour block and two EAC blocks.
#pragma once

#include "formats/eac.hpp"
#include "formats/etc_colour.hpp"
#include "formats/texel.hpp"
#include "units/format_decode.hpp"

namespace texdec::model::etc {

template <class D>
class Decoder {
 public:
  explicit Decoder(const BeatRequest<D>& request)
      : is_eac_(among("is_eac", request, kEac)),
        has_alpha_(among("has_alpha", request, set_of({kEtc2Rgba}))),
        is_signed_(among("is_signed", request, set_of({kEacRs, kEacRgs}))),
        has_green_(among("has_green", request, set_of({kEacRg, kEacRgs}))),
        // etc2_rgba is the only one of the three with bit 1 of its code set, and etc2_rgba1 with
        // bit 0.
        colour_(big_endian(
                    select(bit(request.format, 1), top<64>(request.block), low<64>(request.block))),
                bit(request.format, 0)),
        // etc2_rgba's alpha and EAC's red lie in the same bytes, and share one unit.
        first_("eac0", big_endian(low<64>(request.block)), is_signed_, is_eac_),
        second_("eac1", big_endian(top<64>(request.block)), is_signed_, Bit<D>::of(1)) {}

  [[nodiscard]] UInt<D, 64> texel(UInt<D, 4> number) const {
    const auto colour = only_when(~is_eac_, [&] { return colour_.texel(number); });
    const auto first = first_.value(number);
    const auto second = only_when(has_green_, [&] { return second_.value(number); });
    const auto alpha = select(has_alpha_, top<8>(first), top<8>(colour));
    const auto planes = concat(~is_signed_, UInt<D, 15>::of(0x7FFF), UInt<D, 16>{},
                               zero_unless(has_green_, second), first);
    return wire("etc_texel",
                select(is_eac_, planes, texel_of_bytes<true>(concat(alpha, low<24>(colour)))));
  }

 private:
  static Bit<D> among(const char* name, const BeatRequest<D>& request, FormatSet set) {
    const Scope<D> scope("etc");
    return reg(name, part(UInt<D, 8>::of(set >> kEtc2Rgb), low<3>(request.format)));
  }

  static UInt<D, 64> big_endian(UInt<D, 64> half) {
    UInt<D, 64> word;
    for (int at = 0; at < 64; at += 8) word = deposit(word, 56 - at, half, at, 8);
    return word;
  }

  Bit<D> is_eac_, has_alpha_, is_signed_, has_green_;
  Colour<D> colour_;
  Eac<D> first_, second_;
};

}  // namespace texdec::model::etc
