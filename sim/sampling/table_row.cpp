#include "sim/sampling/table_row.hpp"

#include <cstring>

namespace texdec::sim {
namespace {

/// Replaces the no-break spaces and minus signs of text that came from a document.
std::string with_plain_characters(std::string_view line) {
  std::string text(line);
  for (const auto& [odd, plain] : {std::pair{"\xC2\xA0", " "}, {"\xE2\x88\x92", "-"}}) {
    for (std::size_t at = 0; (at = text.find(odd, at)) != std::string::npos;)
      text.replace(at, std::strlen(odd), plain);
  }
  return text;
}

}  // namespace

std::optional<TableRow> split_row(std::string_view line, char separator) {
  TableRow row(1);
  bool in_quotes = false;
  const auto has_begun = [&] { return row.back().is_quoted || !row.back().text.empty(); };
  for (const char letter : with_plain_characters(line)) {
    const bool is_blank = letter == ' ' || letter == '\t';
    if (letter == '"' && (row.back().is_quoted || !has_begun())) {
      in_quotes = !in_quotes;
      row.back().is_quoted = true;
    } else if (!in_quotes && (separator == ' ' ? is_blank && has_begun() : letter == separator)) {
      row.emplace_back();
    } else if (!is_blank || !row.back().text.empty()) {
      row.back().text += letter;
    }
  }
  if (in_quotes) return std::nullopt;
  if (separator == ' ' && !has_begun()) row.pop_back();
  for (Cell& cell : row) cell.text.erase(cell.text.find_last_not_of(" \t") + 1);
  return row;
}

std::size_t filled_size(const TableRow& row) {
  std::size_t size = row.size();
  while (size > 0 && row[size - 1].text.empty()) --size;
  return size;
}

}  // namespace texdec::sim
