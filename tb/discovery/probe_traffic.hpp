// A short, fixed run of requests with gaps and stalls. Two such runs differ only by what their
// settings change, which shows what each port of a design depends on.
#pragma once

#include "tb/discovery/discover.hpp"
#include "tb/portmap/port_map.hpp"

namespace texdec::tb {

struct TrafficSettings {
  std::uint64_t seed = 1;  ///< Of what the requests hold. Their timing is always the same.
  bool sends_requests = true;
  bool sends_any_code = false;  ///< Also format codes that the map does not claim.
  bool counts_in_tags = false;  ///< Otherwise they are random.
  bool sink_stalls = true;
  Ties ties{};                    ///< In place of the map's.
  std::vector<Signal> toggled{};  ///< Inputs that get a random value in each cycle.
};

/// Each signature is a hash of some outputs over the whole run.
struct TrafficRecord {
  std::uint64_t beats = 0;
  std::uint64_t handshake_signature = 0, result_signature = 0;
  std::vector<std::uint64_t> watched_signatures{};
  bool sidebands_are_right = true;  ///< The result's `last` and `tag`, if the map has them.
  bool tags_go_back = false;  ///< The tags count the requests, and some came after a later one.
};

class ProbeTraffic {
 public:
  /// Makes the run with no settings. `watched` are outputs that the map leaves out.
  ProbeTraffic(const Dut& dut, PortMap map, std::vector<Signal> watched = {});

  [[nodiscard]] const TrafficRecord& baseline() const { return baseline_; }
  /// For as many cycles as the baseline took.
  [[nodiscard]] TrafficRecord run(const TrafficSettings& settings);

 private:
  const Dut& dut_;
  PortMap map_;
  std::vector<Signal> watched_;
  std::optional<std::uint64_t> cycles_;
  TrafficRecord baseline_;
};

/// The signal in pieces of at most 64 bits, which is the most that one access reads or writes.
std::vector<Signal> words_of(const Signal& signal);

}  // namespace texdec::tb
