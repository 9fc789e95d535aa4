// How a decoder is driven and read: which of its ports carry what.
#pragma once

#include "tb/design/signal.hpp"
#include "tb/portmap/precision.hpp"

namespace texdec::tb {

struct RequestPorts {
  Signal valid, ready;
  std::array<Signal, 2> block;  ///< Bytes 0 to 7, and 8 to 15.
  Signal format, part, last, tag;
};

struct ResultPorts {
  Signal valid, ready;
  std::vector<std::array<Signal, 4>> lanes;  ///< The channels of each texel of a beat.
  Signal error, last, tag;
};

struct PortMap {
  Ports ports;
  Signal clock{}, reset{};  ///< `reset` is high in reset.
  RequestPorts request{};
  ResultPorts result{};
  model::FormatSet formats = 0;  ///< Any other code must give zeros and the error flag.
  Precision precision{};

  [[nodiscard]] std::string clock_port() const { return clock.name(); }
  [[nodiscard]] bool decodes(unsigned code) const { return (formats >> code & 1) != 0; }
  /// Requests for a block, and beats for a request.
  [[nodiscard]] unsigned parts() const { return 1U << request.part.bits(); }
  [[nodiscard]] unsigned beats() const {
    return 16 / (parts() * static_cast<unsigned>(result.lanes.size()));
  }
  /// Its number in the block, 4y + x.
  [[nodiscard]] std::size_t texel_at(unsigned part, unsigned beat, std::size_t lane) const {
    return (part * beats() + beat) * result.lanes.size() + lane;
  }

  void put(const Request& asked, Pins& pins) const;
  /// Fills the request's ports with what is no request.
  void put_junk(std::uint64_t noise, Pins& pins) const;
  void get(const Pins& pins, Beat& beat) const;
  /// All that travels with a beat, in pieces of at most 64 bits.
  [[nodiscard]] std::vector<Signal> result_payload() const;

  /// What the golden codec says that the design must answer.
  [[nodiscard]] PortTexels expected(golden::Profile profile, const CodedBlock& block) const;
};

}  // namespace texdec::tb
