// The ports of a Verilated design, read from the C++ that Verilator wrote.
#pragma once

#include <functional>
#include <string>

#include "tb/design/ports.hpp"

namespace texdec::tb {

struct VerilatedPorts {
  Ports ports;
  /// For the shim, a line for each: PORT(member, "name", is_input, bits, elements, first word).
  std::string list;
};

/// From the header of a Verilated class. Newer Verilators leave the direction of an unpacked array
/// out of it, and only then is `syntax_tree` called for their JSON. Throws golden::Error.
VerilatedPorts read_verilated_ports(const std::string& header,
                                    const std::function<std::string()>& syntax_tree);

}  // namespace texdec::tb
