// A design as a synthesiser reads it, which need not be what a simulator reads.
#pragma once

#include "tb/design/sources.hpp"

namespace texdec::tb {

/// With SYNTHESIS defined, VERILATOR undefined, and the translate_off regions dropped. Verilator,
/// Yosys and GHDL's simulator all get that text. The modules that Verilator finds by their names in
/// the search folders are among its libraries.
Design synthesis_view(Design design);

/// The preprocessed text of any design. Lines of a translation from VHDL have their origins in the
/// VHDL. Throws golden::Error.
std::vector<PlainSource> plain_sources(const Design& design);

/// Where the two views may differ, as "`ifdef SYNTHESIS at FILE:LINE" or "translate_off at
/// FILE:LINE". It scans the design's files and their includes, and starts no program. `also_read`
/// adds those that only a tool can find, such as RtlLibrary::sources().
std::vector<std::string> synthesis_conditions(const Design& design,
                                              const std::vector<fs::path>& also_read = {});

/// The first few items with commas between them, and the number of the others.
std::string short_list(const std::vector<std::string>& items);

}  // namespace texdec::tb
