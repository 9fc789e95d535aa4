#include "golden/analysis/explain.hpp"

#include <fmt/format.h>

#include <cctype>

#include "golden/analysis/explain_layout.hpp"
#include "golden/analysis/explain_mobile.hpp"
#include "golden/formats/bc6h.hpp"
#include "golden/formats/bc7.hpp"
#include "golden/formats/colour_block.hpp"
#include "golden/formats/ramp_block.hpp"
#include "golden/formats/reference.hpp"
#include "golden/io/error.hpp"

namespace texdec::golden {
namespace {

/// A column for each profile, and a row for each index.
template <class Entry>
std::string palettes(std::span<const Profile> profiles, std::size_t entries, Entry entry) {
  return table("palette", entries + 1, profiles.size(), [&](std::size_t cell) {
    const Profile profile = profiles[cell % profiles.size()];
    const std::size_t row = cell / profiles.size();
    return row == 0 ? std::string(arithmetic(profile).name)
                    : fmt::format("{}: {}", row - 1, entry(profile, row - 1));
  });
}

std::string explain_colour(Format format, std::span<const Profile> profiles, const Block& block) {
  const ColourBlock colour = ColourBlock::of(format, block);
  const auto [red, green, blue] =
      std::array{colour.channel(0), colour.channel(1), colour.channel(2)};
  std::string mode =
      colour.c0 > colour.c1 ? "four colours, as c0 > c1" : "three colours and black, as c0 <= c1";
  if (!is_bc1(format)) mode = "four colours, as always outside BC1";
  return "colour\n" +
         line("endpoints",
              fmt::format("c0 = {:#06x} ({}, {}, {}), c1 = {:#06x} ({}, {}, {})", colour.c0, red.x,
                          green.x, blue.x, colour.c1, red.y, green.y, blue.y)) +
         line("mode", mode) +
         palettes(profiles, 4,
                  [&](Profile profile, std::size_t index) {
                    const Texel entry = colour_palette(colour, format, profile)[index];
                    return fmt::format(
                        "{}",
                        fmt::join(entry.begin(), entry.end() - (is_bc1(format) ? 0 : 1), " "));
                  }) +
         grid("indices", [&](std::size_t texel) { return colour.index(texel); });
}

std::string explain_ramp(Format format, std::span<const Profile> profiles, const Block& block,
                         int number) {
  const RampBlock ramp = RampBlock::of(format, block, number);
  return fmt::format("{}\n",
                     kChannelNames[static_cast<std::size_t>(format == Format::bc3 ? 3 : number)]) +
         line("endpoints", fmt::format("a = {}, b = {}", ramp.a, ramp.b)) +
         line("mode", ramp.steps(profiles[0]) == 7
                          ? "8-value ramp, as a > b"
                          : "6-value ramp with the minimum and maximum, as a <= b") +
         palettes(profiles, 8,
                  [&](Profile profile, std::size_t index) {
                    return ramp_palette(ramp, format, profile)[index];
                  }) +
         grid("indices", [&](std::size_t texel) { return ramp.index(texel); });
}

template <class Endpoints>
std::string subset_lines(std::string_view label, const Endpoints& endpoints, unsigned subsets) {
  return table(label, subsets, 1, [&](std::size_t subset) {
    return fmt::format("subset {}: ({}) to ({})", subset, fmt::join(endpoints[2 * subset], ", "),
                       fmt::join(endpoints[2 * subset + 1], ", "));
  });
}

std::string partition_lines(Partition partition) {
  if (partition.subsets == 1) return "";
  return line("partition", std::to_string(partition.number)) +
         grid("subsets", [&](std::size_t texel) { return partition.subset(texel); });
}

std::string explain_bc7(const Bc7Block& fields) {
  if (fields.mode == Bc7Block::kReserved)
    return line("mode", "reserved: every texel is transparent black");
  const Bc7Mode& mode = kBc7Modes[fields.mode];
  std::string text =
      line("mode", fmt::format("{}: {} subset(s), {} colour, {} alpha and {} p-bits an endpoint",
                               fields.mode, mode.subsets, mode.colour_bits, mode.alpha_bits,
                               mode.endpoint_p_bits + mode.shared_p_bits));
  if (mode.rotation_bits != 0) {
    text += line("rotation", fields.rotation == 0
                                 ? "0: none"
                                 : fmt::format("{}: alpha and {} change places", fields.rotation,
                                               kChannelNames[fields.rotation - 1]));
  }
  if (mode.selection_bits != 0)
    text += line("selection", fmt::format("{}: colour has the {}-bit indices", fields.selection,
                                          fields.colour_index_bits));
  text += partition_lines(fields.partition) +
          subset_lines("endpoints", fields.endpoints, mode.subsets) +
          grid("indices", [&](std::size_t texel) { return fields.colour_indices[texel]; });
  if (mode.second_index_bits != 0)
    text += grid("of alpha", [&](std::size_t texel) { return fields.alpha_indices[texel]; });
  return text;
}

std::string explain_bc6h(const Bc6hBlock& fields) {
  if (fields.mode == nullptr)
    return line("mode",
                fmt::format("{}, reserved: every texel is opaque black", fields.mode_number));
  const Bc6hMode& mode = *fields.mode;
  const std::string differences = mode.transformed ? fmt::format(", as differences of {} bits",
                                                                 fmt::join(mode.delta_bits, ", "))
                                                   : "";
  return line("mode", fmt::format("{}: {} subset(s), {}-bit endpoints{}", mode.number, mode.subsets,
                                  mode.endpoint_bits, differences)) +
         partition_lines(fields.partition) +
         subset_lines("endpoints", fields.quantised, mode.subsets) +
         subset_lines("in 16 bits", fields.unquantised(), mode.subsets) +
         grid("indices", [&](std::size_t texel) { return fields.indices[texel]; });
}

std::string bptc_origin(Format format, const Block& block, std::size_t texel, std::size_t channel) {
  const auto origin = [&](unsigned mode, Partition partition, unsigned index,
                          const auto& endpoints) {
    const std::size_t subset = partition.subset(texel);
    return fmt::format("mode {}, partition {}, subset {}, index {} from {} to {}", mode,
                       partition.number, subset, index, endpoints[2 * subset][channel],
                       endpoints[2 * subset + 1][channel]);
  };
  if (format == Format::bc7) {
    const Bc7Block fields = Bc7Block::unpack(block);
    if (fields.mode == Bc7Block::kReserved) return "the reserved mode";
    if (fields.rotation != 0 && (channel == 3 || channel == fields.rotation - 1))
      channel = channel == 3 ? fields.rotation - 1 : 3;
    return origin(fields.mode, fields.partition,
                  (channel == 3 ? fields.alpha_indices : fields.colour_indices)[texel],
                  fields.endpoints);
  }
  const Bc6hBlock fields = Bc6hBlock::unpack(block, format == Format::bc6hs);
  if (channel == 3) return "always 1.0";
  return fields.mode == nullptr ? "a reserved mode"
                                : origin(fields.mode_number, fields.partition,
                                         fields.indices[texel], fields.quantised);
}

std::string channel_origin(Format format, Profile profile, const Block& block, std::size_t texel,
                           std::size_t channel) {
  const FormatInfo& layout = info(format);
  if (layout.is_bptc()) return bptc_origin(format, block, texel, channel);
  if (format == Format::bc2 && channel == 3)
    return fmt::format("the explicit value {}", explicit_alpha(block, texel));
  if (layout.colour_at >= 0 && (channel < 3 || is_bc1(format))) {
    const ColourBlock colour = ColourBlock::of(format, block);
    return fmt::format("index {} of the {}-colour palette from {:#06x} to {:#06x}",
                       colour.index(texel), colour.four_colours(format) ? "four" : "three",
                       colour.c0, colour.c1);
  }
  const int number = format == Format::bc3 ? 0 : static_cast<int>(channel);
  if (number >= layout.ramps) return "a constant in this format";
  const RampBlock ramp = RampBlock::of(format, block, number);
  return fmt::format("index {} of the {}-value ramp from {} to {}", ramp.index(texel),
                     ramp.steps(profile) + 1, ramp.a, ramp.b);
}

}  // namespace

std::string block_hex(const Block& block, std::size_t bytes) {
  std::string text;
  for (std::size_t i = 0; i < bytes; ++i)
    text += fmt::format("{}{:02x}", i == 8 ? " " : "", block[i]);
  return text;
}

Block parse_block_hex(std::string_view text, Format format) {
  const std::string lower = lower_case(text);
  std::string digits;
  for (std::size_t i = 0; i < lower.size(); ++i) {
    if (lower.compare(i, 2, "0x") == 0) {
      ++i;
    } else if (std::isxdigit(static_cast<unsigned char>(lower[i])) != 0) {
      digits += lower[i];
    } else if (std::string_view(" \t\r\n,:_").find(lower[i]) == std::string_view::npos) {
      fail("'{}' is not hexadecimal", text);
    }
  }
  const std::size_t wanted = 2 * info(format).block_bytes;
  if (digits.size() != wanted)
    fail("a {} block is {} hexadecimal digits, but {} were given", info(format).name, wanted,
         digits.size());
  Block block{};
  for (std::size_t i = 0; i < wanted / 2; ++i)
    block[i] = static_cast<std::uint8_t>(std::stoul(digits.substr(2 * i, 2), nullptr, 16));
  return block;
}

std::string texel_text(Format format, const Texel& texel) {
  const FormatInfo& layout = info(format);
  if (layout.channel == ChannelType::half) return fmt::format("{:04x}", fmt::join(texel, " "));
  return fmt::format("{} {} {} {}", channel_value(layout, texel[0]),
                     channel_value(layout, texel[1]), channel_value(layout, texel[2]),
                     channel_value(layout, texel[3]));
}

std::string explain_channel(Format format, Profile profile, const Block& block, std::size_t texel,
                            std::size_t channel, unsigned tile) {
  if ((texels_inside(info(format), tile) >> texel & 1) == 0)
    return "a texel outside the footprint is zero";
  return fmt::format("{}: {}", kChannelNames[channel],
                     info(format).is_mobile()
                         ? mobile_origin(format, block, place_in_block(tile, texel), channel)
                         : channel_origin(format, profile, block, texel, channel));
}

std::string explain_block(Format format, std::span<const Profile> profiles, const Block& block) {
  const FormatInfo& layout = info(format);
  std::string text = fmt::format("{} {}\n", layout.name, block_hex(block, layout.block_bytes));
  if (format == Format::bc7) text += explain_bc7(Bc7Block::unpack(block));
  if (layout.is_mobile()) text += explain_mobile_fields(format, block);
  if (layout.is_bptc() && format != Format::bc7)
    text += explain_bc6h(Bc6hBlock::unpack(block, format == Format::bc6hs));
  if (layout.colour_at >= 0) text += explain_colour(format, profiles, block);
  if (format == Format::bc2)
    text += "alpha\n" +
            grid("explicit", [&](std::size_t texel) { return explicit_alpha(block, texel); });
  for (int number = 0; number < layout.ramps; ++number)
    text += explain_ramp(format, profiles, block, number);

  const std::size_t size = layout.texel_bytes();
  Bytes texels(size * layout.width * layout.height);
  decode_image_reference(format, profiles[0], block,
                         {texels.data(), layout.width, layout.height, size * layout.width});
  return text + "texels\n" +
         table(format >= Format::bc6h ? "" : arithmetic(profiles[0]).name, layout.height,
               layout.width, [&](std::size_t texel) {
                 return texel_text(format, load_texel(size, &texels[size * texel]));
               });
}

}  // namespace texdec::golden
