// A design's answer to one request after reset, as logic of the block's bits.
#pragma once

#include "tb/portmap/port_map.hpp"
#include "tb/proof/circuit.hpp"

namespace texdec::tb {

/// Free inputs, but for the ties, and with nothing on offer and the reset as given.
SymbolicPins idle_pins(const Circuit& circuit, const PortMap& map, Graph& graph, Literal in_reset);

/// In the place of a code of 8 bits: any request that the design must answer with the error flag.
inline constexpr unsigned kAnyRefused = 256;

/// The format codes that a proof must cover.
std::vector<unsigned> proof_codes(const PortMap& map);

class Unrolled {
 public:
  static constexpr unsigned kMostClocks = 1200;

  /// With `is_crowded`, any other requests follow this one with no gap. Else none does.
  Unrolled(const Circuit& circuit, const PortMap& map, unsigned code, bool is_crowded,
           const Deadline& deadline, unsigned most_clocks = kMostClocks);

  Graph graph;
  Bits block;    ///< In stored order. These are the graph's first free bits.
  Bits refused;  ///< The next 12: the code and the tile of kAnyRefused.
  std::array<std::array<Bits, 4>, 16> texels{};
  /// True if a beat is missing or one too many, or if a sideband is wrong.
  Literal wrong_flags = 0;
  unsigned clocks = 0;  ///< The most that a request was given.
  Bits first_state;
  std::vector<Bits> unknowns;  ///< The circuit's undefined bits in each cycle.

 private:
  Bits next_unknowns();
  void ask(unsigned part, Bits state);
  /// The inputs of one cycle, where `holds` says whether the request is on them.
  SymbolicPins inputs(unsigned part, unsigned cycle, Literal holds);
  void take_beat(const SymbolicPins& pins, unsigned part, unsigned beat, Literal comes);

  const Circuit& circuit_;
  const PortMap& map_;
  unsigned code_;
  bool is_crowded_;
  const Deadline& deadline_;
  unsigned most_clocks_;
  Literal last_;
  Bits tag_;
  /// By cycle. All parts share them, so that their logic is the same.
  std::vector<std::pair<SymbolicPins, Bits>> junk_;
};

}  // namespace texdec::tb
