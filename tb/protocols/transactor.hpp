// A blocking interface to a decoder: one call sends a request and returns its response.
#pragma once

#include <functional>
#include <optional>

#include "tb/protocols/adapters.hpp"

namespace texdec::tb {

/// Asks a design one thing at a time, with no stalls and with its inputs steady until it has
/// answered. So the answer shows its arithmetic alone, whatever it does under traffic.
class Transactor {
 public:
  /// Resets the design. It gives up on a request after `timeout` cycles.
  Transactor(PortMap map, Device& design, std::uint64_t timeout);
  Transactor(const Transactor&) = delete;
  Transactor& operator=(const Transactor&) = delete;

  /// The second of two equal requests owes nothing to the request before them. A single one cannot
  /// hit in a cache that was just emptied.
  enum class Repeat : std::uint8_t { once, twice };

  /// `put` sets the request's ports. Gives the pins of each beat, or null if they do not all come.
  const std::vector<Pins>* exchange(const std::function<void(Pins&)>& put,
                                    Repeat repeat = Repeat::twice);

  /// Only the texels in `wanted`, a bit for each, are sure to be set.
  std::optional<PortTexels> ask(const CodedBlock& block, unsigned wanted = 0xFFFF,
                                Repeat repeat = Repeat::twice);

  /// Holds these inputs at other values than the map's, from now on.
  void tie(Ties ties);
  /// Resets the design again, so that a cache in it holds nothing.
  void reset();
  /// The same for as few cycles as the map allows, if the design has a reset.
  void reset_briefly();
  /// As far as the ports allow, leaves nothing in the design that resembles `block`.
  void flush(const CodedBlock& block);

  [[nodiscard]] const PortMap& map() const { return map_; }

 private:
  void reset_for(unsigned clocks);
  bool exchange_once();

  PortMap map_;
  AdaptedDevice device_;
  std::uint64_t timeout_;
  Pins pins_;
  Ties ties_;
  std::vector<Pins> beats_;
};

}  // namespace texdec::tb
