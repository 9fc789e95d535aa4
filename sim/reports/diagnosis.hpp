// What is known of a design beyond its mismatches: its map, its rounding and its causes.
#pragma once

#include <nlohmann/json_fwd.hpp>

#include "tb/diagnosis/causes.hpp"
#include "tb/diagnosis/judge.hpp"

namespace texdec::sim {

struct Diagnosis {
  std::string top;
  tb::Rounding rounding{};
  bool found_rounding = false;
  std::string map{};  ///< Empty for our own ports.
  bool found_map = false;
  std::vector<std::string> remarks{};
  tb::Symptoms symptoms{};

  [[nodiscard]] std::vector<tb::Cause> causes() const { return find_causes(symptoms); }
};

// diagnosis_text.cpp
/// The condition, and then the explanation.
std::string cause_summary(const tb::Cause& cause);
/// A headline and the numbered causes. Empty if there is nothing to add to the verdict.
std::string diagnosis_text(const Diagnosis& diagnosis, const tb::BoundUse& bound);
std::string causes_text(const std::vector<tb::Cause>& causes, bool with_counts = true);
/// The map if it was found, with its remarks.
std::string found_map_text(const Diagnosis& diagnosis);

// diagnosis_json.cpp
nlohmann::ordered_json causes_json(const Diagnosis& diagnosis);
nlohmann::ordered_json diagnosis_json(const Diagnosis& diagnosis);
Diagnosis diagnosis_from(const nlohmann::ordered_json& json);

}  // namespace texdec::sim
