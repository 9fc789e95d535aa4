#pragma once

#include <string>

#include "tb/design/ports.hpp"

namespace texdec::tb {

struct VerilatedPorts {
  Ports ports;
  /// For the shim, a line for each: PORT(member, "name", is_input, bits, elements, first word).
  std::string list;
};

/// From the header of a Verilated class. Throws golden::Error.
VerilatedPorts read_verilated_ports(const std::string& header);

}  // namespace texdec::tb
