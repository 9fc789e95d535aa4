// The driver of a design's reset.
#pragma once

#include "tb/protocols/agents.hpp"

namespace texdec::tb {

/// Holds the reset from the start, and again when asked. It drives before the others, which follow
/// it.
class ResetDriver final : public Driver {
 public:
  ResetDriver(Signal reset, unsigned first_cycles, Pins& pins)
      : reset_(std::move(reset)), cycles_(first_cycles) {
    reset_.set(pins, 1);
  }

  /// From the next drive() on.
  void hold(unsigned cycles) { cycles_ = cycles; }

  void drive(Pins& pins) override {
    was_active_ = active_;
    active_ = cycles_ > 0;
    if (active_) --cycles_;
    reset_.set(pins, active_ ? 1 : 0);
  }

  /// In the cycle that is being driven, and in the one before.
  [[nodiscard]] bool active() const { return active_; }
  [[nodiscard]] bool was_active() const { return was_active_; }

 private:
  Flag reset_;
  unsigned cycles_;
  bool active_ = true, was_active_ = true;
};

}  // namespace texdec::tb
