// Corrects the channels that the probes found: by the ports' names, and where a guess was wrong.
#pragma once

#include "tb/discovery/discover.hpp"

namespace texdec::tb {

/// "rgba" for rgba_out or texelRGBA8, and so on; empty if the name spells no order of channels.
std::string channel_word(const std::string& port_name);

/// Gives each port the order that its name spells, so that another order is a fault. Most names
/// can be read from either end, but rgb565 always has red highest.
void obey_channel_names(std::vector<TexelGroup>& groups);

/// Unmaps the bits that were taken for a channel with no name to vouch for it, and do not behave
/// as that channel. The interface is otherwise whole.
void drop_unsupported_channels(const Dut& dut, Interface& interface);

}  // namespace texdec::tb
