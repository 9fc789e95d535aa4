// Measures what a map leaves out: which tied inputs change the result, and which unmapped outputs
// respond to requests.
#pragma once

#include "tb/discovery/discover.hpp"
#include "tb/portmap/port_map.hpp"

namespace texdec::tb {

/// The parts of an inferred map that could make a correct design fail.
struct MapDoubts {
  /// Other values of the tied inputs, under which the design still answers, but with other texels.
  std::vector<Ties> other_ties{};
  bool has_every_value = true;   ///< Of those inputs. Wide ones are only sampled.
  std::string ties{};            ///< Those inputs, as "mode = 0".
  std::string protocol_ports{};  ///< Unmapped ports that point to a protocol that maps lack.
};

struct PortAudit {
  Scope scope;
  MapDoubts doubts;
};

/// A design is sent codes that the map does not claim only if the map `is_inferred`.
PortAudit audit_ports(const Dut& dut, const PortMap& map, bool is_inferred);

/// The bits of each port of one direction that the interface gives no role. Ties count as none.
std::vector<Signal> unmapped_bits(const Ports& ports, const Interface& interface, bool inputs);

}  // namespace texdec::tb
