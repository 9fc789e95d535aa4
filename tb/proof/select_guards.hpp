// Makes each out-of-range read, and write to an array, in Verilog visible in Yosys's netlist.
//
// Yosys cuts an array's index to the bits that the array needs, and flattens the dimensions of
// arrays and the members of structs, so such a read would alias one that is in range. It also keeps
// no line for a bit select. Only the source text has these facts.
#pragma once

#include "tb/design/sources.hpp"

namespace texdec::tb {

/// Its value is a number in the list that guard_selects() returns. It stands on the multiplexer
/// that gives x for an array or a member, and on an addition of zero in the index of any other
/// select.
inline constexpr const char* kSelectAttribute = "texdec_select";

/// Edits the sources, with no change to any access that is in range. Returns a description of each
/// one, such as "an out-of-range read of table at top.sv:12".
std::vector<std::string> guard_selects(std::vector<PlainSource>& sources);

}  // namespace texdec::tb
