#include "golden/encode/ramp_fit.hpp"

#include <cmath>
#include <limits>

#include "golden/fast/palette_tables.hpp"

namespace texdec::golden {
namespace {

class RampSearch {
 public:
  RampSearch(const BlockTargets& targets, std::size_t channel, Format format, Profile profile)
      : is_signed_(info(format).signed_ramps()),
        lowest_(is_signed_ ? -127 : 0),
        highest_(is_signed_ ? 127 : 255),
        narrow_(format == Format::bc3 ? alpha_table(profile).data() : nullptr),
        wide_(format == Format::bc3 ? nullptr : rgtc_table(profile, is_signed_).data()) {
    if (wide_ != nullptr) unit_ = is_signed_ ? 32767.0F / 127 : 257;
    for (std::size_t texel = 0; texel < 16; ++texel) {
      // Texel 0 is always inside; those outside copy it, with no weight.
      const bool inside = (targets.inside >> texel & 1) != 0;
      values_[texel] = static_cast<float>(targets.values[inside ? texel : 0][channel]);
      // Fully clear and fully opaque must stay so: no other gain makes up for missing them.
      const float full = wide_ == nullptr ? 255.0F : is_signed_ ? 32767.0F : 65535.0F;
      const bool extreme = values_[texel] == full || values_[texel] == (is_signed_ ? -full : 0);
      weights_[texel] = !inside ? 0 : extreme ? 32 * full * full : 1;
    }
  }

  std::uint64_t run() {
    const Candidate eight = span_of(false);
    const Candidate six = eight.error > 0 ? span_of(true) : eight;
    Candidate best = six.error < eight.error ? six : eight;
    if (best.error > 0) {
      // Climbing gains little, so a start that is far behind never wins.
      const float hopeless = 3 * best.error;
      for (const Candidate& start : {eight, six}) {
        if (start.error > hopeless || best.error == 0) continue;
        if (const Candidate climbed = climb(start); climbed.error < best.error) best = climbed;
      }
    }
    return pack(best);
  }

 private:
  struct Candidate {
    int a, b;
    float error;
  };

  [[nodiscard]] std::array<float, 8> palette(int a, int b) const {
    const auto pair = static_cast<std::size_t>((a & 255) | (b & 255) << 8);
    std::array<float, 8> entries{};
    for (std::size_t index = 0; index < 8; ++index) {
      if (narrow_ != nullptr)
        entries[index] = narrow_[pair][index];
      else
        entries[index] = static_cast<float>(
            is_signed_ ? static_cast<std::int16_t>(wide_[pair][index]) : wide_[pair][index]);
    }
    return entries;
  }

  [[nodiscard]] Candidate judge(int a, int b) const {
    a = std::clamp(a, lowest_, highest_);
    b = std::clamp(b, lowest_, highest_);
    const auto entries = palette(a, b);
    std::array<float, 16> errors{};
    for (std::size_t texel = 0; texel < 16; ++texel) {
      float least = std::numeric_limits<float>::max();
      for (const float entry : entries) {
        const float distance = std::fabs(entry - values_[texel]);
        least = distance < least ? distance : least;
      }
      errors[texel] = least * least * weights_[texel];
    }
    for (std::size_t width = 8; width > 0; width /= 2) {
      for (std::size_t i = 0; i < width; ++i) errors[i] += errors[i + width];
    }
    return {a, b, errors[0]};
  }

  /// The ramp from the least to the greatest value. The 6-value ramp has the extremes for free.
  [[nodiscard]] Candidate span_of(bool six_values) const {
    int least = highest_;
    int greatest = lowest_;
    for (const float value : values_) {
      const int rounded = static_cast<int>(value / unit_ + 256.5F) - 256;
      if (six_values && (rounded == lowest_ || rounded == highest_)) continue;
      least = std::min(least, rounded);
      greatest = std::max(greatest, rounded);
    }
    return six_values ? judge(std::min(least, greatest), greatest) : judge(greatest, least);
  }

  /// Moves an endpoint by one while that helps.
  [[nodiscard]] Candidate climb(Candidate best) const {
    constexpr std::array<std::array<int, 2>, 4> kMoves{{{1, 0}, {-1, 0}, {0, 1}, {0, -1}}};
    for (std::size_t move = 0, failures = 0; failures < kMoves.size() && best.error > 0;) {
      const Candidate moved = judge(best.a + kMoves[move][0], best.b + kMoves[move][1]);
      if (moved.error < best.error) {
        best = moved;
        failures = 0;
      } else {
        ++failures;
        move = (move + 1) % kMoves.size();
      }
    }
    return best;
  }

  [[nodiscard]] std::uint64_t pack(const Candidate& best) const {
    const auto entries = palette(best.a, best.b);
    std::array<float, 16> least{};
    std::array<int, 16> chosen{};
    least.fill(std::numeric_limits<float>::max());
    for (int index = 0; index < 8; ++index) {
      for (std::size_t texel = 0; texel < 16; ++texel) {
        const float distance = std::fabs(entries[static_cast<std::size_t>(index)] - values_[texel]);
        chosen[texel] = distance < least[texel] ? index : chosen[texel];
        least[texel] = distance < least[texel] ? distance : least[texel];
      }
    }
    RampBlock block{best.a, best.b, 0};
    for (std::size_t texel = 0; texel < 16; ++texel)
      block.indices |= static_cast<std::uint64_t>(chosen[texel]) << (3 * texel);
    return block.pack();
  }

  bool is_signed_;
  int lowest_, highest_;
  const std::array<std::uint8_t, 8>* narrow_;
  const std::array<std::uint16_t, 8>* wide_;
  float unit_ = 1;  ///< One step of an endpoint, in the targets' units.
  std::array<float, 16> values_{}, weights_{};
};

}  // namespace

std::uint64_t fit_ramp(const BlockTargets& targets, std::size_t channel, Format format,
                       Profile profile) {
  return RampSearch(targets, channel, format, profile).run();
}

}  // namespace texdec::golden
