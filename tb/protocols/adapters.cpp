#include "tb/protocols/adapters.hpp"

namespace texdec::tb {
namespace {

/// The beats follow a request by a fixed number of clocks, and one another with no gap.
class FixedLatency final : public Adapter {
 public:
  explicit FixedLatency(const PortMap& map) : map_(map) {}

  void after(std::uint64_t* pins) override {
    const Signal& start = map_.interface.request.start;
    if (start ? start.get(pins) != 0
              : map_.request.valid.get(pins) + map_.request.ready.get(pins) == 2) {
      for (unsigned beat = 0; beat < map_.beats; ++beat)
        due_.push_back(now_ + map_.interface.result.latency + beat);
    }
    if (map_.reset.get(pins) != 0) due_.clear();
    const bool valid = !due_.empty() && due_.front() == now_;
    if (valid) due_.pop_front();
    map_.result.valid.set(pins, valid ? 1 : 0);
    ++now_;
  }

 private:
  const PortMap& map_;
  std::deque<std::uint64_t> due_;
  std::uint64_t now_ = 0;
};

/// The one beat is read when a flag first rises after the start. It may then stay high.
class DoneFlag final : public Adapter {
 public:
  explicit DoneFlag(const PortMap& map) : map_(map) {}

  void after(std::uint64_t* pins) override {
    const bool done = map_.interface.result.done.get(pins) != 0;
    const bool valid = waiting_ && done && !was_done_;
    waiting_ = ((waiting_ && !valid) || map_.interface.request.start.get(pins) != 0) &&
               map_.reset.get(pins) == 0;
    was_done_ = done;
    map_.result.valid.set(pins, valid ? 1 : 0);
  }

 private:
  const PortMap& map_;
  bool waiting_ = false, was_done_ = false;
};

/// One request at a time: a pulse of one clock, with the request held until its last beat.
class StartPulse final : public Adapter {
 public:
  explicit StartPulse(const PortMap& map) : map_(map) {}

  void before(std::uint64_t* pins) override {
    const bool starts = map_.request.valid.get(pins) != 0 && !running_ && !was_busy_ && rest_ == 0;
    running_ = running_ || starts;
    map_.interface.request.start.set(pins, starts ? 1 : 0);
  }

  void after(std::uint64_t* pins) override {
    // With no busy flag to ask, a design gets this long to return to idle.
    constexpr unsigned kRestClocks = 4;
    const Signal& busy = map_.interface.request.busy;
    if (running_ && map_.result.valid.get(pins) + map_.result.ready.get(pins) == 2) ++beats_;
    const bool answered = beats_ == map_.beats;
    map_.request.ready.set(pins, answered ? 1 : 0);
    was_busy_ = busy.get(pins) != 0;
    rest_ = answered && !busy ? kRestClocks : std::max(rest_, 1U) - 1;
    if (answered || map_.reset.get(pins) != 0) {
      running_ = false;
      beats_ = 0;
    }
  }

 private:
  const PortMap& map_;
  unsigned beats_ = 0, rest_ = 0;
  bool running_ = false, was_busy_ = false;
};

/// Only AXI4-Stream says what valid does during a reset.
class QuietInReset final : public Adapter {
 public:
  explicit QuietInReset(const PortMap& map) : map_(map) {}

  void after(std::uint64_t* pins) override {
    if (map_.reset.get(pins) != 0) map_.result.valid.set(pins, 0);
  }

 private:
  const PortMap& map_;
};

}  // namespace

AdaptedDevice::AdaptedDevice(const PortMap& map, Device& design) : design_(design) {
  const Interface& interface = map.interface;
  if (interface.result.done)
    adapters_.push_back(std::make_unique<DoneFlag>(map));
  else if (!interface.result.valid)
    adapters_.push_back(std::make_unique<FixedLatency>(map));
  if (!interface.is_core) adapters_.push_back(std::make_unique<QuietInReset>(map));
  if (interface.request.start) adapters_.push_back(std::make_unique<StartPulse>(map));
}

void AdaptedDevice::cycle(std::uint64_t* pins) {
  for (const auto& adapter : adapters_) adapter->before(pins);
  design_.cycle(pins);
  for (const auto& adapter : adapters_) adapter->after(pins);
}

}  // namespace texdec::tb
