// Works out the map of a design that has none: from names and widths, and then by asking it.
#pragma once

#include <functional>
#include <set>

#include "golden/io/error.hpp"
#include "tb/design/device.hpp"
#include "tb/portmap/interface.hpp"

namespace texdec::tb {

struct Specimen {
  std::string top;
  Ports ports;
  /// `clock` names a port, or is empty.
  std::function<std::unique_ptr<Device>(const std::string& clock)> instantiate;
  /// As RtlLibrary::compared_with.
  std::function<std::set<std::uint64_t>(const std::string& name)> compared_with;
};

struct Discovery {
  Interface interface;
  /// Whatever is unusual or was assumed. Any of these could hide a fault, so the user must see
  /// them.
  std::vector<std::string> remarks{};
};

/// Its text names the port that is in doubt.
class Undecided : public golden::Error {
 public:
  Undecided(const std::string& problem, Interface so_far)
      : Error(problem), interface(std::move(so_far)) {}

  Interface interface;
};

Discovery discover(const Specimen& specimen);

}  // namespace texdec::tb
