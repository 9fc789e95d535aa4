#include "sim/sampling/points_file.hpp"

#include <algorithm>
#include <cstring>

#include "golden/io/error.hpp"
#include "golden/io/lower_case.hpp"
#include "sim/sampling/numbers.hpp"

namespace texdec::sim {
namespace {

constexpr std::array<std::string_view, 7> kColumnNames{"u",    "v",    "lod", "dudx",
                                                       "dvdx", "dudy", "dvdy"};

}  // namespace

PointsFile::PointsFile(const std::string& path) : path_(path), lines_(path) {
  const std::string wanted = "the header is u,v,lod or u,v,dudx,dvdx,dudy,dvdy";
  unsigned seen = 0;
  for (const std::string& name : next_cells()) {
    const auto number = static_cast<std::size_t>(
        std::ranges::find(kColumnNames, golden::lower_case(name)) - kColumnNames.begin());
    if (number == kColumnNames.size())
      refuse(fmt::format("'{}' names no column: {}", name, wanted));
    if ((seen >> number & 1) != 0) refuse(fmt::format("the column {} stands twice", name));
    seen |= 1U << number;
    columns_.push_back(number);
  }
  has_gradients_ = seen >> 3 != 0;
  for (std::size_t number = 0; number < (has_gradients_ ? 7 : 3); ++number) {
    if ((seen >> number & 1) == 0 && !(number == 2 && has_gradients_))
      refuse(fmt::format("there is no column {}: {}", kColumnNames[number], wanted));
  }
}

void PointsFile::refuse(const std::string& problem) const {
  golden::fail("{}: line {}: {}", path_, std::max<std::uint64_t>(lines_.number(), 1), problem);
}

std::vector<std::string> PointsFile::cells_of(const std::string& line) const {
  std::vector<std::string> cells(1);
  bool quoted = false;
  for (const char letter : line) {
    if (letter == '"')
      quoted = !quoted;
    else if (letter == separator_ && !quoted)
      cells.emplace_back();
    else
      cells.back() += letter;
  }
  if (quoted) refuse("a quote is not closed");
  for (std::string& cell : cells) {
    for (const auto& [odd, plain] : {std::pair{"\xC2\xA0", " "}, {"\xE2\x88\x92", "-"}}) {
      for (std::size_t at = 0; (at = cell.find(odd)) != std::string::npos;)
        cell.replace(at, std::strlen(odd), plain);
    }
    cell.erase(cell.find_last_not_of(" \t") + 1);
    cell.erase(0, cell.find_first_not_of(" \t"));
    std::ranges::replace(cell, ',', '.');
  }
  // A spreadsheet pads its rows with empty cells.
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
  return cells;
}

std::vector<std::string> PointsFile::next_cells() {
  while (const auto line = lines_.next()) {
    // Among the rows a comment needs its space, since a spreadsheet's errors start with # too.
    if (line->starts_with(columns_.empty() ? "#" : "# ")) continue;
    if (columns_.empty() && line->size() == 5 && line->starts_with("sep=")) continue;
    if (columns_.empty())
      separator_ = line->find(';') != std::string::npos   ? ';'
                   : line->find(',') != std::string::npos ? ','
                                                          : '\t';
    if (auto cells = cells_of(*line); !cells.empty()) return cells;
  }
  return {};
}

std::optional<golden::SamplePoint> PointsFile::next() {
  const std::vector<std::string> cells = next_cells();
  if (cells.empty()) return std::nullopt;
  if (cells.size() != columns_.size())
    refuse(
        fmt::format("it has {} value(s), but the header names {}", cells.size(), columns_.size()));
  std::array<std::int32_t, kColumnNames.size()> values{};
  try {
    for (std::size_t at = 0; at < cells.size(); ++at) {
      const std::size_t column = columns_[at];
      values[column] = parse_fixed(std::string(kColumnNames[column]), cells[at],
                                   column == 2 ? 8 : 24, column == 2 ? 16 : 32);
    }
  } catch (const golden::Error& error) {
    refuse(error.what());
  }
  golden::SamplePoint point{values[0], values[1], values[2]};
  if (has_gradients_) point.gradients = {values[3], values[4], values[5], values[6]};
  return point;
}

}  // namespace texdec::sim
