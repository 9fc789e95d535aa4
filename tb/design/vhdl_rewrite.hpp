// Rewrites VHDL that GHDL 2.0 synthesises wrongly into VHDL of the same meaning that it gets right.
// These faults are in its netlist, so they cannot be mended in the Verilog afterwards.
#pragma once

#include <map>
#include <set>

#include "tb/process/process.hpp"

namespace texdec::tb {

using SourceLine = std::pair<std::size_t, std::size_t>;  ///< A file's number, and a line in it.
using SourceLines = std::set<SourceLine>;

struct RewrittenVhdl {
  Words texts;          ///< Every token is still on its line.
  std::string support;  ///< A package that they use.
  /// An index that is out of range becomes X in a function of its own, on this line of `support`.
  std::map<int, SourceLine> index_guards;
};

/// No rewriting has a part on one of the `untouched` lines.
RewrittenVhdl rewrite_vhdl(const Words& texts, const SourceLines& untouched);

}  // namespace texdec::tb
