#include "golden/analysis/explain_mobile.hpp"

#include "golden/analysis/explain_layout.hpp"
#include "golden/formats/astc.hpp"
#include "golden/formats/etc.hpp"

namespace texdec::golden {
namespace {

std::string explain_etc(const EtcBlock& block) {
  const auto colour = [&](std::size_t number) {
    return fmt::format("({})", fmt::join(block.colours[number], ", "));
  };
  std::string text =
      "colour\n" +
      line("mode",
           std::string(kEtcModeNames[static_cast<std::size_t>(block.mode)]) +
               (block.opaque || block.mode == EtcMode::planar ? "" : "; index 2 is transparent"));
  if (block.mode == EtcMode::planar)
    return text +
           line("colours", fmt::format("O = {}, H = {}, V = {}", colour(0), colour(1), colour(2)));
  text += line("bases", colour(0) + " and " + colour(1));
  text += block.mode >= EtcMode::t
              ? line("distance", fmt::format("number {}", block.tables[0]))
              : line("tables", fmt::format("{} for the {} half, {} for the other", block.tables[0],
                                           block.flipped ? "upper" : "left", block.tables[1]));
  return text + grid("indices", [&](std::size_t texel) { return block.index(texel); });
}

std::string eac_header(const EacBlock& block) {
  return fmt::format("base {}, multiplier {}, table {}", block.base, block.multiplier, block.table);
}

std::string astc_kind(const astc::Header& header) {
  if (!header.is_legal())
    return fmt::format("illegal, and so the error colour: {}",
                       astc::kKindNames[static_cast<std::size_t>(header.kind)]);
  return header.is_hdr_void ? "an HDR void extent" : "a void extent";
}

std::string explain_astc(const FormatInfo& format, const astc::Unpacked& block) {
  const astc::Header& header = block.header;
  if (header.kind != astc::Kind::weighted)
    return line("mode", astc_kind(header)) +
           (header.is_legal()
                ? line("colour", fmt::format("{:04x}", fmt::join(block.constant, " ")))
                : "");
  const auto texels = [&](std::string_view label, auto number) {
    return table(label, format.height, format.width, [&](std::size_t at) {
      return std::to_string(number(static_cast<unsigned>(at % format.width),
                                   static_cast<unsigned>(at / format.width)));
    });
  };
  std::string text =
      line("grid", fmt::format("{}x{} weights of {} values, in {} bits", header.mode.width,
                               header.mode.height, astc::kRanges[header.mode.range].values(),
                               header.mode.weight_bits())) +
      line("colours", fmt::format("{} numbers of {} values", header.values,
                                  astc::kRanges[header.values_range].values())) +
      table("endpoints", header.partitions, 1, [&](std::size_t part) {
        const astc::Endpoints& own = block.endpoints[part];
        return fmt::format("partition {}, mode {}{}: ({}) to ({})", part,
                           header.endpoint_modes[part], own.hdr_colour ? ", HDR" : "",
                           fmt::join(own.ends[0], ", "), fmt::join(own.ends[1], ", "));
      });
  if (header.partitions > 1)
    text += line("pattern", std::to_string(header.seed)) +
            texels("partitions", [&](unsigned x, unsigned y) { return block.partition(x, y); });
  text += texels("weights", [&](unsigned x, unsigned y) { return block.weight(x, y, 0); });
  if (header.mode.is_dual)
    text += texels(fmt::format("of {}", kChannelNames[header.second_plane]),
                   [&](unsigned x, unsigned y) { return block.weight(x, y, 1); });
  return text;
}

}  // namespace

std::string explain_mobile_fields(Format format, const Block& block) {
  if (info(format).is_astc()) return explain_astc(info(format), {format, block});
  std::string text = info(format).is_eac() ? "" : explain_etc(EtcBlock::of(format, block));
  for (std::size_t channel = 0; channel < 4; ++channel) {
    if (eac_half_of(format, channel) < 0) continue;
    const EacBlock own = EacBlock::of(format, block, eac_half_of(format, channel));
    text += fmt::format("{}\n", kChannelNames[channel]) + line("header", eac_header(own)) +
            grid("indices", [&](std::size_t texel) { return own.index(texel); });
  }
  return text;
}

std::string mobile_origin(Format format, const Block& block, TexelPlace place,
                          std::size_t channel) {
  if (info(format).is_astc()) {
    const astc::Unpacked own(format, block);
    if (own.header.kind != astc::Kind::weighted) return astc_kind(own.header);
    const unsigned part = own.partition(place.x, place.y);
    return fmt::format("partition {}, endpoint mode {}, weight {} of 64 from {} to {}", part,
                       own.header.endpoint_modes[part],
                       own.weight(place.x, place.y, channel == own.header.second_plane ? 1 : 0),
                       own.endpoints[part].ends[0][channel], own.endpoints[part].ends[1][channel]);
  }
  const std::size_t texel = 4 * place.y + place.x;
  if (const int half = eac_half_of(format, channel); half >= 0) {
    const EacBlock own = EacBlock::of(format, block, half);
    return fmt::format("index {} with {}", own.index(texel), eac_header(own));
  }
  if (info(format).is_eac()) return "a constant in this format";
  const EtcBlock own = EtcBlock::of(format, block);
  return own.mode == EtcMode::planar
             ? "the planar mode"
             : fmt::format("index {} of the {} mode", own.index(texel),
                           kEtcModeNames[static_cast<std::size_t>(own.mode)]);
}

}  // namespace texdec::golden
