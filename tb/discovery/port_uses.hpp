// Follows an input port through a design's source text: through plain copies, registers and the
// ports of instances. It finds what the value is compared with.
#pragma once

#include <set>

#include "tb/design/source_units.hpp"

namespace texdec::tb {

struct PortUses {
  const SourceUnit* top = nullptr;
  std::set<std::string> compared_with;  ///< By an equality, or as a label of a `case`.
  std::set<std::string> types;          ///< That the port or a copy is declared with.
  std::set<std::string> overridden;     ///< The names of any parameters that an instance sets.
};

PortUses find_port_uses(const std::string& top, const std::vector<SourceUnit>& units,
                        const std::string& port);

/// VHDL ignores case, so its tokens are in lower case here and in PortUses.
Tokens comparable_tokens(const SourceUnit& unit);

}  // namespace texdec::tb
