// Finds which undefined values and which initial values can change a design's answer.
#pragma once

#include <set>

#include "tb/portmap/port_map.hpp"
#include "tb/proof/circuit.hpp"

namespace texdec::tb {

/// Describes each undefined value that is shown to change the answer to `block`, or to `any_block`
/// of its format. The power-up value of a register is one of them.
std::vector<std::string> undefined_influences(const Circuit& circuit, const PortMap& map,
                                              const CodedBlock& block, bool any_block,
                                              const Deadline& deadline);

/// Registers whose initial values suffice for the answer to the first request: all others may start
/// at any value. `clocks` is the most that a request takes. A doubt counts as a need.
std::set<std::string> needed_initial_values(const Circuit& circuit, const PortMap& map,
                                            unsigned clocks, const Deadline& deadline);

}  // namespace texdec::tb
