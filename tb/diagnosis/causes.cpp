#include "tb/diagnosis/causes.hpp"

namespace texdec::tb {
namespace {

using Kind = Symptom::Kind;

template <class Belong>
void join_groups(std::vector<SymptomGroup>& groups, Belong belong) {
  for (bool joined = true; joined;) {
    joined = false;
    for (std::size_t first = 0; first < groups.size(); ++first) {
      for (std::size_t second = groups.size(); --second > first;) {
        if (!belong(groups[first], groups[second])) continue;
        groups[first].insert(groups[first].end(), groups[second].begin(), groups[second].end());
        groups.erase(groups.begin() + static_cast<std::ptrdiff_t>(second));
        joined = true;
      }
    }
  }
}

/// One ramp serves alpha, red and green alike.
unsigned shared_channels(const MismatchSignature& signature) {
  return signature.units == 1U << static_cast<int>(Unit::ramp) ||
                 signature.units == 1U << static_cast<int>(Unit::eac)
             ? 15
             : signature.channels;
}

bool touches_endpoints(const MismatchSignature& signature) { return (signature.indices & 3) != 0; }

/// Every index between the endpoints, which one divider makes.
bool covers_the_sums(const MismatchSignature& signature) {
  const auto mode = static_cast<unsigned>(std::bit_width(signature.modes)) - 1;
  const unsigned between = (1U << mode) - 4;
  return mode <= 8 && (signature.indices & between) == between;
}

/// A wire that serves every unit and mode: one of the texel's place, or one bit of a result.
bool share_a_wire(const MismatchSignature& a, const MismatchSignature& b) {
  if (a.spares_texels() && b.spares_texels() && a.tally.texels == b.tally.texels) return true;
  return touches_endpoints(a) && touches_endpoints(b) && (a.channels & b.channels) != 0 &&
         a.tally.error_bits == b.tally.error_bits && std::has_single_bit(a.tally.error_bits);
}

/// For faults that have no name. It starts within one mode of one unit, and works outwards.
void join_unknown(std::vector<SymptomGroup>& groups) {
  join_groups(groups, [](const SymptomGroup& first, const SymptomGroup& second) {
    const MismatchSignature a(first);
    const MismatchSignature b(second);
    return a.units == b.units && a.modes == b.modes &&
           ((a.indices & b.indices) != 0 || (shared_channels(a) & shared_channels(b)) != 0);
  });
  join_groups(groups, [](const SymptomGroup& first, const SymptomGroup& second) {
    const MismatchSignature a(first);
    const MismatchSignature b(second);
    if (a.units != b.units || (shared_channels(a) & shared_channels(b)) == 0) return false;
    const Unit unit = first[0]->first.unit;
    // In these, one fault gives errors of any size.
    if (unit >= Unit::etc) return true;
    if (unit != Unit::colour && unit != Unit::ramp) return a.is_small() == b.is_small();
    if (a.is_wrong_mode() && b.is_wrong_mode()) return true;
    return (touches_endpoints(a) && touches_endpoints(b)) ||
           (a.is_small() == b.is_small() && !a.is_wrong_mode() && !b.is_wrong_mode() &&
            shared_channels(a) == shared_channels(b) &&
            (a.indices == b.indices || (covers_the_sums(a) && covers_the_sums(b))));
  });
  join_groups(groups, [](const SymptomGroup& first, const SymptomGroup& second) {
    const MismatchSignature a(first);
    const MismatchSignature b(second);
    // All of the colour and all of another unit are wrong if the block or the texel is the wrong
    // one.
    const auto is_lost = [](const MismatchSignature& signature) {
      return touches_endpoints(signature) && signature.tally.largest_error > 128 &&
             !signature.tally.only_endpoints;
    };
    const auto is_all_colour = [](const MismatchSignature& signature) {
      return (signature.channels & 7) == 7 && (signature.indices & 3) == 3;
    };
    return share_a_wire(a, b) ||
           (a.units != b.units && is_lost(a) && is_lost(b) &&
            (is_all_colour(a) || is_all_colour(b)) && !(a.codes & b.codes).empty());
  });
}

/// A classic fault's variant, or a rounding of it, leaves a few values that its model does not
/// give.
const Symptom* overshadowing(const Symptoms& symptoms, const Symptom& stray) {
  std::uint64_t strays = 0;
  std::uint64_t named = 0;
  const Symptom* classic = nullptr;
  for (const auto& [other, tally] : symptoms) {
    if (std::tie(other.code, other.unit, other.mode, other.index) !=
        std::tie(stray.code, stray.unit, stray.mode, stray.index))
      continue;
    if (other.kind == stray.kind) strays += tally.count;
    if (other.kind != Kind::classic) continue;
    named += tally.count;
    classic = &other;
  }
  return named >= 9 * strays ? classic : nullptr;
}

}  // namespace

MismatchSignature::MismatchSignature(const SymptomGroup& group) {
  for (const auto* member : group) {
    const auto& [symptom, counted] = *member;
    codes.add(std::min(symptom.code, golden::kCodes - 1));
    units |= 1U << static_cast<int>(symptom.unit);
    channels |= symptom.channels;
    indices |= 1U << symptom.index;
    modes |= std::uint64_t{1} << symptom.mode;
    tally.add(counted);
  }
}

std::vector<Cause> find_causes(const Symptoms& symptoms) {
  // A design that stops may have left its specification, so its other mismatches prove nothing.
  if (has_kind(symptoms, Kind::stop)) return {describe_stop(symptoms)};
  const bool loses_order = std::ranges::any_of(symptoms, [](const auto& entry) {
    return entry.first.kind >= Kind::traffic && entry.first.kind != Kind::guess;
  });
  std::map<std::pair<Kind, std::string>, SymptomGroup> named;
  std::vector<SymptomGroup> groups;
  for (const auto& entry : symptoms) {
    const Symptom& symptom = entry.first;
    if (symptom.kind == Kind::guess) continue;
    const bool may_be_stray =
        symptom.kind == Kind::unknown ||
        (symptom.kind == Kind::rounding && symptom.name.find("bound") != std::string::npos);
    if (const Symptom* classic = may_be_stray ? overshadowing(symptoms, symptom) : nullptr)
      named[{Kind::classic, classic->name}].push_back(&entry);
    else if (symptom.kind == Kind::unknown)
      groups.push_back({&entry});
    else if (symptom.kind >= (loses_order ? Kind::unbuilt : Kind::traffic))
      named[{Kind::stream, ""}].push_back(
          &entry);  // Once a beat is out of step, so is all that it carries.
    else
      named[{symptom.kind, symptom.name}].push_back(&entry);
  }
  join_unknown(groups);
  for (const auto& [key, group] : named) groups.push_back(group);

  std::vector<Cause> causes;
  causes.reserve(groups.size());
  for (const SymptomGroup& group : groups) causes.push_back(describe_cause(group));
  std::ranges::stable_sort(causes, std::greater<>(), &Cause::count);
  return causes;
}

}  // namespace texdec::tb
