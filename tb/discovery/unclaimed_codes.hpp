// What a design does under the format codes that its inferred map does not claim.
#pragma once

#include "tb/discovery/discover.hpp"
#include "tb/portmap/port_map.hpp"

namespace texdec::tb {

/// A code with results of its own is unchecked. One that gives a constant, or only falls through
/// to a claimed format, is not listed. Nor are those in `explained`.
Scope audit_unclaimed_codes(const Dut& dut, const PortMap& map,
                            const std::set<std::uint64_t>& explained);

}  // namespace texdec::tb
