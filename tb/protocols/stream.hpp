// A channel with valid and ready, by the rules of AXI4-Stream. Each channel of AXI4 is one too.
#pragma once

#include <utility>

#include "tb/protocols/reset.hpp"

namespace texdec::tb {

struct Stream {
  Flag valid, ready;
  std::vector<Signal> payload{};  ///< In pieces of at most 64 bits.

  /// The first piece that differs, or null.
  [[nodiscard]] const Signal* difference(const Pins& a, const Pins& b) const {
    for (const Signal& piece : payload) {
      if (piece.differs(a, b)) return &piece;
    }
    return nullptr;
  }
};

/// Offers what a supply has, and holds it until it is taken. A supply has two functions:
/// put_next(pins) puts the next item on the pins, if it has one and wants to. put_junk(pins) puts
/// something that is no item there, and says whether to offer it all the same, which only counts in
/// a reset.
template <class Supply>
class StreamSource final : public Driver {
 public:
  StreamSource(Stream stream, const ResetDriver& reset, Supply& supply)
      : stream_(std::move(stream)), reset_(reset), supply_(supply) {}

  void drive(Pins& pins) override {
    // valid may rise only after an edge that sees the reset off.
    if (reset_.active() || reset_.was_active())
      return stream_.valid.set(pins, supply_.put_junk(pins) && reset_.active() ? 1 : 0);
    if (stream_.valid.is_high(pins) && !stream_.ready.is_high(pins)) return;
    const bool offers = supply_.put_next(pins);
    if (!offers) supply_.put_junk(pins);
    stream_.valid.set(pins, offers ? 1 : 0);
  }

 private:
  Stream stream_;
  const ResetDriver& reset_;
  Supply& supply_;
};

class StreamSink final : public Driver {
 public:
  explicit StreamSink(Signal ready) : ready_(std::move(ready)) {}

  /// From the next drive() on.
  void accept(bool willing) { willing_ = willing; }
  void drive(Pins& pins) override { ready_.set(pins, willing_ ? 1 : 0); }

 private:
  Flag ready_;
  bool willing_ = false;
};

/// Tells what happened on a channel in the last cycle, and checks its source's side of the rules.
class StreamMonitor final : public Monitor {
 public:
  /// With no `on_error` it checks nothing, as for a channel that the bench itself drives.
  StreamMonitor(Stream stream, Signal reset, ErrorCallback on_error = {})
      : stream_(std::move(stream)), reset_(std::move(reset)), on_error_(std::move(on_error)) {}

  void observe(const Pins& pins) override {
    const bool in_reset = reset_.is_high(pins);
    valid_ = stream_.valid.is_high(pins) && !in_reset;
    ready_ = stream_.ready.is_high(pins);
    stalled_before_ = stalled_;
    stalled_ = valid_ && !ready_ ? stalled_ + 1 : 0;
    const bool was_in_reset = std::exchange(was_in_reset_, in_reset);
    if ((was_in_reset || (stalled_before_ | stalled_) > 0) && on_error_)
      check_rules(pins, was_in_reset);
  }

  [[nodiscard]] bool valid() const { return valid_; }
  [[nodiscard]] bool ready() const { return ready_; }
  [[nodiscard]] bool moves() const { return valid_ && ready_; }
  /// An item is on offer that was not in the cycle before.
  [[nodiscard]] bool is_new() const { return valid_ && stalled_before_ == 0; }
  /// For how long the item has not been taken: with this cycle, and without it.
  [[nodiscard]] std::uint64_t stalled_cycles() const { return stalled_; }
  [[nodiscard]] std::uint64_t stalled_before() const { return stalled_before_; }

 private:
  void check_rules(const Pins& pins, bool was_in_reset);
  void check_held(const Pins& pins) const;

  Stream stream_;
  Flag reset_;
  ErrorCallback on_error_;
  Pins held_;
  std::uint64_t stalled_ = 0, stalled_before_ = 0;
  bool valid_ = false, ready_ = false, was_in_reset_ = false;
};

}  // namespace texdec::tb
