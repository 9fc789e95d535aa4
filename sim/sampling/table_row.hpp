// One row of a text table, as spreadsheets, pandas, R and numpy write it.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace texdec::sim {

struct Cell {
  std::string text;  ///< Without its quotes and the spaces around it.
  bool is_quoted = false;
};

using TableRow = std::vector<Cell>;

/// The separator ' ' stands for any run of spaces and tabs. Empty if a quote is not closed.
std::optional<TableRow> split_row(std::string_view line, char separator);

/// The cells up to the last one that holds text. A spreadsheet pads its rows with empty cells.
std::size_t filled_size(const TableRow& row);

}  // namespace texdec::sim
