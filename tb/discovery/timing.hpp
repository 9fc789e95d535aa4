// Finds a design's clock, reset and handshake, with no knowledge of its data's layout.
#pragma once

#include <optional>

#include "tb/discovery/discover.hpp"

namespace texdec::tb {

struct Timing {
  Discovery found;  ///< Its ties hold the other inputs of one bit, at levels that let data flow.
  unsigned beats = 1;
};

/// Empty if under no roles of the ports two blocks give two answers. `likeliest` gets the roles
/// that the names suggest.
std::optional<Timing> find_timing(const Dut& dut, const Signal& block, Interface& likeliest);

}  // namespace texdec::tb
