#include "tb/protocols/stream.hpp"

#include <fmt/core.h>

namespace texdec::tb {

[[gnu::noinline]] void StreamMonitor::check_rules(const Pins& pins, bool was_in_reset) {
  if (was_in_reset && stream_.valid.is_high(pins))
    on_error_("PROTOCOL", fmt::format("{} is still high a clock after {} began a reset",
                                      stream_.valid.name(), reset_.parts()[0].port.name));
  if (stalled_before_ > 0 && !reset_.is_high(pins)) check_held(pins);
  if (stalled_ == 1) held_ = pins;
}

void StreamMonitor::check_held(const Pins& pins) const {
  const Signal* changed = valid_ ? stream_.difference(pins, held_) : &stream_.valid;
  if (changed != nullptr)
    on_error_("PROTOCOL", fmt::format("{} {} during a stall, before {} took the beat",
                                      changed->parts()[0].port.name, valid_ ? "changed" : "fell",
                                      stream_.ready.name()));
}

}  // namespace texdec::tb
