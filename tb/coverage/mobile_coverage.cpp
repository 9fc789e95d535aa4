#include "tb/coverage/mobile_coverage.hpp"

#include "golden/formats/astc.hpp"
#include "golden/formats/etc.hpp"

namespace texdec::tb {
namespace mobile {

namespace astc = golden::astc;
using golden::Format;
using At = const CoverGroup::Point&;

enum Group : std::size_t {
  kEtcModes,
  kEtcTables,
  kEacHeaders,
  kEacLimits,
  kKinds,
  kPlaces,
  kBlockModes,
  kEndpointModes,
  kColourRanges,
  kPartitions,
  kPlanes
};

Axis formats_from(Format first, unsigned count) {
  Axis axis;
  for (unsigned number = 0; number < count; ++number)
    axis.labels.emplace_back(golden::kFormatOfCode[code(first) + number].name);
  return axis;
}

Format etc_format(std::size_t number) { return golden::kEtcFormats[number].format; }

/// Whether an EAC block lies in that half.
bool has_eac(Format format, std::size_t half) {
  return eac_half_of(format, half) == static_cast<int>(half) ||
         (half == 0 && format == Format::etc2_rgba);
}

void add_etc_groups(CodeSet formats, std::vector<CoverGroup>& groups) {
  const Axis colours = formats_from(Format::etc2_rgb, 3);
  const Axis all = formats_from(Format::etc2_rgb, 7);
  const Axis modes{"", {golden::kEtcModeNames.begin(), golden::kEtcModeNames.end()}};
  const auto has_mode = [&](At at) {
    return formats.has(code(etc_format(at[0]))) &&
           (etc_format(at[0]) != Format::etc2_rgba1 || at[1] != 0);
  };
  groups.emplace_back("etc2 modes",
                      std::vector{colours,
                                  modes,
                                  {"", {"opaque", "punched through"}},
                                  Axis::numbered("index", 4),
                                  Axis::numbered("texel", 16)},
                      [&](At at) {
                        return has_mode(at) &&
                               (at[2] == 0 || etc_format(at[0]) == Format::etc2_rgba1) &&
                               (at[1] != 4 || at[3] == 0);
                      });
  groups.emplace_back(
      "etc2 tables",
      std::vector{colours, modes, Axis::numbered("flip", 2), Axis::numbered("table", 8)},
      [&](At at) { return has_mode(at) && at[1] != 4 && (at[1] < 2 || at[2] == 0); });
  const auto has_half = [&](At at) {
    return formats.has(code(etc_format(at[0]))) && has_eac(etc_format(at[0]), at[1]);
  };
  groups.emplace_back("eac headers",
                      std::vector{all,
                                  Axis::numbered("half", 2),
                                  {"multiplier", {"0", "1 or more"}},
                                  Axis::numbered("table", 16),
                                  Axis::numbered("index", 8)},
                      has_half);
  groups.emplace_back("eac limits",
                      std::vector{all,
                                  Axis::numbered("half", 2),
                                  {"", {"held from below", "held from above", "a base of 0x80"}}},
                      has_half);
}

void add_astc_groups(CodeSet formats, std::vector<CoverGroup>& groups) {
  std::vector<golden::FormatInfo> claimed;
  std::array<bool, 3> has_kind{};
  std::array<bool, 16> has_footprint{};
  for (const Format format : formats_in(formats & CodeSet(model::kAstc | model::kAstcHdr))) {
    claimed.push_back(info(format));
    has_kind[code(format) / 16 - 2] = has_footprint[code(format) % 16] = true;
  }
  const auto some_footprint_makes = [&](std::size_t bits, astc::Kind kind) {
    const auto mode = astc::BlockMode::of(static_cast<unsigned>(bits));
    return mode && std::ranges::any_of(claimed, [&](const golden::FormatInfo& format) {
             return mode->judged_for(format) == kind;
           });
  };
  const Axis kinds{"", {"linear", "sRGB", "HDR"}};
  groups.emplace_back(
      "astc legality", std::vector{kinds, {"", {astc::kKindNames.begin(), astc::kKindNames.end()}}},
      [&](At at) {
        bool can_occur = static_cast<astc::Kind>(at[1]) != astc::Kind::grid_too_large;
        for (std::size_t bits = 0; bits < 2048 && !can_occur; ++bits)
          can_occur = some_footprint_makes(bits, astc::Kind::grid_too_large);
        return has_kind[at[0]] && can_occur;
      });
  groups.emplace_back("astc texels",
                      std::vector{formats_from(Format::astc_4x4, golden::kFootprints),
                                  Axis::numbered("x", 12), Axis::numbered("y", 12)},
                      [&](At at) {
                        const golden::FormatInfo& format =
                            info(astc_format(Format::astc_4x4, static_cast<unsigned>(at[0])));
                        return has_footprint[at[0]] && at[1] < format.width &&
                               at[2] < format.height;
                      });
  groups.emplace_back("astc block modes", std::vector{Axis::numbered("mode", 2048)},
                      [&](At at) { return some_footprint_makes(at[0], astc::Kind::weighted); });
  // Modes differ by one class at most, so the last class leaves no room for a third partition.
  const Axis partitions{"partitions", {"1", "2", "3", "4"}};
  groups.emplace_back("astc endpoint modes",
                      std::vector{kinds, partitions, Axis::numbered("mode", 16)},
                      [&](At at) { return has_kind[at[0]] && (at[1] < 2 || at[2] < 12); });
  groups.emplace_back("astc endpoint ranges",
                      std::vector{Axis::numbered("range", astc::kRanges.size())},
                      [&](At at) { return !claimed.empty() && at[0] >= astc::kFirstColourRange; });
  groups.emplace_back("astc partitions", std::vector{partitions, Axis::numbered("partition", 4)},
                      [&](At at) { return !claimed.empty() && at[1] <= at[0]; });
  groups.emplace_back(
      "astc planes",
      std::vector{partitions, {"second plane", {"red", "green", "blue", "alpha", "none"}}},
      [&](At at) { return !claimed.empty() && (at[0] < 3 || at[1] == 4); });
}

void sample_etc(Format format, const golden::Block& bytes, std::span<CoverGroup> groups) {
  const std::size_t number = code(format) - code(Format::etc2_rgb);
  if (!info(format).is_eac()) {
    const auto block = golden::EtcBlock::of(format, bytes);
    const auto mode = static_cast<std::size_t>(block.mode);
    for (std::size_t texel = 0; texel < 16; ++texel)
      groups[kEtcModes].hit({number, mode, block.opaque ? 0U : 1U,
                             block.mode == golden::EtcMode::planar ? 0 : block.index(texel),
                             texel});
    for (std::size_t half = 0; half < (mode < 2 ? 2 : 1); ++half)
      groups[kEtcTables].hit({number, mode, block.flipped ? 1U : 0U, block.tables[half]});
  }
  for (std::size_t half = 0; half < 2; ++half) {
    if (!has_eac(format, half)) continue;
    const auto block = golden::EacBlock::of(format, bytes, static_cast<int>(half));
    if (bytes[8 * half] == 0x80) groups[kEacLimits].hit({number, half, 2});
    for (std::size_t texel = 0; texel < 16; ++texel) {
      groups[kEacHeaders].hit(
          {number, half, block.multiplier == 0 ? 0U : 1U, block.table, block.index(texel)});
      if (block.unclamped(texel) < block.least()) groups[kEacLimits].hit({number, half, 0});
      if (block.unclamped(texel) > block.greatest()) groups[kEacLimits].hit({number, half, 1});
    }
  }
}

void sample_astc(const golden::FormatInfo& format, const CodedBlock& block,
                 std::span<CoverGroup> groups) {
  const astc::Header header(format, block.bytes);
  const std::size_t kind = block.code / 16 - 2;
  groups[kKinds].hit({kind, static_cast<std::size_t>(header.kind)});
  if (header.kind != astc::Kind::weighted) return;
  groups[kBlockModes].hit({golden::half_at(block.bytes, 0) % 2048});
  groups[kColourRanges].hit({header.values_range});
  groups[kPlanes].hit({header.partitions - 1, header.second_plane});
  for (std::size_t texel = 0; texel < 16; ++texel) {
    const auto [x, y] = golden::place_in_block(block.tile, texel);
    if (x >= format.width || y >= format.height) continue;
    const unsigned part =
        astc::partition_of(header.seed, header.partitions, format.width * format.height < 31, x, y);
    groups[kPlaces].hit({block.code % 16, x, y});
    groups[kEndpointModes].hit({kind, header.partitions - 1, header.endpoint_modes[part]});
    groups[kPartitions].hit({header.partitions - 1, part});
  }
}

}  // namespace mobile

std::vector<CoverGroup> mobile_groups(CodeSet formats) {
  std::vector<CoverGroup> groups;
  mobile::add_etc_groups(formats, groups);
  mobile::add_astc_groups(formats, groups);
  return groups;
}

void sample_mobile(const CodedBlock& block, std::span<CoverGroup> groups) {
  const golden::FormatInfo& format = golden::kFormatOfCode[block.code];
  if (format.is_astc())
    mobile::sample_astc(format, block, groups);
  else
    mobile::sample_etc(format.format, block.bytes, groups);
}

}  // namespace texdec::tb
