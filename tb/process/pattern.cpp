#include "tb/process/pattern.hpp"

#include <regex.h>

#include <stdexcept>

namespace texdec::tb {

std::optional<Match> first_match(const std::string& text, const std::string& pattern) {
  regex_t compiled;
  if (regcomp(&compiled, pattern.c_str(), REG_EXTENDED) != 0)
    throw std::logic_error("not a regular expression: " + pattern);
  std::vector<regmatch_t> places(compiled.re_nsub + 1);
  const bool found = regexec(&compiled, text.c_str(), places.size(), places.data(), 0) == 0;
  regfree(&compiled);
  if (!found) return std::nullopt;
  Match match{{text.begin(), text.begin() + places[0].rm_so},
              {text.begin() + places[0].rm_eo, text.end()},
              {}};
  for (const auto& [start, end] : places)
    match.groups.push_back(start < 0 ? "" : std::string(text.begin() + start, text.begin() + end));
  return match;
}

}  // namespace texdec::tb
