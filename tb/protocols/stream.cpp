#include "tb/protocols/stream.hpp"

#include <fmt/core.h>

#include <utility>

namespace texdec::tb {

void StreamMonitor::observe(const Pins& pins) {
  const bool in_reset = reset_.is_high(pins);
  const bool valid = stream_.valid.is_high(pins);
  valid_ = valid && !in_reset;
  ready_ = stream_.ready.is_high(pins);
  stalled_before_ = stalled_;
  stalled_ = valid_ && !ready_ ? stalled_ + 1 : 0;
  if (!complain_) return;

  if (std::exchange(was_in_reset_, in_reset) && valid)
    complain_("PROTOCOL", fmt::format("{} is still high a clock after {} began a reset",
                                      stream_.valid.name(), reset_.parts()[0].port.name));
  if (stalled_before_ > 0 && !in_reset) check_held(pins);
  if (stalled_ == 1) held_ = pins;
}

void StreamMonitor::check_held(const Pins& pins) const {
  const Signal* changed = valid_ ? stream_.difference(pins, held_) : &stream_.valid;
  if (changed != nullptr)
    complain_("PROTOCOL", fmt::format("{} {} during a stall, before {} took the beat",
                                      changed->parts()[0].port.name, valid_ ? "changed" : "fell",
                                      stream_.ready.name()));
}

}  // namespace texdec::tb
