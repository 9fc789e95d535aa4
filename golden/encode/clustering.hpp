// Divides a block's colours among the palette's entries, before any rounding to 565.
#pragma once

#include <cstdint>

#include "golden/encode/block_targets.hpp"

namespace texdec::golden {

using Rgb = std::array<int, 3>;

/// A block's distinct colours, each with its number of texels.
struct ColourSet {
  std::size_t size = 0;
  std::array<Rgb, 16> colours{};
  std::array<int, 16> counts{};
  std::array<std::uint8_t, 16> of_texel{};

  ColourSet(const BlockTargets& targets, unsigned texels);
};

/// The texels of each palette index: how many, and the sum of their colours.
struct Clusters {
  bool four_colours = true;
  std::array<int, 4> counts{};
  std::array<Rgb, 4> sums{};
};

/// Along the colours' main axis, each entry takes one run of them. This ranks all such divisions by
/// the error that is left with ideal endpoints, which rounding those can hardly lower.
class RankedClusters {
 public:
  static constexpr std::size_t kKept = 12;

  RankedClusters(const ColourSet& set, bool allow_four, bool allow_three);

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] float ideal_error(std::size_t rank) const { return ranked_[rank].error; }
  [[nodiscard]] Clusters clusters(std::size_t rank) const;

 private:
  struct Division {
    float error;
    bool four_colours;
    std::array<std::uint8_t, 3> cuts;
  };
  /// Running totals of the count and of red, green and blue, in order along the axis.
  using Totals = std::array<int, 4>;

  void rank_divisions(const ColourSet& set, bool four_colours);
  void keep(const Division& division);

  std::array<Totals, 17> totals_{};
  std::size_t colours_, size_ = 0;
  std::array<Division, kKept> ranked_{};
};

}  // namespace texdec::golden
