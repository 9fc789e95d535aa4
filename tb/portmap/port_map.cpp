#include "tb/portmap/port_map.hpp"

namespace texdec::tb {

void PortMap::put(const Request& asked, Pins& pins) const {
  request.block[0].set(pins, golden::half_at(asked.block.bytes, 0));
  request.block[1].set(pins, golden::half_at(asked.block.bytes, 8));
  request.format.set(pins, asked.block.code);
  request.part.set(pins, asked.part);
  request.last.set(pins, asked.last ? 1 : 0);
  request.tag.set(pins, asked.tag);
}

void PortMap::put_junk(std::uint64_t noise, Pins& pins) const {
  request.block[0].set(pins, noise);
  request.block[1].set(pins, ~noise * noise);
  request.format.set(pins, noise >> 8);
  request.part.set(pins, noise >> 20);
  request.last.set(pins, noise);
  request.tag.set(pins, noise * noise);
}

void PortMap::get(const Pins& pins, Beat& beat) const {
  PortTexel* texel = beat.lanes.data();
  for (const auto& [red, green, blue, alpha] : result.lanes)
    *texel++ = red.get(pins) | green.get(pins) << 16 | blue.get(pins) << 32 | alpha.get(pins) << 48;
  beat.error = result.error.is_high(pins);
  beat.last = result.last.is_high(pins);
  beat.tag = result.tag.get(pins);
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
  for (const auto& lane : result.lanes) std::ranges::for_each(lane, add);
  for (const Signal* flag : {&result.error, &result.last, &result.tag}) add(*flag);
  std::vector<Signal> payload;
  payload.reserve(parts.size());
  for (const Signal::Part& part : parts) payload.emplace_back(std::vector{part});
  return payload;
}

PortTexels PortMap::expected(golden::Profile profile, const CodedBlock& block) const {
  PortTexels wanted{};
  if (!decodes(block.code)) return wanted;
  const auto format = static_cast<golden::Format>(block.code);
  const golden::Texels texels = decode_block(format, profile, block.bytes);
  for (std::size_t i = 0; i < 16; ++i) wanted[i] = precision.to_port(format, texels[i]);
  return wanted;
}

}  // namespace texdec::tb
