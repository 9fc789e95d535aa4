#include "tb/proof/shadowed_items.hpp"

#include <algorithm>
#include <bitset>
#include <map>
#include <numeric>
#include <sstream>
#include <utility>

#include "golden/io/error.hpp"

namespace texdec::tb {
namespace {

/// Digits, with '-' for one that matches anything.
using Pattern = std::string;

/// A signal as Yosys writes it, such as { \a [3:2] 2'1- }. The bits of a wire match anything.
Pattern pattern_of(const std::string& signal, const std::map<std::string, std::size_t>& widths) {
  std::vector<Pattern> parts;
  std::istringstream words(signal);
  for (std::string word; words >> word;) {
    if (word[0] == '\\' || word[0] == '$') {
      parts.emplace_back(widths.contains(word) ? widths.at(word) : 1, '-');
    } else if (word[0] == '[' && !parts.empty()) {
      const std::size_t colon = word.find(':');
      const int span = colon == std::string::npos
                           ? 0
                           : std::stoi(word.substr(1)) - std::stoi(word.substr(colon + 1));
      parts.back().assign(static_cast<std::size_t>(std::abs(span)) + 1, '-');
    } else if (const std::size_t tick = word.find('\''); tick != std::string::npos) {
      parts.push_back(word.substr(tick + 1));
    } else if (word != "{" && word != "}") {
      parts.push_back(std::bitset<32>(static_cast<std::uint64_t>(std::stoll(word))).to_string());
    }
  }
  return std::accumulate(parts.begin(), parts.end(), Pattern());
}

bool overlap(const Pattern& first, const Pattern& second) {
  return std::ranges::equal(first, second,
                            [](char a, char b) { return a == b || a == '-' || b == '-'; });
}

bool is_covered(Pattern pattern, const std::vector<Pattern>& earlier) {
  const auto overlapping =
      std::ranges::find_if(earlier, [&](const Pattern& other) { return overlap(pattern, other); });
  if (overlapping == earlier.end()) return false;
  // What is left of the pattern beside the overlap must be covered too.
  for (std::size_t at = 0; at < pattern.size(); ++at) {
    const char digit = (*overlapping)[at];
    if (pattern[at] != '-' || digit == '-') continue;
    pattern[at] = digit == '0' ? '1' : '0';
    if (!is_covered(pattern, earlier)) return false;
    pattern[at] = digit;
  }
  return true;
}

struct Switch {
  bool is_parallel = false;
  std::string source{};
  Pattern signal{};
  std::vector<Pattern> earlier{};  ///< Of the items that are constants.

  /// Returns whether earlier items cover one of the labels, which have commas between them.
  bool add_item(const std::string& labels, const std::map<std::string, std::size_t>& widths) {
    std::vector<Pattern> constants;
    std::istringstream list(labels);
    for (std::string label; std::getline(list, label, ',');) {
      Pattern pattern = pattern_of(label, widths);
      if (pattern.empty() || !overlap(pattern, signal)) continue;
      for (std::size_t at = 0; at < pattern.size(); ++at) {
        if (signal[at] != '-') pattern[at] = signal[at];
      }
      if (is_covered(pattern, earlier)) return true;
      if (label.find_first_of("\\$") == std::string::npos) constants.push_back(pattern);
    }
    earlier.insert(earlier.end(), constants.begin(), constants.end());
    return false;
  }
};

}  // namespace

void refuse_shadowed_items(const std::string& netlist, const SourcePlaces& places) {
  std::map<std::string, std::size_t> widths;  // Of the latest wire of each name.
  std::vector<Switch> open;
  Switch next;
  std::istringstream lines(netlist);
  for (std::string keyword; lines >> keyword;) {
    std::string rest;
    std::getline(lines, rest);
    if (keyword == "attribute") {
      next.is_parallel = next.is_parallel || rest.starts_with(" \\parallel_case ");
      if (rest.starts_with(" \\src ")) next.source = rest.substr(6);
      continue;
    }
    Switch attributes = std::exchange(next, {});
    if (keyword == "wire")
      widths[rest.substr(rest.rfind(' ') + 1)] =
          rest.starts_with(" width ") ? std::stoul(rest.substr(7)) : 1;
    if (keyword == "switch") {
      attributes.signal = pattern_of(rest, widths);
      open.push_back(std::move(attributes));
    }
    if (keyword == "end" && !open.empty()) open.pop_back();
    if (keyword == "case" && !open.empty() && open.back().is_parallel &&
        open.back().add_item(rest, widths))
      golden::fail(
          "an item of the parallel case{} only matches together with an earlier one, and "
          "synthesisers differ on the result: remove the item, or make it a priority case",
          places.at(open.back().source));
  }
}

}  // namespace texdec::tb
