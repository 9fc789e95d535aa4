// Recognises a channel that is right but for one of its high bits, so that a stuck or lost bit is
// diagnosed as a fault and does not hide the layout.
#pragma once

#include <algorithm>

#include "tb/portmap/precision.hpp"

namespace texdec::tb {

class OneBitFit {
 public:
  OneBitFit(const golden::FormatInfo& format, const ChannelPrecision& channel)
      : bits_(channel.bits), tolerance_(channel.full(format) / 64) {}

  void add(unsigned given, unsigned wanted) {
    ++count_;
    for (int from_top = 0; from_top < kHighBits && bits_ >= kLeastBits; ++from_top) {
      const unsigned bit = 1U << (bits_ - 1 - from_top);
      const int distance = std::abs(static_cast<int>(given | bit) - static_cast<int>(wanted | bit));
      near_[static_cast<std::size_t>(from_top)] += distance <= tolerance_ ? 1 : 0;
    }
  }

  /// A little less than a channel with no fault scores, or 0 if no single bit explains the errors.
  [[nodiscard]] double score() const {
    constexpr double kLeastShare = 0.85, kScore = 0.9;
    return std::ranges::max(near_) > kLeastShare * count_ ? kScore : 0;
  }

 private:
  /// An error in a lower bit is small enough for the ordinary fit.
  static constexpr int kHighBits = 3;
  /// In a narrower channel, too many values match by chance.
  static constexpr int kLeastBits = 6;

  int bits_, tolerance_, count_ = 0;
  std::array<int, kHighBits> near_{};
};

}  // namespace texdec::tb
