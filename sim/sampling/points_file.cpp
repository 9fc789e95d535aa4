#include "sim/sampling/points_file.hpp"

#include <algorithm>
#include <utility>

#include "golden/io/error.hpp"
#include "golden/io/lower_case.hpp"
#include "sim/sampling/numbers.hpp"

namespace texdec::sim {
namespace {

constexpr std::array<std::string_view, 7> kColumnNames{"u",    "v",    "lod", "dudx",
                                                       "dvdx", "dudy", "dvdy"};
constexpr std::size_t kLodColumn = 2, kFirstGradientColumn = 3;
constexpr std::string_view kWantedHeader = "the header is u,v,lod or u,v,dudx,dvdx,dudy,dvdy";
constexpr std::array kSeparators{';', '\t', ',', ' '};

/// A quote that is still open after this much text is a mistake, not a note of several lines.
constexpr std::size_t kLongestRow = 1 << 14;

/// The number of names if it is none of them.
std::size_t column_named(const Cell& cell) {
  return static_cast<std::size_t>(std::ranges::find(kColumnNames, golden::lower_case(cell.text)) -
                                  kColumnNames.begin());
}

bool is_number(const Cell& cell) {
  return cell.text.find_first_not_of("0123456789+-.,eE") == std::string::npos &&
         cell.text.find_first_of("0123456789") != std::string::npos;
}

/// A line as a header, split by the separator that reveals most column names.
struct HeaderCandidate {
  std::string line;
  std::uint64_t line_number = 1;
  TableRow cells{};
  char separator = ',';
  std::ptrdiff_t names = 0;
  std::string first_number{};  ///< Set if the line has only numbers, as a row of data does.

