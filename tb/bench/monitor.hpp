#pragma once

#include "tb/bench/scoreboard.hpp"

namespace texdec::tb {

/// Watches the ports on every clock: the AXI4-Stream rules, the model against the RTL, and hangs.
class Monitor : public sc_core::sc_module {
 public:
  sc_core::sc_in<bool> clock;
  sc_core::sc_in<Inputs> inputs;
  sc_core::sc_in<Outputs> from_rtl, from_model;
  sc_core::sc_port<TransferListener> scoreboard;

  Monitor(const sc_core::sc_module_name& name, Run& run);

 private:
  SC_HAS_PROCESS(Monitor);

  void on_clock();
  void watch_reset(const Outputs& out);
  void watch_traffic(const Inputs& in, const Outputs& out);
  void check_held_beat(const Outputs& out);
  void compare_with_model(const Outputs& out);
  void check_progress(const Inputs& in, const Outputs& out);
  void sample_situations(const Inputs& in, const Outputs& out);
  void fail(const char* kind, const std::string& problem);

  Run& run_;
  Outputs held_;  ///< The beat that stalls.
  std::uint64_t stalled_cycles_ = 0, cycles_without_progress_ = 0;
  const char* payload_divergence_ = nullptr;
  std::optional<unsigned> previous_code_;
  bool request_waits_ = false, left_reset_ = false, was_in_reset_ = false, has_been_reset_ = false;
};

}  // namespace texdec::tb
