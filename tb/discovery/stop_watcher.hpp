// Notes whether a design tried to end the simulation while it was being probed.
#pragma once

#include <chrono>

#include "tb/discovery/discover.hpp"

namespace texdec::tb {

class StopWatcher {
 public:
  /// `dut` with instances that report to this watcher, which must outlive them. They throw
  /// Undecided once a design that hangs has been probed for too long.
  Dut watch(Dut dut);

  /// The first stop, with the inputs of its cycle. Empty if there was none.
  [[nodiscard]] const std::string& first_stop() const { return first_stop_; }

 private:
  class WatchedDevice;

  std::string first_stop_;
  std::optional<std::chrono::steady_clock::time_point> first_hang_;
};

}  // namespace texdec::tb