  static HeaderCandidate of(const std::string& line, std::uint64_t line_number) {
    HeaderCandidate best{line, line_number};
    const bool is_comment = line.starts_with('#') || line.starts_with("% ");
    const std::string_view text = std::string_view(line).substr(is_comment ? 1 : 0);
    for (const char separator : kSeparators) {
      const TableRow cells = split_row(text, separator).value_or(TableRow{});
      const auto names = std::ranges::count_if(
          cells, [](const Cell& cell) { return column_named(cell) < kColumnNames.size(); });
      const std::span filled = std::span(cells).first(filled_size(cells));
      if (filled.size() > 1 && std::ranges::all_of(filled, is_number))
        best.first_number = filled[0].text;
      if (names > best.names)
        std::tie(best.cells, best.separator, best.names) = std::tie(cells, separator, names);
    }
    return best;
  }
};

}  // namespace

PointsFile::PointsFile(const std::string& path) : path_(path), lines_(path) { find_header(); }

void PointsFile::refuse(std::uint64_t line_number, const std::string& problem) const {
  golden::fail("{}: line {}: {}", path_, line_number, problem);
}

void PointsFile::find_header() {
  // A title or a comment may mention some columns too. So the header is the line with most names
  // before the data, and the later of two such lines.
  constexpr std::ptrdiff_t kNamesOfShortestHeader = 3;
  HeaderCandidate best;
  while (const auto line = lines_.next()) {
    HeaderCandidate candidate = HeaderCandidate::of(*line, lines_.number());
    const bool is_comment = line->starts_with('#');
    const bool is_complete = !is_comment && candidate.names >= kNamesOfShortestHeader;
    // A comment among the first rows does not replace a header that is no comment.
    const bool is_outranked =
        is_comment && best.names >= kNamesOfShortestHeader && !best.line.starts_with('#');
    if (is_complete || (candidate.names > 0 && candidate.names >= best.names && !is_outranked)) {
      best = std::move(candidate);
      // Words that spaces part may still be a title.
      if (is_complete && best.separator != ' ') break;
    } else if (is_comment || line->find_first_not_of(" \t,;\"") == std::string::npos) {
      continue;
    } else if (best.names >= kNamesOfShortestHeader || !candidate.first_number.empty()) {
      if (best.names == 0)
        refuse(lines_.number(),
               fmt::format("'{}' names no column: {}", candidate.first_number, kWantedHeader));
      line_ahead_ = line;
      break;
    }
  }
  header_line_ = best.line;
  header_ = best.cells;
  dialect_.separator = best.separator;
  take_header(best.line_number);
}

void PointsFile::take_header(std::uint64_t line_number) {
  unsigned seen = 0;
  for (std::size_t at = 0; at < header_.size(); ++at) {
    const std::size_t column = column_named(header_[at]);
    if (column == kColumnNames.size()) {
      if (!header_[at].text.empty()) ignored_.push_back(header_[at].text);
      continue;
    }
    if ((seen >> column & 1) != 0)
      refuse(line_number, fmt::format("the column {} stands twice", header_[at].text));
    seen |= 1U << column;
    columns_.emplace_back(at, column);
  }
  has_gradients_ = seen >> kFirstGradientColumn != 0;
  const std::size_t needed = has_gradients_ ? kColumnNames.size() : kFirstGradientColumn;
  for (std::size_t column = 0; column < needed; ++column) {
    if ((seen >> column & 1) == 0 && !(column == kLodColumn && has_gradients_))
      refuse(line_number,
             fmt::format("there is no column {}: {}", kColumnNames[column], kWantedHeader));
  }
}

std::optional<PointsFile::Row> PointsFile::next_row() {
  while (auto text = line_ahead_ ? std::exchange(line_ahead_, std::nullopt) : lines_.next()) {
    // Among the rows a comment needs its space, since a spreadsheet's errors start with # too.
    if (text->starts_with("# ") || *text == "#" || *text == header_line_) continue;
    const std::uint64_t start = lines_.number();
    auto row = split_row(*text, dialect_.separator);
    for (; !row; row = split_row(*text, dialect_.separator)) {
      const auto more = lines_.next();
      if (!more || text->size() > kLongestRow) refuse(start, "a quote is not closed");
      *text += '\n' + *more;
    }
    if (filled_size(*row) > 0) return Row{std::move(*text), std::move(*row)};
  }
  return std::nullopt;
}

golden::SamplePoint PointsFile::point_of(TableRow row, const Dialect& dialect) const {
  const std::size_t given = filled_size(row);
  const std::size_t named = filled_size(header_);
  if (dialect.row_names != RowNames::none && !row.empty()) {
    const bool is_named = dialect.row_names == RowNames::quoted
                              ? row[0].is_quoted && !std::ranges::all_of(row, &Cell::is_quoted)
                              : row[0].text == std::to_string(dialect.first_number + rows_);
    if (!is_named && dialect.row_names != RowNames::outdented)
      golden::fail("the rows have a value more than the header names, and '{}' is no row number",
                   row[0].text);
    row.erase(row.begin());
  }
  // Spaces cannot mark an empty cell, so there a short row has its values in the wrong columns.
  const bool is_short =
      row.size() <= columns_.back().first ||
      ((dialect.separator == ' ' || dialect.row_names != RowNames::none) && row.size() < named);
  // A number under no name may be the second half of one that has a decimal comma.
  const bool is_long = filled_size(row) > header_.size() ||
                       (dialect.separator == ',' && row.size() > named &&
                        std::ranges::any_of(std::span(row).subspan(named), is_number));
  if (is_short || is_long)
    golden::fail("it has {} value(s), but the header names {}{}", given, named,
                 is_long && dialect.separator == ','
                     ? ": name each column, and use no decimal comma between commas"
                     : "");

  std::array<std::int32_t, kColumnNames.size()> values{};
  for (const auto& [at, column] : columns_) {
    std::ranges::replace(row[at].text, ',', '.');
    values[column] = parse_fixed(std::string(kColumnNames[column]), row[at].text,
                                 column == kLodColumn ? 8 : 24, column == kLodColumn ? 16 : 32);
  }
  golden::SamplePoint point{values[0], values[1], values[2]};
  if (has_gradients_) point.gradients = {values[3], values[4], values[5], values[6]};
  return point;
}

PointsFile::Dialect PointsFile::dialect_of(const std::string& first_row) const {
  std::vector<char> separators{dialect_.separator};
  // A comma must be tried before spaces, or "1, 2" would read as "1." and "2".
  if (first_row.find(", ") != std::string::npos) separators.insert(separators.begin(), ',');
  separators.insert(separators.end(), kSeparators.begin(), kSeparators.end());
  const bool is_outdented = header_line_.starts_with(' ') && !first_row.starts_with(' ');
  const auto cells_by = [&](char separator) {
    return split_row(first_row, separator).value_or(TableRow{});
  };
  for (const char separator : separators) {
    for (const Dialect dialect : {Dialect{separator},
                                  {separator, RowNames::quoted},
                                  {separator, RowNames::outdented},
                                  {separator, RowNames::counted, 0},
                                  {separator, RowNames::counted, 1}}) {
      if (dialect.row_names == RowNames::outdented && !(separator == ' ' && is_outdented)) continue;
      try {
        static_cast<void>(point_of(cells_by(separator), dialect));
        return dialect;
      } catch (const golden::Error&) {
        continue;
      }
    }
  }
  // The row has a mistake, which the separator that gives the header's width describes best.
  const auto fitting = std::ranges::find(
      separators, header_.size(), [&](char separator) { return cells_by(separator).size(); });
  return {fitting != separators.end() ? *fitting : dialect_.separator};
}

std::optional<golden::SamplePoint> PointsFile::next() {
  auto row = next_row();
  if (!row) {
    // One row cannot show that its first value counts the rows.
    if (rows_ == 1 && dialect_.row_names == RowNames::counted)
      refuse(first_row_line_, fmt::format("it has {} value(s), but the header names {}",
                                          filled_size(header_) + 1, filled_size(header_)));
    return std::nullopt;
  }
  if (rows_ == 0) {
    dialect_ = dialect_of(row->text);
    row->cells = split_row(row->text, dialect_.separator).value_or(TableRow{});
    // The file does not state that it has row numbers, so the user is told of this reading.
    if (dialect_.row_names == RowNames::counted || dialect_.row_names == RowNames::outdented)
      ignored_.emplace(ignored_.begin(), "the row numbers before the first named column");
    first_row_line_ = lines_.number();
  }
  try {
    const golden::SamplePoint point = point_of(std::move(row->cells), dialect_);
    ++rows_;
    return point;
  } catch (const golden::Error& error) {
    refuse(lines_.number(), error.what());
  }
}

}  // namespace texdec::sim
