// The parts that a bench is put together from. Each knows one protocol, and nothing of the design.
#pragma once

#include <functional>
#include <string>
#include <tuple>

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

/// Several agents as one. Their calls are then direct.
template <class... Each>
class Monitors final : public Monitor {
 public:
  explicit Monitors(Each*... each) : each_(each...) {}
  /// It passes over those that are null.
  void observe(const Pins& pins) override {
    std::apply([&](Each*... each) { ((each != nullptr ? each->observe(pins) : void()), ...); },
               each_);
  }

 private:
  std::tuple<Each*...> each_;
};

template <class... Each>
class Drivers final : public Driver {
 public:
  explicit Drivers(Each*... each) : each_(each...) {}
  void drive(Pins& pins) override {
    std::apply([&](Each*... each) { (each->drive(pins), ...); }, each_);
  }

 private:
  std::tuple<Each*...> each_;
};

/// Hears of a broken rule: the failure's kind, and its cause.
using ErrorCallback = std::function<void(const char* kind, const std::string& cause)>;

}  // namespace texdec::tb
