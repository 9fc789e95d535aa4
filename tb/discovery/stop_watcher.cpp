#include "tb/discovery/stop_watcher.hpp"

#include <fmt/core.h>

namespace texdec::tb {

class StopWatcher::WatchedDevice final : public Device {
 public:
  WatchedDevice(std::unique_ptr<Device> design, StopWatcher& watcher)
      : design_(std::move(design)), watcher_(watcher) {}

  void cycle(std::uint64_t* pins) override {
    // Each evaluation that hangs is slow, and a search for a map can make millions.
    constexpr std::chrono::seconds kMostTimeAfterHang(10);
    design_->cycle(pins);
    const char* reason = design_->stop_reason();
    if (reason == nullptr) return;
    const auto now = std::chrono::steady_clock::now();
    if (watcher_.first_stop_.empty()) {
      watcher_.first_stop_ = fmt::format("{}, with {}", reason, design_->stop_inputs());
      if (std::string_view(reason).find("does not return") != std::string_view::npos)
        watcher_.first_hang_ = now;
    }
    if (watcher_.first_hang_ && now - *watcher_.first_hang_ > kMostTimeAfterHang)
      throw Undecided("the search took too long", {});
  }

 private:
  std::unique_ptr<Device> design_;
  StopWatcher& watcher_;
};

Dut StopWatcher::watch(Dut dut) {
  dut.instantiate = [this, make = dut.instantiate](const std::string& clock) {
    return std::make_unique<WatchedDevice>(make(clock), *this);
  };
  return dut;
}

}  // namespace texdec::tb
