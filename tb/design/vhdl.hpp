// VHDL designs, which GHDL turns into Verilog.
#pragma once

#include "tb/design/design.hpp"

namespace texdec::tb {

/// A design of .vhd or .vhdl files as one Verilog text; any other design as it is.
/// Throws golden::Error.
Design through_ghdl(Design design);

}  // namespace texdec::tb
