#include "tb/coverage/cover_group.hpp"

#include <algorithm>

#include "golden/io/error.hpp"

namespace texdec::tb {

constexpr std::string_view kHexDigits = "0123456789abcdef";

Axis Axis::numbered(const std::string& name, std::size_t count) {
  Axis axis{name, {}};
  for (std::size_t number = 0; number < count; ++number)
    axis.labels.push_back(std::to_string(number));
  return axis;
}

CoverGroup::CoverGroup(std::string name, std::vector<Axis> axes,
                       const std::function<bool(const Point&)>& can_occur)
    : name_(std::move(name)), axes_(std::move(axes)) {
  std::size_t size = 1;
  for (const Axis& axis : axes_) size *= axis.labels.size();
  bins_.reserve(size);
  for (Point point(axes_.size()); bins_.size() < size;) {
    bins_.push_back(can_occur(point) ? kCounts : 0);
    for (std::size_t axis = axes_.size(); axis-- > 0 && ++point[axis] == axes_[axis].labels.size();)
      point[axis] = 0;
  }
}

CoverGroup::Point CoverGroup::point_of(std::size_t bin) const {
  Point point(axes_.size());
  for (std::size_t axis = axes_.size(); axis-- > 0; bin /= axes_[axis].labels.size())
    point[axis] = bin % axes_[axis].labels.size();
  return point;
}

std::size_t CoverGroup::total() const {
  return covered() + static_cast<std::size_t>(std::count(bins_.begin(), bins_.end(), kCounts));
}

std::size_t CoverGroup::covered() const {
  return static_cast<std::size_t>(std::count(bins_.begin(), bins_.end(), kCounts | kHit));
}

std::vector<std::string> CoverGroup::holes(std::size_t most) const {
  std::vector<std::string> holes;
  for (std::size_t bin = 0; bin < bins_.size() && holes.size() < most; ++bin) {
    if (bins_[bin] != kCounts) continue;
    const Point point = point_of(bin);
    std::string& words = holes.emplace_back();
    for (std::size_t axis = 0; axis < axes_.size(); ++axis) {
      words += fmt::format("{}{}{}{}", axis > 0 ? ", " : "", axes_[axis].name,
                           axes_[axis].name.empty() ? "" : " ", axes_[axis].labels[point[axis]]);
    }
  }
  return holes;
}

std::string CoverGroup::hits() const {
  std::string text((bins_.size() + 3) / 4, '0');
  for (std::size_t bin = 0; bin < bins_.size(); ++bin) {
    if (bins_[bin] == (kCounts | kHit))
      text[bin / 4] = kHexDigits[kHexDigits.find(text[bin / 4]) | 1U << bin % 4];
  }
  return text;
}

void CoverGroup::merge(const std::string& hits) {
  if (hits.size() != (bins_.size() + 3) / 4 ||
      hits.find_first_not_of(kHexDigits) != std::string::npos)
    golden::fail("the coverage of '{}' has other bins", name_);
  for (std::size_t bin = 0; bin < bins_.size(); ++bin) {
    if ((kHexDigits.find(hits[bin / 4]) >> bin % 4 & 1) != 0) bins_[bin] |= kHit;
  }
}

}  // namespace texdec::tb
