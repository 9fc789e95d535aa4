// The transaction-level monitor of a decoder's testbench.
#pragma once

#include "tb/bench/scoreboard.hpp"
#include "tb/bench/sequence.hpp"

namespace texdec::tb {

/// Turns what the monitors saw on a decoder's two channels into transactions, for the scoreboard
/// and the coverage. It also finds hangs, and beats that nobody asked for.
class DecoderMonitor final : public Monitor {
 public:
  struct Agents {
    const StreamMonitor &requests, &results;
    Sequence& sequence;
    Scoreboard& scoreboard;
    const Pins* model_pins;  ///< Null with no model.
  };

  DecoderMonitor(const PortMap& map, Run& run, Coverage& coverage, Agents agents,
                 ErrorCallback on_error)
      : map_(map),
        run_(run),
        coverage_(coverage),
        agents_(agents),
        on_error_(std::move(on_error)) {}

  void observe(const Pins& pins) override;

 private:
  void watch_reset();
  void watch_traffic(const Pins& pins);
  void check_progress();
  void sample_situations(const Pins& pins);

  const PortMap& map_;
  Run& run_;
  Coverage& coverage_;
  Agents agents_;
  ErrorCallback on_error_;
  Beat beat_{};
  std::uint64_t cycles_without_progress_ = 0, cycles_since_reset_ = 0;
  std::optional<unsigned> previous_code_;
  RecentRequests recent_;
  bool has_recent_ = false;
};

}  // namespace texdec::tb
