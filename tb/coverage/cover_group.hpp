// Functional coverage bins, like a SystemVerilog covergroup with one cross.
#pragma once

#include <cstdint>
#include <functional>

#include <string>
#include <vector>

namespace texdec::tb {

struct Axis {
  std::string name;
  std::vector<std::string> labels;

  static Axis numbered(const std::string& name, std::size_t count);
};

/// The cross of some axes. A bin counts only if it can occur.
class CoverGroup {
 public:
  using Point = std::vector<std::size_t>;

  CoverGroup(std::string name, std::vector<Axis> axes,
             const std::function<bool(const Point&)>& can_occur);

  template <std::size_t Axes>
  // NOLINTNEXTLINE(modernize-avoid-c-arrays): only this deduces a braced list's length.
  void hit(const std::size_t (&point)[Axes], bool holds = true) {
    std::size_t bin = point[0];
    for (std::size_t axis = 1; axis < Axes; ++axis)
      bin = bin * axes_[axis].labels.size() + point[axis];
    bins_[bin] |= holds ? kHit : 0;
  }

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] std::size_t total() const;
  [[nodiscard]] std::size_t covered() const;
  /// The first `most` bins that were not hit, in words.
  [[nodiscard]] std::vector<std::string> holes(std::size_t most) const;

  /// A hexadecimal digit for every four bins.
  [[nodiscard]] std::string hits() const;
  /// Adds the hits of another run. Throws golden::Error if they are not this group's.
  void merge(const std::string& hits);

 private:
  /// Not a plain byte, whose store might change anything, and so has every size read again.
  using Bin = char8_t;
  static constexpr Bin kCounts = 1, kHit = 2;

  [[nodiscard]] Point point_of(std::size_t bin) const;

  std::string name_;
  std::vector<Axis> axes_;
  std::vector<Bin> bins_;
};

}  // namespace texdec::tb
