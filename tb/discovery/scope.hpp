// What a verdict does not cover. Each item is a sentence for the user.
#pragma once

#include <string>
#include <vector>

namespace texdec::tb {

struct Scope {
  /// Behaviour of the design that no check looks at.
  std::vector<std::string> unchecked{};
  /// Readings of the design that are complete, but would hide a fault if they were not meant.
  std::vector<std::string> assumed{};

  [[nodiscard]] bool empty() const { return unchecked.empty() && assumed.empty(); }
  [[nodiscard]] std::vector<std::string> all() const {
    std::vector<std::string> items = unchecked;
    items.insert(items.end(), assumed.begin(), assumed.end());
    return items;
  }
  void add(const Scope& more) {
    unchecked.insert(unchecked.end(), more.unchecked.begin(), more.unchecked.end());
    assumed.insert(assumed.end(), more.assumed.begin(), more.assumed.end());
  }
};

}  // namespace texdec::tb
