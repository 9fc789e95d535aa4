// What is known of a design beyond its mismatches: its map, its rounding and its causes.
#pragma once

#include <nlohmann/json_fwd.hpp>

#include "tb/diagnosis/causes.hpp"
#include "tb/diagnosis/texel_checker.hpp"
#include "tb/discovery/scope.hpp"

namespace texdec::sim {

struct Diagnosis {
  std::string top;
  tb::Rounding rounding{};
  bool found_rounding = false;
  std::string map{};  ///< Empty for our own ports.
  bool found_map = false;
  tb::Scope map_scope{};
  tb::Symptoms symptoms{};
  bool shows_rounding = true;       ///< Otherwise no profile is mentioned.
  std::string channels{}, ports{};  ///< That were compared, as "RGB" and "rgb_out".
  std::size_t lanes = 0;
  std::string map_command{};  ///< Writes a map that was found to a file.

  [[nodiscard]] std::vector<tb::Cause> causes() const { return find_causes(symptoms); }
  /// The map's, and the failures that the map itself may have caused.
  [[nodiscard]] tb::Scope scope() const;
  /// There were failures, but each could come from a guess in the map.
  [[nodiscard]] bool blames_only_guesses() const;
  /// texdec's own guess left part of the design unchecked; with `strict`, anything is in the scope.
  [[nodiscard]] bool is_incomplete(bool strict) const;
};

// diagnosis_text.cpp
/// The condition, and then the explanation.
std::string cause_summary(const tb::Cause& cause);
/// A headline, the numbered causes and the scope. Empty if there is nothing to add to the verdict.
/// `formats` are those that were run.
std::string diagnosis_text(const Diagnosis& diagnosis, const tb::BoundUse& bound,
                           tb::CodeSet formats, bool strict = false);
/// The lines "not checked" and "assumed".
std::string scope_text(const tb::Scope& scope);
/// "RGBA of 4 lanes".
std::string channels_text(const Diagnosis& diagnosis);
std::string causes_text(const std::vector<tb::Cause>& causes, bool with_counts = true);
/// The map, if it was found.
std::string found_map_text(const Diagnosis& diagnosis);

// diagnosis_json.cpp
nlohmann::ordered_json causes_json(const Diagnosis& diagnosis);
nlohmann::ordered_json diagnosis_json(const Diagnosis& diagnosis);
Diagnosis diagnosis_from(const nlohmann::ordered_json& json);

}  // namespace texdec::sim
