// The coverage of a decoder's state: how requests resemble earlier ones, and the power-up states.
#pragma once

#include <span>

#include "tb/coverage/cover_group.hpp"
#include "tb/portmap/port_map.hpp"

namespace texdec::tb {

/// The last two requests since reset, if they tested the state.
using RecentRequests = std::array<std::optional<Request>, 2>;

inline constexpr std::size_t kStateGroups = 3;

/// With no `texel_bits`, the run has no stimulus for the state, and no bin counts.
std::vector<CoverGroup> state_groups(CodeSet formats, std::optional<int> texel_bits);

/// `groups` are those of state_groups().
void sample_locality(const PortMap& map, const Request& request, RecentRequests& recent,
                     std::span<CoverGroup> groups);
void sample_power_up(PowerUp state, const CodedBlock& block, std::span<CoverGroup> groups);

}  // namespace texdec::tb
