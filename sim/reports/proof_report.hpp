// The result of `texdec prove`, and the forms in which it is told.
#pragma once

#include "sim/reports/verdict.hpp"
#include "tb/proof/stream_proof.hpp"
#include "tb/proof/texel_proof.hpp"

namespace texdec::sim {

struct ProofReport {
  CoreResult simulation;  ///< Of the default run, and of a counterexample.
  std::string statement{}, assumptions{};
  tb::TexelProof texels{};
  std::vector<tb::StreamRule> stream_rules{};

  [[nodiscard]] ExitStatus exit_status() const;
};

std::string proof_text(const ProofReport& report);
std::string proof_json(const ProofReport& report);

}  // namespace texdec::sim
