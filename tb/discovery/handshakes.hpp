// The roles that a design's one-bit ports might have, with the likeliest first.
#pragma once

#include "tb/portmap/interface.hpp"

namespace texdec::tb {

struct HandshakeGuess {
  Signal reset, offer, taken, given,
      accepted;        ///< The request's valid and ready, then the result's.
  bool pulse = false;  ///< `offer` lasts one clock, once `taken` is high.
  bool done = false;   ///< `given` counts when it rises.
  Ties ties{};
  int cost = 0;

  [[nodiscard]] Interface interface(const Signal& clock) const;
};

/// Whether the port's name does not speak for the role that it has here.
struct Doubts {
  bool reset, offer, taken, given, accepted;

  explicit Doubts(const HandshakeGuess& guess);
  [[nodiscard]] bool any() const { return reset || offer || taken || given || accepted; }
};

/// A port whose name is clear must have that role, or else a fault in it would go unseen.
std::vector<HandshakeGuess> guess_handshakes(const Ports& ports, const Signal& clock);

}  // namespace texdec::tb
