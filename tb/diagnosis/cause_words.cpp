// A cause in words.
#include <fmt/format.h>

#include <set>

#include "golden/analysis/classic_faults.hpp"
#include "golden/formats/etc.hpp"
#include "tb/diagnosis/causes.hpp"

namespace texdec::tb {
namespace {

/// "2", "2 and 3" or "2, 3 and 5": the name of each bit that is set.
template <class Name>
std::string listed(std::uint64_t set, Name name) {
  std::string text;
  for (; set != 0; set &= set - 1)
    text += fmt::format("{}{}",
                        text.empty()               ? ""
                        : std::has_single_bit(set) ? " and "
                                                   : ", ",
                        name(static_cast<std::size_t>(std::countr_zero(set))));
  return text;
}

std::string numbered(std::uint64_t set, const char* one, const char* many) {
  return fmt::format("{} {}", std::has_single_bit(set) ? one : many,
                     listed(set, [](std::size_t number) { return number; }));
}

std::string subject_of(unsigned channels) {
  constexpr std::array kNames{"red", "green", "blue", "alpha"};
  if ((channels & 7) == 7) return channels == 7 ? "colour is" : "colour and alpha are";
  return listed(channels, [&](std::size_t channel) { return kNames[channel]; }) +
         (std::has_single_bit(channels) ? " is" : " are");
}

/// Empty where nearly all modes are wrong.
std::string mobile_modes(std::uint64_t modes, Unit unit) {
  if (unit == Unit::eac) return modes == 1 ? "with a multiplier of 0" : "";
  if (unit == Unit::etc)
    return modes == 31
               ? ""
               : fmt::format(
                     "in the {} mode{}",
                     listed(modes, [](std::size_t mode) { return golden::kEtcModeNames.at(mode); }),
                     std::has_single_bit(modes) ? "" : "s");
  std::vector<std::string> parts;
  if (const std::uint64_t weighted = modes & 0xFFFF; weighted != 0)
    parts.push_back(std::popcount(weighted) >= 10
                        ? "weighted blocks"
                        : numbered(weighted, "endpoint mode", "endpoint modes"));
  if ((modes >> kVoidExtent & 1) != 0) parts.emplace_back("void extents");
  if ((modes >> kIllegalBlock & 1) != 0) parts.emplace_back("illegal blocks");
  return fmt::format("in {}", fmt::join(parts, " and "));
}

std::string condition_of(const MismatchSignature& signature, Unit unit) {
  std::vector<std::string> parts;
  const MismatchCount& tally = signature.tally;
  if (std::has_single_bit(signature.units) && (unit == Unit::colour || unit == Unit::ramp)) {
    const char* end = unit == Unit::colour      ? "color"
                      : signature.channels == 8 ? "alpha"
                                                : "endpoint";
    constexpr std::array kSigns{"", "<", "==", "<=", ">", "!=", ">="};
    if (const auto both = tally.only_endpoints) {
      parts.push_back(
          unit == Unit::colour
              ? fmt::format("when color0 = {:#06x} and color1 = {:#06x}", *both & 0xFFFF,
                            *both >> 16)
              : fmt::format("when {0}0 = {1} and {0}1 = {2}", end, *both & 0xFFFF, *both >> 16));
    } else if (tally.relations < kSigns.size()) {
      parts.push_back(fmt::format("when {0}0 {1} {0}1", end, kSigns[tally.relations]));
    }
    if (signature.indices != (unit == Unit::colour ? 15U : 255U))
      parts.push_back("at " + numbered(signature.indices, "index", "indices"));
  } else if (std::has_single_bit(signature.units) && (unit == Unit::bc7 || unit == Unit::bc6h)) {
    parts.push_back("in " + numbered(signature.modes, "mode", "modes"));
  } else if (std::has_single_bit(signature.units) && unit >= Unit::etc) {
    if (const std::string modes = mobile_modes(signature.modes, unit); !modes.empty())
      parts.push_back(modes);
    if (unit != Unit::astc && signature.indices != (unit == Unit::etc ? 15U : 255U) &&
        signature.modes != 16)
      parts.push_back("at " + numbered(signature.indices, "index", "indices"));
  }
  if (signature.spares_texels()) parts.push_back("at " + numbered(tally.texels, "texel", "texels"));
  return fmt::format("{}: {} wrong{}{}", format_list(signature.codes),
                     subject_of(signature.channels), parts.empty() ? "" : " ",
                     fmt::join(parts, ", "));
}

std::string hint_for(const MismatchSignature& signature) {
  if (signature.is_wrong_mode())
    return "It takes the other mode's palette there: look at the comparison of the endpoints.";
  if (std::has_single_bit(signature.tally.error_bits) && signature.tally.count > 1)
    return fmt::format("Only bit {} of the channel is ever wrong.",
                       std::countr_zero(signature.tally.error_bits));
  if (signature.is_small())
    return fmt::format(
        "It is off by at most {}/255, but it rounds otherwise elsewhere, so this is not its "
        "rounding.",
        signature.tally.largest_error);
  return "";
}

/// A traffic symptom's name says how the request differs from the one whose result it got.
std::string traffic_hint(const SymptomGroup& group) {
  // A few stale results happen by chance, and a late result is stale whatever the difference.
  constexpr std::size_t kMostDifferences = 12;
  // A false hit in a larger cache need not follow the request that it repeats.
  constexpr std::uint64_t kMostOthersForEach = 8;
  std::set<std::string> differences;
  std::uint64_t stale = 0;
  std::uint64_t others = 0;
  for (const auto* member : group) {
    const auto& [symptom, tally] = *member;
    if (symptom.kind != Symptom::Kind::traffic) continue;
    (symptom.name.empty() ? others : stale) += tally.count;
    if (!symptom.name.empty()) differences.insert(symptom.name);
  }
  if (kMostOthersForEach * stale < others || differences.size() > kMostDifferences)
    return "Asked for alone, each is right: look at what a request takes from its neighbours, at "
           "stalls, and at the latency.";
  return fmt::format(
      "A request gets the result of the one before it when the two differ only in {}: look at the "
      "tag comparison of a cache.",
      fmt::join(differences, ", or in "));
}

Cause describe_order(const SymptomGroup& group, const MismatchSignature& signature) {
  using Kind = Symptom::Kind;
  // The gravest kind stands last. Power-up is blamed only if all other traffic was right.
  auto gravest = std::find_if(group.rbegin(), group.rend(), [](const auto* member) {
    return member->first.kind != Kind::power_up;
  });
  if (gravest == group.rend() || (*gravest)->first.kind < Kind::traffic) gravest = group.rbegin();
  const auto& [symptom, tally] = **gravest;
  if (symptom.kind == Kind::traffic)
    return {"texels are wrong only under traffic",
            traffic_hint(group),
            "",
            false,
            true,
            signature.tally.count,
            tally.example};
  if (symptom.kind == Kind::power_up)
    return {symptom.name.empty() ? "the first request after power-up and reset gets a wrong result"
                                 : "after power-up and reset, " + symptom.name,
            "Later requests are right: look for a register that the reset misses, such as a "
            "cache's valid bit.",
            "",
            false,
            symptom.name.empty(),
            signature.tally.count,
            tally.example};
  if (symptom.kind == Symptom::Kind::unbuilt)
    return {"a format that is reserved or not built does not give zeros and the error flag",
            "",
            "",
            false,
            false,
            signature.tally.count,
            tally.example};
  return {symptom.name, "", "", false, false, tally.count, tally.example};
}

}  // namespace

Cause describe_stop(const Symptoms& symptoms) {
  Cause cause{.condition = "", .explanation = "", .fault = "", .counts_texels = false};
  for (const auto& [symptom, tally] : symptoms) {
    if (symptom.kind != Symptom::Kind::stop) continue;
    if (cause.count == 0 || (tally.example && !cause.example)) {
      cause.condition = symptom.name;
      cause.example = tally.example;
    }
    cause.count += tally.count;
  }
  if (cause.example)
    cause.explanation = fmt::format("A request for texel {} of this block triggers it.",
                                    cause.example->block.place_of(cause.example->texel));
  return cause;
}

Cause describe_cause(const SymptomGroup& group) {
  const MismatchSignature signature(group);
  const Symptom& first = group[0]->first;
  if (first.kind > Symptom::Kind::rounding) return describe_order(group, signature);
  Cause cause{condition_of(signature, first.unit),
              hint_for(signature),
              "",
              first.kind == Symptom::Kind::rounding,
              true,
              signature.tally.count,
              signature.tally.example};
  if (first.kind == Symptom::Kind::unknown) return cause;
  // The example must be one that the named fault reproduces, and not a stray that joined it.
  MismatchCount named;
  for (const auto* member : group) {
    if (member->first.kind == first.kind) named.add(member->second);
  }
  cause.example = named.example;
  cause.explanation = first.name;
  for (const golden::ClassicFault& fault :
       golden::classic_faults(static_cast<golden::Format>(first.code))) {
    if (fault.name != first.name) continue;
    cause.fault = fault.name;
    cause.explanation = fault.explanation;
  }
  return cause;
}

}  // namespace texdec::tb
