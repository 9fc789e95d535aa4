#include "tb/discovery/codes.hpp"

#include <fmt/format.h>

#include "tb/discovery/named_formats.hpp"
#include "tb/portmap/port_names.hpp"

namespace texdec::tb {
namespace {

using golden::Format;

/// How designs number BC1, BC2 and BC3: from 0, by BC, by DXT, and as DXGI and Vulkan do.
constexpr std::array<std::array<std::uint64_t, 3>, 5> kNumberings{
    {{0, 1, 2}, {1, 2, 3}, {1, 3, 5}, {71, 74, 77}, {133, 135, 137}}};

bool has_value(const CodeClass& codes, std::uint64_t value) {
  return std::ranges::count(codes.values, value) > 0;
}

/// The one that most of the classes agree with, or null.
const std::array<std::uint64_t, 3>* numbering_of(const std::vector<CodeClass>& classes) {
  const std::array<std::uint64_t, 3>* best = nullptr;
  int most = 1;
  for (const auto& numbering : kNumberings) {
    int agreeing = 0;
    for (unsigned ours = 0; ours < 3; ++ours) {
      agreeing += std::ranges::any_of(classes,
                                      [&](const CodeClass& codes) {
                                        return codes.format == static_cast<Format>(ours) &&
                                               has_value(codes, numbering[ours]);
                                      })
                      ? 1
                      : 0;
    }
    if (agreeing > most) std::tie(most, best) = std::pair(agreeing, &numbering);
  }
  return best;
}

/// Sorts out the classes that fit BC1 best. One may be its opaque sibling; and one with four
/// colours and a constant alpha is BC2 or BC3 with no alpha, or no format at all.
void sort_bc1_kin(std::vector<CodeClass>& classes, const std::array<std::uint64_t, 3>* numbering,
                  bool has_alpha) {
  const auto is_true = [](const CodeClass& codes) {
    return codes.format == Format::bc1 && codes.has_black;
  };
  const auto real = std::ranges::find_if(
      classes, [&](const CodeClass& codes) { return is_true(codes) && codes.has_transparency; });
  if (std::ranges::none_of(classes, is_true)) return;
  for (CodeClass& codes : classes) {
    if (codes.format != Format::bc1) continue;
    if (codes.has_black) {
      if (has_alpha && !codes.has_transparency && real != classes.end() &&
          codes.second_half == real->second_half && codes.values.size() == 1 &&
          (numbering == nullptr || codes.values[0] != (*numbering)[0]))
        codes.format = Format::bc1_rgb;
      continue;
    }
    if (numbering != nullptr && has_value(codes, (*numbering)[0])) continue;
    codes.format.reset();
    for (const Format format : {Format::bc2, Format::bc3}) {
      if (numbering != nullptr && codes.second_half &&
          has_value(codes, (*numbering)[code(format)]) &&
          std::ranges::count(classes, format, &CodeClass::format) == 0)
        codes.format = format;
    }
  }
}

/// The value of the selectors for each format.
using Choices = std::map<Format, std::pair<std::uint64_t, const CodeClass*>>;

Choices choose_values(const std::vector<CodeClass>& classes, const NamedFormats& names,
                      const std::array<std::uint64_t, 3>* numbering,
                      const std::set<std::uint64_t>& singled_out) {
  Choices chosen;
  std::map<Format, std::tuple<bool, bool, bool, bool, std::size_t, double>> ranks;
  for (const CodeClass& codes : classes) {
    if (!codes.format) continue;
    const Format format = *codes.format;
    for (const std::uint64_t value : codes.values) {
      const bool is_usual =
          numbering != nullptr && code(format) < 3 && value == (*numbering)[code(format)];
      // A poor fit may be a format that texdec does not know, and not a faulty one that it does.
      if (!codes.fits_well && !is_usual && !names.vouched.contains(value)) continue;
      // The code that the logic treats apart is the one that the designer meant, faults and all.
      const std::tuple rank(!names.overruled.contains(value), !names.vouched.contains(value),
                            !is_usual, !singled_out.contains(value), codes.values.size(),
                            -codes.score);
      if (ranks.contains(format) && ranks[format] <= rank) continue;
      ranks[format] = rank;
      chosen[format] = {value, &codes};
    }
  }
  return chosen;
}

/// Makes the selectors that choose a format the map's format port, and ties the others. Returns
/// the bits of a selectors' value that the port has.
std::uint64_t set_codes(const Selectors& selectors, const Choices& chosen, Interface& interface) {
  Interface::RequestSide& side = interface.request;
  std::uint64_t kept = 0;
  int low = 0;
  for (const Signal& chooser : selectors.choosers) {
    const auto own = [&](const auto& entry) {
      return entry.second.first >> low & low_ones(chooser.bits());
    };
    if (std::ranges::all_of(
            chosen, [&](const auto& entry) { return own(entry) == own(*chosen.begin()); })) {
      interface.ties.emplace_back(chooser, own(*chosen.begin()));
    } else {
      for (const auto& entry : chosen)
        side.codes[code(entry.first)] |= own(entry) << side.format.bits();
      side.format = side.format.joined(chooser);
      kept |= low_ones(chooser.bits()) << low;
    }
    low += chooser.bits();
  }
  if (!side.format) side.codes[code(chosen.begin()->first)] = 0;
  return kept;
}

std::uint64_t gathered(std::uint64_t value, std::uint64_t mask) {
  std::uint64_t bits = 0;
  for (int place = 0; mask != 0; mask &= mask - 1)
    bits |= (value >> std::countr_zero(mask) & 1) << place++;
  return bits;
}

}  // namespace

std::set<std::uint64_t> choose_codes(const Dut& dut, const Selectors& selectors,
                                     const FormatFit& fit, Discovery& found) {
  const PortMap map(dut.ports, found.interface);
  const bool has_alpha = map.precision.channels[kAlpha].bits > 0;
  std::set<std::uint64_t> singled_out;
  if (!selectors.choosers.empty())
    singled_out = dut.compared_with(selectors.choosers[0].parts()[0].port.name);
  std::vector<CodeClass> classes = fit.classes;
  const auto* numbering = numbering_of(classes);
  sort_bc1_kin(classes, numbering, has_alpha);
  if (classes.size() == 1 && classes[0].format == Format::bc1 && !classes[0].has_transparency &&
      has_alpha && has_word(dut.source.top, "opaque rgb"))
    classes[0].format = Format::bc1_rgb;
  classes.insert(classes.end(), fit.unknown.begin(), fit.unknown.end());
  const NamedFormats named = apply_format_names(dut, selectors, map, classes);
  const Choices chosen = choose_values(classes, named, numbering, singled_out);
  if (chosen.empty())
    throw Undecided("none of the formats that its source names fits the ports", found.interface);

  for (const auto& [format, choice] : chosen) {
    const auto [value, codes] = choice;
    if (codes->second_half && info(format).block_bytes == 8)
      found.interface.request.second_half |= 1U << code(format);
    if (named.vouched.contains(value)) continue;
    if (format == Format::bc1 && has_alpha && codes->has_black && !codes->has_transparency)
      found.scope.assumed.emplace_back(
          "BC1 is never transparent, which counts as a fault: if opaque DXT1 is meant, write "
          "bc1_rgb in a map");
    if (format == Format::bc1_rgb)
      found.scope.assumed.push_back(fmt::format(
          "{} gives BC1 with no transparency, and is taken for bc1_rgb",
          selectors.choosers.empty() ? "the design"
                                     : fmt::format("{} = {}", selectors.format().name(), value)));
  }
  const std::uint64_t kept = set_codes(selectors, chosen, found.interface);
  std::set<std::uint64_t> explained;
  for (const auto& [value, sentence] : named.unchecked) {
    found.code_scope.unchecked.push_back(sentence);
    explained.insert(gathered(value, kept));
  }
  return explained;
}

std::optional<Format> missing_by_numbering(const Interface::RequestSide& side,
                                           const std::vector<std::uint64_t>& codes) {
  for (const auto& numbering : kNumberings) {
    int agreeing = 0;
    std::optional<Format> missing;
    for (unsigned ours = 0; ours < 3; ++ours) {
      const auto claimed = side.codes.find(ours);
      if (claimed != side.codes.end())
        agreeing += claimed->second == numbering[ours] ? 1 : 0;
      else if (std::ranges::count(codes, numbering[ours]) > 0)
        missing = static_cast<Format>(ours);
    }
    if (agreeing == 2 && missing) return missing;
  }
  return std::nullopt;
}

}  // namespace texdec::tb
