// Proves the rules of valid and ready for all time, under any stalls and resets.
#pragma once

#include <memory>

#include "tb/design/device.hpp"
#include "tb/portmap/port_map.hpp"
#include "tb/proof/circuit.hpp"
#include "tb/proof/solvers.hpp"

namespace texdec::tb {

struct StreamRule {
  std::string text;
  Settled settled = Settled::undecided;  ///< It fails only if a simulation shows that too.
  std::vector<std::string> trace{};      ///< The handshake and the request of each cycle.
  std::vector<Pins> cycles{};            ///< All the pins of those cycles.
};

/// What the source is taken to do.
inline constexpr std::string_view kStreamAssumption =
    "the source holds each request until it is taken, offers none in or right after a reset, and "
    "waits while it is owed 32 beats";

inline bool has_streams(const PortMap& map) {
  return map.interface.clock && map.interface.request.valid && map.interface.result.ready;
}

/// `clocks` is what one request may take, and `seconds` what each rule may.
std::vector<StreamRule> prove_stream_rules(
    const Circuit& circuit, const PortMap& map, unsigned clocks,
    const std::function<std::unique_ptr<Device>()>& instantiate, std::uint64_t seconds,
    std::size_t threads, const Deadline& deadline);

}  // namespace texdec::tb
