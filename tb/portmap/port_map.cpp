#include "tb/portmap/port_map.hpp"

#include "golden/io/error.hpp"

namespace texdec::tb {

PortMap::PortMap(Ports design_ports, Interface described)
    : ports(std::move(design_ports)),
      interface(std::move(described)),
      formats(interface.formats()) {
  int spare_bits = 0;
  const auto or_spare = [&](const Signal& signal, const char* name) {
    return signal ? signal : Signal({{{name, true, 1, 1, ports.spare_word()}, spare_bits++, 1}});
  };
  reset = or_spare(interface.reset, "the reset");
  request = {or_spare(interface.request.valid, "the request's valid"),
             or_spare(interface.request.ready, "the request's ready")};
  result = {or_spare(interface.result.valid, "the result's valid"),
            or_spare(interface.result.ready, "the result's ready")};
  block_halves_ = {interface.request.block.slice(0, 64), interface.request.block.slice(64, 64)};
  for (unsigned code = 0; code < own_codes_.size(); ++code) own_codes_[code] = code;
  for (const auto& [ours, theirs] : interface.request.codes)
    claimed_codes_.push_back(own_codes_[ours] = theirs);
  precision.is_core = interface.is_core;
  find_lanes();
}

void PortMap::find_lanes() {
  std::array<std::size_t, 4> counts{};
  for (const TexelGroup& group : interface.result.texels) {
    int at = 0;
    for (int texel = 0; texel < group.count; ++texel) {
      for (const auto& [which, bits, one] : group.channels) {
        at += bits;
        if (which == kPadding) continue;
        ChannelPrecision& known = precision.channels[which];
        if (known.bits != 0 && (known.bits != bits || known.one != one))
          golden::fail("the texels differ in the width of channel {}", kChannelLetters[which]);
        known = {bits, one};
        lanes.resize(std::max(lanes.size(), ++counts[which]));
        lanes[counts[which] - 1][which] = group.port.slice(at - bits, bits);
      }
    }
  }
  if (lanes.empty()) return;
  for (std::size_t which = 0; which < 4; ++which) {
    if (counts[which] != 0 && counts[which] != lanes.size())
      golden::fail("a beat has {} texels, but channel {} of only {}", lanes.size(),
                   kChannelLetters[which], counts[which]);
  }
  if (16 % (parts() * lanes.size()) != 0)
    golden::fail("{} request(s) with {} texel(s) a beat do not make up a block of 16", parts(),
                 lanes.size());
  beats = 16 / (parts() * static_cast<unsigned>(lanes.size()));
  if (interface.is_core) packed_lanes_ = interface.result.texels[0].port;
}

Pins PortMap::idle_pins() const {
  Pins pins = ports.pins();
  for (const auto& [signal, value] : interface.ties) signal.set(pins, value);
  reset.set(pins, 0);
  request.valid.set(pins, 0);
  interface.request.start.set(pins, 0);
  if (!interface.request.ready) request.ready.set(pins, 1);
  if (!interface.result.ready) result.ready.set(pins, 1);
  return pins;
}

golden::Block PortMap::arranged(const CodedBlock& block) const {
  const Interface::RequestSide& side = interface.request;
  golden::Block bytes = block.bytes;
  if (block.code < model::kAstc4x4 && (side.second_half >> block.code & 1) != 0)
    std::rotate(bytes.begin(), bytes.begin() + 8, bytes.end());
  golden::Block moved = bytes;
  for (std::size_t at = 0; at < side.bytes.size(); ++at)
    moved[at] = bytes[static_cast<std::size_t>(side.bytes[at])];
  return moved;
}

void PortMap::put_block(const golden::Block& arranged_block, Pins& pins) const {
  block_halves_[0].set(pins, golden::half_at(arranged_block, 0));
  block_halves_[1].set(pins, golden::half_at(arranged_block, 8));
}

void PortMap::put(const Request& asked, Pins& pins) const {
  const Interface::RequestSide& side = interface.request;
  // This runs on every clock, and most designs need no arranged copy.
  if (side.second_half == 0 && side.bytes.empty())
    put_block(asked.block.bytes, pins);
  else
    put_block(arranged(asked.block), pins);
  side.format.set(pins, own_codes_[asked.block.code]);
  side.part.set(pins, asked.part);
  side.tile[0].set(pins, asked.block.tile % 4);
  side.tile[1].set(pins, asked.block.tile / 4);
  side.last.set(pins, asked.last ? 1 : 0);
  side.tag.set(pins, asked.tag);
}

void PortMap::put_junk(std::uint64_t noise, Pins& pins) const {
  const Interface::RequestSide& side = interface.request;
  block_halves_[0].set(pins, noise);
  block_halves_[1].set(pins, ~noise * noise);
  // Not even between requests does a design see a code that it does not claim.
  side.format.set(
      pins, interface.is_core ? noise >> 8 : claimed_codes_[(noise >> 8) % claimed_codes_.size()]);
  side.part.set(pins, noise >> 20);
  side.tile[0].set(pins, interface.is_core ? noise >> 24 : 0);
  side.tile[1].set(pins, interface.is_core ? noise >> 26 : 0);
  side.last.set(pins, noise);
  side.tag.set(pins, noise * noise);
}

void PortMap::get(const Pins& pins, Beat& beat) const {
  if (packed_lanes_ && precision.channels[0].bits == 16) {
    std::copy_n(&pins[packed_lanes_.parts()[0].port.word], lanes.size(), beat.lanes.begin());
  } else if (packed_lanes_) {
    // Spreads four bytes over 16-bit channels within one word: load_texel() is slower.
    const std::uint64_t* words = &pins[packed_lanes_.parts()[0].port.word];
    for (std::size_t lane = 0; lane < lanes.size(); ++lane) {
      const std::uint64_t bytes = words[lane / 2] >> 32 * (lane % 2);
      const std::uint64_t pairs = (bytes & 0xFFFF) | (bytes & 0xFFFF'0000) << 16;
      beat.lanes[lane] = (pairs | pairs << 8) & 0x00FF'00FF'00FF'00FF;
    }
  } else {
    PortTexel* texel = beat.lanes.data();
    for (const auto& [red, green, blue, alpha] : lanes)
      *texel++ =
          red.get(pins) | green.get(pins) << 16 | blue.get(pins) << 32 | alpha.get(pins) << 48;
  }
  beat.error = interface.result.error.is_high(pins);
  beat.last = interface.result.last.is_high(pins);
  beat.tag = interface.result.tag.get(pins);
}

std::vector<Signal> PortMap::result_payload() const {
  std::vector<Signal::Part> parts;
  const auto add = [&](const Signal& signal) {
    for (const Signal::Part& part : signal.parts()) {
      // Neighbours are joined, so that a whole word is compared at once.
      Signal::Part* last = parts.empty() ? nullptr : &parts.back();
      if (last != nullptr && last->port.name == part.port.name &&
          last->low + last->bits == part.low && last->bits + part.bits <= 64)
        last->bits += part.bits;
      else
        parts.push_back(part);
    }
  };
  for (const auto& lane : lanes) std::ranges::for_each(lane, add);
  for (const Signal* flag :
       {&interface.result.error, &interface.result.last, &interface.result.tag})
    add(*flag);
  std::vector<Signal> payload;
  payload.reserve(parts.size());
  for (const Signal::Part& part : parts) payload.emplace_back(std::vector{part});
  return payload;
}

PortTexels PortMap::expected(golden::Profile profile, const CodedBlock& block) const {
  if (!decodes(block.code)) return {};
  const auto format = static_cast<golden::Format>(block.code);
  return precision.to_port(format, decode_block(format, profile, block.bytes, block.tile));
}

}  // namespace texdec::tb
