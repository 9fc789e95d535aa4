#pragma once

#include <deque>

#include "tb/bench/signals.hpp"
#include "tb/bench/traffic.hpp"

namespace texdec::tb {

/// Drives the core's inputs: requests, stalls on both sides, junk and resets. What a reset drops is
/// sent again, so every block is checked.
class Driver : public sc_core::sc_module {
 public:
  sc_core::sc_in<bool> clock;
  sc_core::sc_in<Outputs> from_core;
  sc_core::sc_out<Inputs> to_cores;

  Driver(const sc_core::sc_module_name& name, Run& run);

 private:
  SC_HAS_PROCESS(Driver);

  struct Request {
    CodedBlock block;
    std::uint64_t number;
    unsigned texel;
  };
  /// What must be so when the next reset comes.
  enum class ResetMoment : std::uint8_t { busy, stalled, idle, inside_block };

  void on_clock();
  void note_transfers(const Outputs& out);
  Traffic::Willing approach_reset(const Outputs& out, Traffic::Willing willing);
  void drive_request(bool willing);
  void load_requests();

  Run& run_;
  golden::Random random_;
  Traffic traffic_;
  Inputs pins_;
  std::uint64_t next_block_, end_block_;
  std::deque<Request> requests_;  ///< Those in flight, and then those to send.
  /// Requests taken, less those answered: -1 while a design has answered one that it has not taken.
  std::ptrdiff_t in_flight_ = 0;
  int beats_seen_ = 0;
  bool left_reset_ = false;
  unsigned reset_cycles_ = 3, stalled_cycles_ = 0, quiet_cycles_ = 0;
  std::uint64_t answers_until_reset_ = 40;
};

}  // namespace texdec::tb
