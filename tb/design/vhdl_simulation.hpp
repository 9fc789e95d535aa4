// Runs a translated design's own VHDL in GHDL's simulator.
#pragma once

#include "tb/design/design.hpp"
#include "tb/design/ports.hpp"

namespace texdec::tb {

/// The outputs in one cycle, just before its rising edge.
struct VhdlOutputs {
  Pins values;
  Pins undefined;  ///< Set for U, X, Z, W and -.
};

/// Applies the inputs of each of `cycles`, as Device::cycle does. `clock` names a port, or is
/// empty. Throws golden::Error if the simulator refuses the design or stops.
std::vector<VhdlOutputs> simulate_vhdl(const Design& design, const Ports& ports,
                                       const std::string& clock, const std::vector<Pins>& cycles);

}  // namespace texdec::tb
