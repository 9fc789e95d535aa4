// Proves that a design's answer to one request is right, for every block, format and texel.
#pragma once

#include "tb/diagnosis/texel_checker.hpp"
#include "tb/portmap/port_map.hpp"
#include "tb/proof/circuit.hpp"

namespace texdec::tb {

struct ProofOptions {
  Rounding rounding{};
  bool is_crowded = false;  ///< As in Unrolled.
  std::size_t threads = 0;
  /// Whether a simulation shows the design to be wrong on that block. If so, the proof ends.
  /// Calls of these two never overlap.
  std::function<bool(const CodedBlock&)> confirm{};
  std::function<void(std::size_t settled, std::size_t claims)> on_progress{};
};

struct TexelProof {
  std::vector<std::string> proved{}, left{};  ///< The names of the pieces.
  std::optional<CodedBlock> counterexample{};
  /// The gates get it wrong from some state or with some X, but the simulation does not.
  std::optional<CodedBlock> unconfirmed{};
  std::size_t claims = 0;
  unsigned clocks = 0;
};

/// With no circuit, all pieces are left.
TexelProof prove_texels(const std::optional<Circuit>& circuit, const PortMap& map,
                        const ProofOptions& options, const Deadline& deadline);

}  // namespace texdec::tb
