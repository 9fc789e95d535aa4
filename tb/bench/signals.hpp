// What the testbench's modules share. Each signal carries a whole side of the core's ports, which
// costs the kernel one update a cycle instead of one a port.
#pragma once

#include <systemc>

#include "tb/bench/testbench.hpp"

namespace texdec::tb {

struct Inputs : model::InputPins {
  std::uint64_t block_number = 0;  ///< Of the request, in the stimulus; no core sees it.

  /// sc_signal compares to spare an update, which costs less than comparing does.
  bool operator==(const Inputs& /*other*/) const { return false; }
};

struct Outputs : model::OutputPins {
  bool operator==(const Outputs& /*other*/) const { return false; }
};

// sc_signal wants these. Waveforms come from Verilator, which also sees inside the design.
inline std::ostream& operator<<(std::ostream& stream, const Inputs& /*pins*/) {
  return stream << "inputs";
}
inline std::ostream& operator<<(std::ostream& stream, const Outputs& /*pins*/) {
  return stream << "outputs";
}
inline void sc_trace(sc_core::sc_trace_file* /*file*/, const Inputs& /*pins*/,
                     const std::string& /*name*/) {}
inline void sc_trace(sc_core::sc_trace_file* /*file*/, const Outputs& /*pins*/,
                     const std::string& /*name*/) {}

struct Run {
  const model::Config& config;
  const Stimulus& stimulus;
  const RunOptions& options;
  Coverage& coverage;
  bool has_model;
  RunResult result{};
  bool ended = false;

  void end() {
    if (!std::exchange(ended, true)) sc_core::sc_pause();
  }
  /// `place` follows the kind on the first line; `details` are whole lines.
  void fail(const std::string& kind, std::optional<std::uint64_t> block, const std::string& place,
            const std::string& details) {
    result.add_failure({kind, result.cycles, block,
                        kind + std::string(10 - kind.size(), ' ') + place + ", cycle " +
                            std::to_string(result.cycles) + "\n" + details,
                        options.shard});
    if (options.stop_at_first_failure) end();
  }
};

}  // namespace texdec::tb
