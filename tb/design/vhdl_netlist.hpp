// The Verilog that GHDL's synthesis writes, and the faults of that writer in GHDL 2.0.
#pragma once

#include "tb/design/sources.hpp"

namespace texdec::tb {

/// With no indentation and no empty lines.
Words trimmed_lines(const std::string& text);

/// `netlist` is the same design as GHDL writes it in VHDL.
std::string mended_verilog(const std::string& verilog, const std::string& netlist);

/// For each line of a translated design's text, the place in the VHDL that it comes from.
std::vector<PlainSource::Origin> vhdl_origins(const Design& design);

}  // namespace texdec::tb
