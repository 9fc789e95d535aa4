// Divides a trimmed netlist into its modules. Whatever crosses a boundary becomes a port.
#pragma once

#include "hls/trim.hpp"

namespace texdec::hls {

struct ModuleParts {
  std::vector<NodeId> signals;           ///< Its own. Each wire comes after those that it reads.
  std::vector<NodeId> imports, exports;  ///< By name.
  std::map<NodeId, std::vector<bool>> read;  ///< By bit number; an export counts as read.
  std::map<std::string, const ConstantTable*> tables;
};

struct Hierarchy {
  NodeId clock;                                ///< The netlist's first input.
  std::map<std::string, ModuleParts> modules;  ///< The top has no name.
};

Hierarchy divide_into_modules(Netlist& net, const LiveNetlist& live);

}  // namespace texdec::hls
