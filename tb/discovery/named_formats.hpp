// Holds a design to the format codes that its own names give.
#pragma once

#include "tb/discovery/format_fit.hpp"

namespace texdec::tb {

struct NamedFormats {
  /// Values of the selectors that a name vouches for, with the format of the class they are in.
  std::set<std::uint64_t> vouched;
  /// Those among them under which the design does something else.
  std::set<std::uint64_t> overruled;
  /// Values whose named format cannot be checked, each with the sentence that says so.
  std::map<std::uint64_t, std::string> unchecked;
};

/// Moves each named code to a class of the format that its name says, whatever it decodes, so that
/// a disagreement is a fault. `classes` are all the values under which the answers vary, and `map`
/// has the design's block and channels.
NamedFormats apply_format_names(const Dut& dut, const Selectors& selectors, const PortMap& map,
                                std::vector<CodeClass>& classes);

}  // namespace texdec::tb
