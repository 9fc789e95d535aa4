// Stimulus for faults in caches and other state, which independent random blocks never meet.
#pragma once

#include "tb/portmap/port_map.hpp"

namespace texdec::tb {

/// Requests that resemble earlier ones. Most come as A, B, A, where B differs from A in one bit of
/// the block, in its format, or in one bit of the texel's number. The rest revisit small sets.
Stimulus locality_stimulus(const PortMap& map, std::uint64_t seed);

/// `stimulus` with one block in eight replaced by stretches of the locality stimulus.
Stimulus with_locality(Stimulus stimulus, const PortMap& map, std::uint64_t seed);

/// Requests of all zeros and all ones, each the first after power-up. Those are the requests that
/// hit in a cache whose valid bits have no reset.
Stimulus power_up_stimulus(const PortMap& map, std::uint64_t seed);

}  // namespace texdec::tb
