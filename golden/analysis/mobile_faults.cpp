#include "golden/analysis/mobile_faults.hpp"

#include "golden/formats/astc.hpp"
#include "golden/formats/etc.hpp"

namespace texdec::golden {
namespace mobile {

enum Fault : FaultSet {
  kScaledVoid = 1,
  kReservedBits = 2,
  kNegativeVoid = 4,
  kSrgbAsLinear = 8,
  kAllMagenta = 16,
  kColouredTransparent = 32,
  kZeroMultiplier = 64,
  kLeastBase = 128
};

Texels faulty_astc(Format format, Block block, unsigned tile, FaultSet faults) {
  if ((faults & kReservedBits) != 0 &&
      astc::Header(info(format), block).kind == astc::Kind::reserved_void_bits)
    block[1] |= 0x0C;
  if ((faults & kSrgbAsLinear) != 0 && info(format).is_srgb_astc())
    format = astc_format(Format::astc_4x4, code(format) % 16);
  const astc::Unpacked unpacked(format, block);
  const bool is_ldr = info(format).channel != ChannelType::half;
  const bool is_void = unpacked.header.kind == astc::Kind::void_extent;
  Texels texels = decode_block(format, Profile::d3d9, block, tile);
  for (std::size_t at = 0; at < 64; ++at) {
    if ((texels_inside(info(format), tile) >> at / 4 & 1) == 0) continue;
    std::uint16_t& value = texels[at / 4][at % 4];
    if ((faults & kScaledVoid) != 0 && is_ldr && is_void && !unpacked.header.is_hdr_void)
      value = static_cast<std::uint16_t>((unpacked.constant[at % 4] + 128) / 257);
    if ((faults & kNegativeVoid) != 0 && !is_ldr && is_void && value >= 0x8000) value = 0;
    if ((faults & kAllMagenta) != 0 && is_ldr && unpacked.header.has_hdr())
      value = unpacked.error_colour()[at % 4];
  }
  return texels;
}

Texels faulty_etc(Format format, const Block& block, FaultSet faults) {
  Texels texels = decode_etc(format, block);
  for (std::size_t at = 0; at < 64; ++at) {
    std::uint16_t& value = texels[at / 4][at % 4];
    if ((faults & kColouredTransparent) != 0 && format == Format::etc2_rgba1 && at % 4 < 3)
      value = static_cast<std::uint16_t>(EtcBlock::of(format, block).colour(at / 4, at % 4));
    const int half = eac_half_of(format, at % 4);
    if (half < 0) continue;
    EacBlock own = EacBlock::of(format, block, half);
    if ((faults & kZeroMultiplier) != 0 && own.multiplier == 0) own.step = 0;
    if ((faults & kLeastBase) != 0 && own.base == -127 &&
        block[8 * static_cast<std::size_t>(half)] == 0x80)
      own.base = -128;
    value = own.value(at / 4);
  }
  return texels;
}

}  // namespace mobile

Texels decode_with_mobile_faults(Format format, const Block& block, unsigned tile,
                                 FaultSet faults) {
  if (info(format).is_astc()) return mobile::faulty_astc(format, block, tile, faults);
  return tile == 0 ? mobile::faulty_etc(format, block, faults) : Texels{};
}

}  // namespace texdec::golden
