#include "sim/reports/diagnosis.hpp"

namespace texdec::sim {

tb::Scope Diagnosis::scope() const {
  tb::Scope whole = map_scope;
  for (const auto& [symptom, tally] : symptoms) {
    if (symptom.kind == tb::Symptom::Kind::guess) whole.unchecked.push_back(symptom.name);
  }
  return whole;
}

bool Diagnosis::blames_only_guesses() const {
  return !symptoms.empty() && std::ranges::all_of(symptoms, [](const auto& entry) {
    return entry.first.kind == tb::Symptom::Kind::guess;
  });
}

bool Diagnosis::is_incomplete(bool strict) const {
  const tb::Scope whole = scope();
  return strict ? !whole.empty() : found_map && !whole.unchecked.empty();
}

}  // namespace texdec::sim
