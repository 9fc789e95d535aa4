#include "tb/protocols/axi_lite.hpp"

namespace texdec::tb {

AxiLiteMaster::AxiLiteMaster(const AxiLitePorts& ports, const Signal& reset,
                             const ResetDriver& resets, unsigned stall_percent, std::uint64_t seed,
                             const ErrorCallback& on_error)
    : reset_(reset),
      resets_(resets),
      stall_percent_(stall_percent),
      random_(seed, 'L'),
      on_error_(on_error),
      writes_{{ports.write_address, ports.write_data},
              ports.write_response,
              {ports.write_response, reset, on_error}},
      reads_{{ports.read_address}, ports.read_data, {ports.read_data, reset, on_error}} {}

void AxiLiteMaster::observe(const Pins& pins) {
  for (Direction* side : {&writes_, &reads_}) {
    side->monitor.observe(pins);
    if (reset_.is_high(pins)) {
      side->accesses.clear();
      side->taken = 0;
    } else if (side->monitor.valid() && !side->is_taken()) {
      on_error_("PROTOCOL", side->response.valid.name() + " is high, but no access has been taken");
    } else if (side->monitor.moves()) {
      LiteAccess access = side->accesses.front();
      side->accesses.pop_front();
      side->taken = 0;
      access.response = static_cast<unsigned>(side->response.payload[0].get(pins));
      if (!access.writes)
        access.data = static_cast<std::uint32_t>(side->response.payload[1].get(pins));
      if (listener.on_answered) listener.on_answered(access);
    } else if (!side->is_taken()) {
      for (unsigned bit = 1; const Stream& request : side->requests) {
        side->taken |= request.valid.is_high(pins) && request.ready.is_high(pins) ? bit : 0;
        bit *= 2;
      }
      if (side->is_taken() && listener.on_taken) listener.on_taken(side->accesses.front());
    }
  }
}

void AxiLiteMaster::drive(Pins& pins) {
  const bool is_quiet = resets_.active() || resets_.was_active();
  for (Direction* side : {&writes_, &reads_}) {
    side->response.ready.set(pins, random_.chance(stall_percent_) ? 0 : 1);
    for (std::size_t number = 0; number < side->requests.size(); ++number) {
      const Stream& request = side->requests[number];
      const bool offers = !is_quiet && !side->accesses.empty() &&
                          (side->taken >> number & 1) == 0 &&
                          (request.valid.is_high(pins) || !random_.chance(stall_percent_));
      request.valid.set(pins, offers ? 1 : 0);
      const LiteAccess junk{true, static_cast<std::uint32_t>(random_.next()),
                            static_cast<std::uint32_t>(random_.next()), random_.below(16)};
      const LiteAccess& shown = offers ? side->accesses.front() : junk;
      request.payload[0].set(pins, number == 0 ? shown.address : shown.data);
      if (number == 1) request.payload[1].set(pins, shown.strobes);
    }
  }
}

}  // namespace texdec::tb
