// VHDL designs, which GHDL turns into Verilog.
#pragma once

#include <map>

#include "tb/design/sources.hpp"

namespace texdec::tb {

/// What it takes to simulate a translated design's own source.
struct VhdlOriginal {
  Words options;        ///< GHDL's, for the language.
  Words generics;       ///< As -gNAME=VALUE.
  std::string netlist;  ///< As GHDL writes it in VHDL, with the top entity's ports.
  std::map<int, PlainSource::Origin> index_guards{};  ///< By their lines in the support file.
};

/// GHDL works on copies with these names.
inline std::string vhdl_copy_name(std::size_t number) {
  return "source" + std::to_string(number) + ".vhd";
}
inline constexpr const char* kVhdlSupportFile = "texdec_support.vhd";

/// A design of .vhd or .vhdl files as one Verilog text, without its translate_off regions; any
/// other design as it is. Throws golden::Error.
Design through_ghdl(Design design);

/// A translated design with its translate_off regions, or its synthesis view if GHDL cannot
/// synthesise those. Any other design as it is.
Design simulation_view(const Design& design);

std::string require_ghdl();

/// The first error of a run of GHDL on copies of `files`, with the names of the files themselves.
std::string ghdl_error(const Finished& finished, const std::vector<fs::path>& files);

}  // namespace texdec::tb
