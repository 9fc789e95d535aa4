// Simpler protocols, each made to look like two streams by keeping the signals that it lacks.
#pragma once

#include <deque>

#include "tb/design/device.hpp"
#include "tb/portmap/port_map.hpp"

namespace texdec::tb {

class Adapter {
 public:
  virtual ~Adapter() = default;
  /// Around each cycle of the design.
  virtual void before(std::uint64_t* /*pins*/) {}
  virtual void after(std::uint64_t* pins) = 0;
};

/// A design behind the adapters that its map calls for.
class AdaptedDevice final : public Device {
 public:
  AdaptedDevice(const PortMap& map, Device& design);

  void cycle(std::uint64_t* pins) override;
  [[nodiscard]] const char* stop_reason() const override { return design_.stop_reason(); }
  [[nodiscard]] const char* stop_inputs() const override { return design_.stop_inputs(); }

 private:
  Device& design_;
  std::vector<std::unique_ptr<Adapter>> adapters_;
};

}  // namespace texdec::tb
