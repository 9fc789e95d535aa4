// POSIX extended regular expressions. <regex> adds ten seconds to each file that uses it.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace texdec::tb {

struct Match {
  std::string before, after;
  std::vector<std::string> groups;  ///< The whole match first.

  const std::string& operator[](std::size_t group) const { return groups.at(group); }
};

std::optional<Match> first_match(const std::string& text, const std::string& pattern);

inline std::optional<Match> whole_match(const std::string& text, const std::string& pattern) {
  auto found = first_match(text, pattern);
  return found && found->groups[0] == text ? found : std::nullopt;
}

inline bool is_plain_name(const std::string& name) {
  return whole_match(name, "[A-Za-z_][A-Za-z_0-9]*").has_value();
}

}  // namespace texdec::tb
