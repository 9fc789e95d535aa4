// The SystemC side of every bench: a clock, the designs, and the agents around them.
#pragma once

#include "tb/design/device.hpp"
#include "tb/protocols/agents.hpp"

namespace texdec::tb {

struct Environment {
  Pins pins, model_pins{};
  Device* rtl = nullptr;
  Device* model = nullptr;           ///< Gets the same inputs, on pins of its own.
  std::vector<Monitor*> monitors{};  ///< These two are called in their order.
  std::vector<Driver*> drivers{};
  std::function<void()> before_cycle{};
  bool ended = false;  ///< Any of them may set this.
};

/// Clocks the environment until it has ended. An exception from one of its parts comes out here.
void simulate(Environment& environment);

}  // namespace texdec::tb
