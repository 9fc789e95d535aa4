// The comments that hide source text from synthesis, such as `// pragma translate_off`.
#pragma once

#include "tb/design/design.hpp"
#include "tb/process/process.hpp"

namespace texdec::tb {

enum class Pragma : std::uint8_t { none, translate_off, translate_on };

/// `comment` includes its delimiters.
Pragma pragma_of(std::string_view comment);

/// With spaces for each region and its pragmas, so all other text keeps its line. A region that is
/// not closed ends with the text.
std::string without_translate_off(const std::string& text, bool is_vhdl);

/// With spaces for the pragmas alone, so that a synthesiser reads what a simulator does.
std::string without_pragmas(const std::string& text, bool is_vhdl);

/// The file that `include "name" in `includer` means, by Verilator's order of search.
std::optional<fs::path> find_include(const Design& design, const fs::path& includer,
                                     const std::string& name);

/// A macro that is defined in a region must not exist after it. If a region has `define, `undef or
/// `include, this gives the design as copies in `folder` that lack those directives.
Design without_simulation_macros(Design design, const fs::path& folder);

}  // namespace texdec::tb
