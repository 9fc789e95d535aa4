// Finds what the outputs need, so that the RTL holds nothing else.
#pragma once

#include "hls/netlist.hpp"

namespace texdec::hls {

/// A signal, cut down to the bits [low, low + width), which keep their numbers.
struct LiveSignal {
  int low = 0, width = 0;
  std::optional<NodeId> driver;    ///< Of those bits.
  std::vector<bool> read;          ///< By bit number.
  std::optional<NodeId> serves{};  ///< For a sliced sum, the signal that it is part of.
};

struct LiveNetlist {
  std::map<NodeId, LiveSignal> signals;
  std::map<std::string, const ConstantTable*> tables;
};

/// Verilog cannot slice an expression, so this also gives each sliced sum a signal of its own.
LiveNetlist trim(Netlist& net);

}  // namespace texdec::hls
