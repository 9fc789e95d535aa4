// Puts a free input in the place of each value that Verilog leaves undefined, before any pass of
// Yosys can choose a value for it.
#pragma once

#include "tb/proof/source_places.hpp"

namespace texdec::tb {

/// Descriptions of the cells that give undefined values, and the names of registers. A cell's src
/// attribute is kLabelPrefix and its number in this list.
using Labels = std::vector<std::string>;

/// `labels` must start with the descriptions from guard_selects().
void free_undefined_values(const rtlil::Netlist& netlist, rtlil::Module& module,
                           const SourcePlaces& places, Labels& labels);

}  // namespace texdec::tb
