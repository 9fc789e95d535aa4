// The sequence of a decoder's testbench: its requests, stalls and resets.
#pragma once

#include "tb/bench/queue.hpp"
#include "tb/bench/run.hpp"
#include "tb/portmap/port_map.hpp"
#include "tb/protocols/stream.hpp"
#include "tb/stimulus/traffic.hpp"

namespace texdec::tb {

/// Decides what a decoder gets, and when: requests, stalls on both sides, junk and resets. What a
/// reset drops is sent again, so every block is checked.
class Sequence final : public Driver {
 public:
  struct Agents {
    const StreamMonitor &requests, &results;
    ResetDriver& reset;
    StreamSink& sink;
  };

  /// Our cores must also ignore a request during reset, which AXI4-Stream spares other designs.
  Sequence(const PortMap& map, Run& run, Agents agents, bool offers_in_reset);

  /// The request that is on the pins.
  [[nodiscard]] const Request& offered() const { return offered_; }
  /// Those that were offered and are not yet answered, the oldest first.
  [[nodiscard]] std::vector<Request> in_flight() const;
  /// Of the oldest request, so many beats have come; all of them makes it 0 again.
  void note_beats(unsigned beats);

  /// Plans the next cycle, before the protocols' drivers run.
  void drive(Pins& pins) override;
  bool put_next(Pins& pins);
  bool put_junk(Pins& pins);

 private:
  /// What must be so when the next reset comes.
  enum class ResetMoment : std::uint8_t { busy, stalled, idle, inside_block };

  void approach_reset();
  void load_requests();

  const PortMap& map_;
  Run& run_;
  Agents agents_;
  bool offers_in_reset_;
  golden::Random random_;
  Traffic traffic_;
  Traffic::Willing willing_{};
  std::uint64_t next_block_, end_block_;
  Queue<Request> requests_;    ///< Those in flight, and then those to send.
  std::size_t in_flight_ = 0;  ///< Offered, and not yet answered.
  Request offered_;
  unsigned beats_seen_ = 0, quiet_cycles_ = 0;
  bool follows_reset_ = true;
  std::uint64_t answers_until_reset_ = 40;
};

}  // namespace texdec::tb
