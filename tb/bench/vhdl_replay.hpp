// Checks GHDL's translation of a VHDL design against GHDL's simulator, on the cycles of a run.
#pragma once

#include "tb/bench/run.hpp"
#include "tb/design/design.hpp"
#include "tb/design/device.hpp"
#include "tb/portmap/port_map.hpp"
#include "tb/protocols/stream.hpp"

namespace texdec::tb {

/// The two simulators power up differently, so an output counts only when a bench reads it.
struct ReplayedPorts {
  static ReplayedPorts of(const PortMap& map);

  const Ports& ports;
  std::string clock;
  Signal reset;
  std::vector<Signal> handshakes;  ///< Compared in every cycle outside a reset.
  std::vector<Stream> outputs;     ///< Their payloads are compared while they are valid.
  const PortMap* map = nullptr;    ///< Its adapters keep a valid that the design lacks.
};

/// Gives the inputs of `cycles` to the VHDL source and to `fresh`, a new instance of its
/// translation. Throws golden::Error if they disagree. An undefined output, such as U or X, agrees
/// with a run that failed, and never with one that passed.
void replay_in_ghdl(const Design& design, const ReplayedPorts& ports, std::vector<Pins> cycles,
                    Device& fresh, bool has_failed);

struct ReplayedRun {
  /// GHDL's simulator is far slower than Verilator, so it gets at most this many cycles from a
  /// run's start.
  static constexpr std::size_t kFirstCycles = 100'000;
  /// A replay ends this long after the first failure. A failure beyond the first cycles, or else
  /// the run's end, is replayed with this many cycles before it.
  static constexpr std::size_t kNearbyCycles = 2048;

  std::function<RunResult(Device&, const RunOptions&)> run;
  std::function<std::unique_ptr<Device>()> instantiate;  ///< In the run's power-up state.
  bool only_if_it_fails = false;
};

/// Does the run on `rtl`, and then replays it if the design came from VHDL.
RunResult run_and_replay(const Design& design, const ReplayedPorts& ports, Device& rtl,
                         RunOptions options, const ReplayedRun& work);

}  // namespace texdec::tb
