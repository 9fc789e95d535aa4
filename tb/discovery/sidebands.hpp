// Finds the `last` flag and the tags that travel with a request to its result.
#pragma once

#include "tb/discovery/discover.hpp"

namespace texdec::tb {

/// Maps the ports that have such names and behave so in probe traffic. The interface is otherwise
/// whole.
void add_sidebands(const Dut& dut, Interface& interface);

}  // namespace texdec::tb
