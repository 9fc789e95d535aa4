// The time limit of a proof.
#pragma once

#include <atomic>
#include <chrono>

namespace texdec::tb {

/// When work must stop: at a time, or as soon as any thread ends it.
class Deadline {
 public:
  /// 0 seconds is no limit. It also ends with `outer`.
  explicit Deadline(std::uint64_t seconds, const Deadline* outer = nullptr)
      : end_(seconds == 0 ? Clock::time_point::max()
                          : Clock::now() + std::chrono::seconds(seconds)),
        outer_(outer) {}

  void end() { ended_ = true; }
  [[nodiscard]] bool has_passed() const {
    return ended_ || Clock::now() >= end_ || (outer_ != nullptr && outer_->has_passed());
  }

 private:
  using Clock = std::chrono::steady_clock;

  Clock::time_point end_;
  const Deadline* outer_;
  std::atomic<bool> ended_ = false;
};

}  // namespace texdec::tb
