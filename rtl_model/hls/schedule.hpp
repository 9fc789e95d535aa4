// Turns the stage marks of a recorded datapath into pipeline registers.
#pragma once

#include "hls/netlist.hpp"

namespace texdec::hls {

struct PipelineControl {
  NodeId advance;  ///< Every stage moves on when this is set.
  NodeId valid;    ///< Of the values that enter.
  NodeId reset_n;
};

struct Scheduled {
  int stages = 0;
  int full_stages = 0;  ///< The depth that the marks ask for.
  NodeId valid{};
  std::vector<NodeId> results{};
};

/// The datapath is the signals from number `first_signal` on; older signals are its inputs.
/// Each signal goes to the first stage that has its operands, and is delayed for later users.
/// With `stages` between 1 and the full depth, only that many evenly spread boundaries get
/// registers.
Scheduled schedule(Netlist& net, std::size_t first_signal, const std::vector<NodeId>& results,
                   PipelineControl control, int stages);

}  // namespace texdec::hls
