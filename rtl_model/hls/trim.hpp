// Finds what the outputs need, so that the RTL holds nothing else.
#pragma once

#include <functional>

#include "hls/netlist.hpp"

namespace texdec::hls {

/// A signal, cut down to the bits [low, low + width), which keep their numbers.
struct LiveSignal {
  int low = 0, width = 0;
  std::optional<NodeId> driver;    ///< Of those bits.
  std::optional<NodeId> serves{};  ///< For a sliced sum, the signal that it is part of.
};

struct LiveNetlist {
  std::map<NodeId, LiveSignal> signals;
};

using BitsVisitor = std::function<void(NodeId signal, int low, int width)>;
/// Calls visit() for the bits of signals and memories that an expression reads. It passes over
/// nodes that are in `visited`, and adds the others.
void visit_reads(const Netlist& net, NodeId id, std::set<NodeId>& visited,
                 const BitsVisitor& visit);

/// Verilog cannot slice an expression, so this also gives each sliced sum a signal of its own.
LiveNetlist trim(Netlist& net);

}  // namespace texdec::hls
