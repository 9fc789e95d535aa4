// The sign-off's two proofs that compare a core with itself. Both read files of the current folder.
#pragma once

#include "tb/process/process.hpp"

namespace texdec::tb {

/// Those of the mutants that, after a reset, no inputs ever make differ on the ports.
/// The input `mutant` of the netlist chooses one, and 0 none.
Words equivalent_mutants(const std::string& netlist, const Words& mutants, int seconds);

/// Whether, in any state, none of the registers changes while the register `moves` is 0.
bool are_held(const std::string& rtl, const std::string& moves, const Words& registers);

}  // namespace texdec::tb
