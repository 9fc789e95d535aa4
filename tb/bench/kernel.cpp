#include "tb/bench/kernel.hpp"

#include <algorithm>
#include <systemc>
#include <utility>

/// The SystemC library refers to this, but only its own main() would call it.
extern "C" __attribute__((weak)) int sc_main(int /*count*/, char** /*arguments*/) { return 2; }

namespace texdec::tb {
namespace {

/// SystemC elaborates only once, so one bench serves every run of a process, and is paused between
/// them. In each period the designs take their cycle, and show the outputs that the rising edge
/// samples; then the agents take that edge. One timed process does both, for many periods
/// at a call, and then lets the kernel's time catch up: no other process could see the difference,
/// and a timed event for each period costs a third of the run.
class Bench : public sc_core::sc_module {
 public:
  explicit Bench(const sc_core::sc_module_name& name) : sc_module(name) { SC_METHOD(take_periods); }

  void run(Environment& environment) {
    environment_ = &environment;
    environment.model_pins = environment.pins;
    sc_core::sc_start();
    if (error_) std::rethrow_exception(std::exchange(error_, nullptr));
  }

 private:
  SC_HAS_PROCESS(Bench);

  void take_periods() {
    constexpr unsigned kQuantum = 256;
    unsigned periods = 0;
    // An exception that reached the kernel would leave it unfit for another run.
    try {
      for (; periods < kQuantum && !environment_->ended; ++periods) take_period(*environment_);
    } catch (...) {
      error_ = std::current_exception();
      environment_->ended = true;
    }
    next_trigger(period_ * std::max(periods, 1U));
    if (environment_->ended) sc_core::sc_pause();
  }

  static void take_period(Environment& parts) {
    if (parts.before_cycle) parts.before_cycle();
    if (parts.model != nullptr) {
      // A word at a time, as they were written: a wider load would wait for those stores.
      std::uint64_t* copy = parts.model_pins.data();
#pragma GCC unroll 8
      for (const std::uint64_t word : parts.pins) *copy++ = word;
      parts.model->cycle(parts.model_pins.data());
    }
    parts.rtl->cycle(parts.pins.data());
    if (parts.ended) return;
    for (Monitor* monitor : parts.monitors) monitor->observe(parts.pins);
    for (Driver* driver : parts.drivers) driver->drive(parts.pins);
  }

  sc_core::sc_time period_{10, sc_core::SC_NS};
  Environment* environment_ = nullptr;
  std::exception_ptr error_;
};

}  // namespace

void simulate(Environment& environment) {
  // Like the kernel, it is never destroyed.
  static auto* const bench = new Bench("bench");
  bench->run(environment);
}

}  // namespace texdec::tb
