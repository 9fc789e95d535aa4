#include "tb/diagnosis/place.hpp"

#include "golden/formats/astc.hpp"
#include "golden/formats/bc6h.hpp"
#include "golden/formats/colour_block.hpp"
#include "golden/formats/etc.hpp"
#include "golden/formats/ramp_block.hpp"

namespace texdec::tb {

namespace {

Place place_in_astc(const golden::FormatInfo& format, const golden::Block& block,
                    golden::TexelPlace texel) {
  const golden::astc::Header header(format, block);
  if (header.kind != golden::astc::Kind::weighted)
    return {Unit::astc, header.is_legal() ? kVoidExtent : kIllegalBlock};
  return {
      Unit::astc,
      header.endpoint_modes[golden::astc::partition_of(
          header.seed, header.partitions, format.width * format.height < 31, texel.x, texel.y)]};
}

Place place_in_etc(golden::Format format, const golden::Block& block, std::size_t texel,
                   std::size_t channel) {
  if (const int half = eac_half_of(format, channel); half >= 0) {
    const auto own = golden::EacBlock::of(format, block, half);
    return {Unit::eac, own.multiplier == 0 ? 0U : 1U, own.index(texel)};
  }
  if (info(format).is_eac()) return {};
  const auto own = golden::EtcBlock::of(format, block);
  return {Unit::etc, static_cast<unsigned>(own.mode),
          own.mode == golden::EtcMode::planar ? 0 : own.index(texel)};
}

}  // namespace

Place place_of(golden::Format format, const golden::Block& block, std::size_t texel,
               std::size_t channel, unsigned tile) {
  const golden::FormatInfo& layout = info(format);
  if (layout.is_astc()) return place_in_astc(layout, block, golden::place_in_block(tile, texel));
  if (layout.is_mobile()) return place_in_etc(format, block, texel, channel);
  const auto relation = [](int first, int second) {
    return first < second ? kLess : first == second ? kEqual : kGreater;
  };
  if (format == golden::Format::bc7)
    return {Unit::bc7, static_cast<unsigned>(std::countr_zero(block[0]))};
  if (layout.is_bptc())
    return channel < 3 ? Place{Unit::bc6h, block[0] & ((block[0] & 2) != 0 ? 31U : 1U)} : Place{};
  if (format == golden::Format::bc2 && channel == 3) return {Unit::explicit_alpha};
  if (layout.colour_at >= 0 && (channel < 3 || is_bc1(format))) {
    const auto colour = golden::ColourBlock::of(format, block);
    const bool four = colour.four_colours(format);
    const unsigned index = colour.index(texel);
    Sum sum = index < 2 ? Sum::endpoint : four ? Sum::third : Sum::midpoint;
    if (channel == 3 || (!four && index == 3)) sum = Sum::stored;
    const golden::ChannelEndpoints ends = colour.channel(channel % 3);
    return {Unit::colour,
            four ? 4U : 3U,
            index,
            sum,
            relation(colour.c0, colour.c1),
            static_cast<std::uint32_t>(colour.pack()),
            std::abs(ends.a() - ends.b())};
  }
  const bool narrow = format == golden::Format::bc3;
  if (!narrow && static_cast<int>(channel) >= layout.ramps) return {};
  const auto ramp = golden::RampBlock::of(format, block, narrow ? 0 : static_cast<int>(channel));
  const bool seven = ramp.a > ramp.b;
  const unsigned index = ramp.index(texel);
  Sum sum = narrow ? (seven ? Sum::alpha7 : Sum::alpha5) : (seven ? Sum::wide7 : Sum::wide5);
  if ((narrow && index < 2) || (!seven && index > 5)) sum = Sum::stored;
  return {Unit::ramp,
          seven ? 8U : 6U,
          index,
          sum,
          relation(ramp.a, ramp.b),
          static_cast<std::uint32_t>((ramp.a & 255) | (ramp.b & 255) << 16),
          std::abs(ramp.a - ramp.b)};
}

}  // namespace texdec::tb
