#include "tb/discovery/codes.hpp"

#include <fmt/format.h>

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

}  // namespace

void choose_codes(const Specimen& specimen, const Selectors& selectors,
                  std::vector<CodeClass> classes, bool has_alpha, Discovery& found) {
  std::set<std::uint64_t> singled_out;
  if (!selectors.choosers.empty())
    singled_out = specimen.compared_with(selectors.choosers[0].parts()[0].port.name);
  const auto* numbering = numbering_of(classes);
  sort_bc1_kin(classes, numbering, has_alpha);

  std::map<unsigned, std::uint64_t> chosen;
  for (const Format format : formats_in(model::kAllFormats | model::kMobileFormats)) {
    // The code that the logic treats apart is the one that the designer meant, faults and all.
    std::multimap<std::tuple<bool, bool, std::size_t, double>,
                  std::pair<std::uint64_t, const CodeClass*>>
        ranked;
    for (const CodeClass& codes : classes) {
      for (const std::uint64_t value :
           codes.format == format ? codes.values : std::vector<std::uint64_t>()) {
        const bool is_usual =
            numbering != nullptr && code(format) < 3 && value == (*numbering)[code(format)];
        ranked.emplace(
            std::tuple(!is_usual, !singled_out.contains(value), codes.values.size(), -codes.score),
            std::pair(value, &codes));
      }
    }
    if (ranked.empty()) continue;
    const auto [value, codes] = ranked.begin()->second;
    chosen[code(format)] = value;
    if (codes->second_half && info(format).block_bytes == 8)
      found.interface.request.second_half |= 1U << code(format);
    for (const CodeClass& other : classes) {
      if (&other != codes && other.format == format)
        found.remarks.push_back(fmt::format(
            "{} = {} and {} both give {}, but not the same texels: only {} is checked",
            selectors.format().name(), value, other.values[0], info(format).name, value));
    }
    if (format == Format::bc1 && has_alpha && codes->has_black && !codes->has_transparency)
      found.remarks.emplace_back(
          "BC1 is never transparent, which counts as a fault: if opaque DXT1 is meant, write "
          "bc1_rgb in a map");
    if (format == Format::bc1_rgb)
      found.remarks.push_back(
          fmt::format("{} = {} gives BC1 with no transparency, and is taken for bc1_rgb",
                      selectors.format().name(), value));
  }

  Interface::RequestSide& side = found.interface.request;
  int low = 0;
  for (const Signal& chooser : selectors.choosers) {
    const auto own = [&](const auto& entry) {
      return entry.second >> low & low_ones(chooser.bits());
    };
    if (std::ranges::all_of(
            chosen, [&](const auto& entry) { return own(entry) == own(*chosen.begin()); })) {
      found.interface.ties.emplace_back(chooser, own(*chosen.begin()));
    } else {
      for (const auto& entry : chosen) side.codes[entry.first] |= own(entry) << side.format.bits();
      side.format = side.format.joined(chooser);
    }
    low += chooser.bits();
  }
  if (!side.format) side.codes[chosen.begin()->first] = 0;
}

}  // namespace texdec::tb
