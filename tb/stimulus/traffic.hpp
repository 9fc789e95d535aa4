// The random pattern of gaps and backpressure on a design's streams.
#pragma once

#include "golden/analysis/random.hpp"

namespace texdec::tb {

/// When the two sides stall. Traffic comes in phases of different kinds, because faults hide in
/// long stalls and at full rate as well as in noise.
class Traffic {
 public:
  Traffic(unsigned stall_percent, golden::Random random)
      : percent_(stall_percent), random_(random) {}

  struct Willing {
    bool source, sink;
  };

  /// For the next cycle. `result_waits` says that a beat is on offer and was not taken.
  Willing next(bool result_waits) {
    if (percent_ == 0) return {true, true};
    if (left_ == 0) choose_phase();
    // A sink may wait for valid as long as it likes, so that phase lasts until a beat comes.
    if (phase_ != Phase::sink_waits_for_valid || result_waits) --left_;
    switch (phase_) {
      case Phase::noise:
        break;
      case Phase::full_rate:
        return {true, true};
      case Phase::sink_stops:
        return {true, false};
      case Phase::source_stops:
        return {false, true};
      case Phase::sink_waits_for_valid:
        return {true, result_waits};
    }
    const bool source = !random_.chance(percent_);
    return {source, !random_.chance(percent_)};
  }

 private:
  enum class Phase : std::uint8_t {
    noise,
    full_rate,
    sink_stops,
    source_stops,
    sink_waits_for_valid
  };

  void choose_phase() {
    phase_ = random_.chance(50) ? Phase::noise : static_cast<Phase>(1 + random_.below(4));
    left_ = 1 + random_.below(phase_ == Phase::noise || phase_ == Phase::full_rate ? 200 : 40);
  }

  unsigned percent_;
  golden::Random random_;
  Phase phase_ = Phase::noise;
  unsigned left_ = 0;
};

}  // namespace texdec::tb
