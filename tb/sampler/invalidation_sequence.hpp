// A directed sequence: a request, an invalidation and the same request again, with the results
// stalled throughout. The second request's fill is then ready in the clock in which the first
// request reads the same word of the cache. Random traffic rarely lines them up like that.
#pragma once

#include <cstdint>

namespace texdec::tb {

class InvalidationSequence {
 public:
  /// The sweep after an invalidation takes a clock for every four blocks.
  explicit InvalidationSequence(int cache_blocks)
      : end_(kSecondRequest + static_cast<unsigned>(cache_blocks) / 4 + kMissClocks) {}

  void start() { phase_ = Phase::draining; }

  /// The schedule begins once the sampler is idle, and its length is fixed, so it cannot deadlock.
  void clock(bool is_idle) {
    if (phase_ == Phase::draining && is_idle) {
      phase_ = Phase::stalling;
      now_ = 0;
      requests_due_ = kLeadingRequests;
    } else if (phase_ == Phase::stalling) {
      ++now_;
      if (now_ == kFirstRequest || now_ == kSecondRequest) ++requests_due_;
      if (now_ == end_) phase_ = Phase::off;
    }
  }

  [[nodiscard]] bool is_active() const { return phase_ != Phase::off; }
  [[nodiscard]] bool stalls_results() const { return phase_ == Phase::stalling; }
  [[nodiscard]] bool invalidates() const { return stalls_results() && now_ == kInvalidation; }

  /// Returns whether a request is due, and then counts it as sent.
  bool take_request() {
    if (!stalls_results() || requests_due_ == 0) return false;
    --requests_due_;
    return true;
  }

 private:
  enum class Phase : std::uint8_t { off, draining, stalling };

  /// Their results fill the output's skid buffer, which stalls everything behind the tap queue.
  static constexpr unsigned kLeadingRequests = 3;
  /// A miss at the bench's longest memory latency, and then the rest of the pipeline.
  static constexpr unsigned kMissClocks = 250;
  /// Enough for a request to pass the tags, or for a register write to take effect.
  static constexpr unsigned kSettlingClocks = 50;
  static constexpr unsigned kFirstRequest = kMissClocks;
  static constexpr unsigned kInvalidation = kFirstRequest + kSettlingClocks;
  static constexpr unsigned kSecondRequest = kInvalidation + kSettlingClocks;

  unsigned end_;
  Phase phase_ = Phase::off;
  unsigned now_ = 0, requests_due_ = 0;
};

}  // namespace texdec::tb
