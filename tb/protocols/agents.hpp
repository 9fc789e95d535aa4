// The parts that a bench is put together from. Each knows one protocol, and nothing of the design.
#pragma once

#include <functional>
#include <string>

#include "tb/design/signal.hpp"

namespace texdec::tb {

class Monitor {
 public:
  virtual ~Monitor() = default;
  /// At each rising edge, with the pins as that edge sees them.
  virtual void observe(const Pins& pins) = 0;
};

class Driver {
 public:
  virtual ~Driver() = default;
  /// After the monitors: changes its own inputs for the next cycle.
  virtual void drive(Pins& pins) = 0;
};

/// Hears of a broken rule: the failure's kind, and its cause.
using Complaint = std::function<void(const char* kind, const std::string& cause)>;

}  // namespace texdec::tb
