// The result of `texdec prove`, and the forms in which it is told.
#pragma once

#include "sim/reports/verdict.hpp"
#include "tb/proof/stream_proof.hpp"
#include "tb/proof/texel_proof.hpp"

namespace texdec::sim {

struct ProofReport {
  CoreResult simulation;  ///< Of the default run, and of a counterexample.
  std::string statement{};
  std::string premises{};  ///< What every proof of this interface takes for granted.
  /// Sentences on what this design's proof rests on, and on what it leaves out.
  std::vector<std::string> assumptions{}, unchecked{};
  std::string scope{};  ///< The requests that it covers, if that is not all of them.
  std::vector<std::string> undefined{};  ///< The undefined values that can change a result.
  tb::TexelProof texels{};
  std::vector<tb::StreamRule> stream_rules{};
  bool strict = false;  ///< As in Verdict.

  /// Those of the proof, after those of the port map.
  [[nodiscard]] tb::Scope caveats() const;
  /// Every claim holds, for the part of the design that the map covers.
  [[nodiscard]] bool is_proved() const;
  /// Nothing is wrong or undecided, but the verdict is INCOMPLETE.
  [[nodiscard]] bool is_incomplete() const;
  /// The smallest one of the first cause.
  [[nodiscard]] std::optional<tb::CodedBlock> failing_block() const;
  [[nodiscard]] ExitStatus exit_status() const;
};

std::string proof_text(const ProofReport& report);
std::string proof_json(const ProofReport& report);
std::string proof_junit(const ProofReport& report);

}  // namespace texdec::sim
