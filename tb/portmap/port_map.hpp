// An interface made ready to run: it turns transactions into pins and back.
#pragma once

#include "tb/portmap/interface.hpp"

namespace texdec::tb {

/// The bench sees two streams in every design. A valid, a ready or a reset that a design lacks is a
/// spare bit of the pins, which is constant or is kept by a protocol's adapter.
struct Handshake {
  Flag valid, ready;
};

struct PortMap {
  /// Throws golden::Error if the interface's texels do not make up a block.
  PortMap(Ports design_ports, Interface described);

  Ports ports;
  Interface interface;
  Flag reset;
  Handshake request, result;
  std::vector<std::array<Signal, 4>> lanes;  ///< The channels of each texel of a beat.
  unsigned beats = 1;                        ///< For a request.
  CodeSet formats;
  Precision precision;

  [[nodiscard]] std::string clock_port() const { return interface.clock.name(); }
  [[nodiscard]] bool decodes(unsigned code) const { return formats.has(code); }
  /// As the design can be asked it: without ports for a tile, that is the first.
  [[nodiscard]] CodedBlock fitted(CodedBlock block) const {
    if (!interface.request.tile[0] && !interface.request.tile[1]) block.tile = 0;
    return block;
  }
  /// A bit for each texel of the tile that the design decodes. The others give the error flag.
  [[nodiscard]] unsigned decoded_texels(const CodedBlock& block) const {
    return decodes(block.code) ? texels_inside(golden::kFormatOfCode[block.code], block.tile) : 0;
  }
  /// Only a design with our own ports is asked for texels outside the footprint.
  [[nodiscard]] unsigned asked_texels(const CodedBlock& block) const {
    return interface.is_core ? 0xFFFF : decoded_texels(block);
  }
  [[nodiscard]] bool asks(const CodedBlock& block, unsigned part) const {
    return (asked_texels(block) >> texel_at(part, 0, 0) & 1) != 0;
  }
  /// Requests for a block.
  [[nodiscard]] unsigned parts() const { return 1U << interface.request.part.bits(); }
  /// Its number in the block, 4y + x.
  [[nodiscard]] std::size_t texel_at(unsigned part, unsigned beat, std::size_t lane) const {
    return interface.result.order.texel_at(part * beats + beat, lane, lanes.size());
  }
  /// Long enough to flush a design that has no reset.
  [[nodiscard]] unsigned first_reset_clocks() const {
    return interface.is_core ? 3 : std::max(interface.reset_clocks, 64U);
  }

  /// With the ties set, and nothing on offer.
  [[nodiscard]] Pins idle_pins() const;
  /// The block as it stands on the design's port.
  [[nodiscard]] golden::Block arranged(const CodedBlock& block) const;
  void put_block(const golden::Block& arranged_block, Pins& pins) const;
  void put(const Request& asked, Pins& pins) const;
  /// Fills the request's ports with what is no request.
  void put_junk(std::uint64_t noise, Pins& pins) const;
  void get(const Pins& pins, Beat& beat) const;
  /// All that travels with a beat, in pieces of at most 64 bits.
  [[nodiscard]] std::vector<Signal> result_payload() const;

  /// What the golden codec says that the design must answer.
  [[nodiscard]] PortTexels expected(golden::Profile profile, const CodedBlock& block) const;

 private:
  void find_lanes();

  std::array<Signal, 2> block_halves_;
  std::vector<std::uint64_t> claimed_codes_;
  std::array<std::uint64_t, 256> own_codes_{};
  Signal
      packed_lanes_;  ///< Set if the lanes are plain RGBA words of one port, which is read faster.
};

}  // namespace texdec::tb
