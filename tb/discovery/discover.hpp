// Works out the map of a design that has none: from names and widths, and then by asking it.
#pragma once

#include <functional>
#include <set>

#include "golden/io/error.hpp"
#include "tb/design/device.hpp"
#include "tb/discovery/named_codes.hpp"
#include "tb/discovery/scope.hpp"
#include "tb/portmap/interface.hpp"

namespace texdec::tb {

/// The cycles for which a probe waits for its answer.
inline constexpr std::uint64_t kProbeTimeout = 500;

struct Dut {
  DesignSource source;
  Ports ports;
  /// `clock` names a port, or is empty.
  std::function<std::unique_ptr<Device>(const std::string& clock)> instantiate;
  /// As RtlLibrary::compared_with.
  std::function<std::set<std::uint64_t>(const std::string& name)> compared_with;
};

struct Discovery {
  Interface interface;
  Scope scope{};  ///< What the map assumes of the ports that it has. audit_ports() adds the others.
  Scope code_scope{};  ///< The same for the format codes.
};

/// Its text names the port that is in doubt.
class Undecided : public golden::Error {
 public:
  Undecided(const std::string& problem, Interface so_far)
      : Error(problem), interface(std::move(so_far)) {}

  Interface interface;
};

Discovery discover(const Dut& dut);

}  // namespace texdec::tb
