// Reads the table of sample points that `texdec sample` takes.
#pragma once

#include "golden/io/line_reader.hpp"
#include "golden/sampler/sampler.hpp"
#include "sim/sampling/table_row.hpp"

namespace texdec::sim {

/// A table of points, read a line at a time. Its header names the columns, in any order and case,
/// and may be a comment. Commas, semicolons, tabs or spaces part them; with the last three, a
/// number may have a decimal comma. Every member throws golden::Error, which names the file and
/// the line.
class PointsFile {
 public:
  explicit PointsFile(const std::string& path);

  [[nodiscard]] bool has_gradients() const { return has_gradients_; }
  /// The columns that no point uses, except those whose name is empty.
  [[nodiscard]] const std::vector<std::string>& ignored_columns() const { return ignored_; }
  std::optional<golden::SamplePoint> next();

 private:
  /// R and pandas may start each row with a name, for which the header has no cell. The name then
  /// shows by its quotes, by counting the rows, or by standing left of an indented header.
  enum class RowNames : std::uint8_t { none, quoted, counted, outdented };

  struct Dialect {
    char separator = ',';
    RowNames row_names = RowNames::none;
    std::uint64_t first_number = 0;  ///< Of counted rows.
  };

  struct Row {
    std::string text;
    TableRow cells;  ///< Split by the dialect's separator.
  };

  void find_header();
  void take_header(std::uint64_t line_number);
  /// The next row, past comments, empty rows and repeats of the header. Empty at the end.
  std::optional<Row> next_row();
  /// numpy.savetxt copies its header as given, so the rows may have another separator.
  [[nodiscard]] Dialect dialect_of(const std::string& first_row) const;
  /// Its errors name neither the file nor the line.
  [[nodiscard]] golden::SamplePoint point_of(TableRow row, const Dialect& dialect) const;
  [[noreturn]] void refuse(std::uint64_t line_number, const std::string& problem) const;

  std::string path_;
  golden::LineReader lines_;
  std::optional<std::string> line_ahead_;
  std::string header_line_;
  TableRow header_;
  std::vector<std::pair<std::size_t, std::size_t>> columns_;  ///< A cell, and the value it holds.
  std::vector<std::string> ignored_;
  bool has_gradients_ = false;
  Dialect dialect_;
  std::uint64_t rows_ = 0, first_row_line_ = 0;
};

}  // namespace texdec::sim
