// Variables that have an initial value and no other assignment. Yosys takes them for constants, but
// an ASIC has no initial values.
#pragma once

#include <set>

#include "tb/design/sources.hpp"
#include "tb/proof/rtlil.hpp"

namespace texdec::tb {

/// The names that a declaration or an initial block assigns to, in any module.
std::set<std::string> initialised_names(const std::vector<PlainSource>& sources);

/// Makes each such variable a register that holds its value, so that a proof lists it if it needs
/// it. `continuous` is as in require_single_drivers().
void hold_initial_values(const rtlil::Netlist& continuous, rtlil::Module& module,
                         const std::set<std::string>& names);

}  // namespace texdec::tb
