// How the lines of an explanation are set.
#pragma once

#include <fmt/format.h>

#include <array>

namespace texdec::golden {

inline constexpr std::array kChannelNames{"red", "green", "blue", "alpha"};

/// Rows of cells in columns of one width, under a label.
template <class Cell>
std::string table(std::string_view label, std::size_t rows, std::size_t columns, Cell cell) {
  std::size_t width = 0;
  for (std::size_t i = 0; i < rows * columns; ++i) width = std::max(width, cell(i).size());
  std::string text;
  for (std::size_t row = 0; row < rows; ++row) {
    std::string line = fmt::format("  {:11}", row == 0 ? label : "");
    for (std::size_t column = 0; column < columns; ++column)
      line += fmt::format("{:{}}", cell(row * columns + column), width + (width > 2 ? 3 : 1));
    text += line.erase(line.find_last_not_of(' ') + 1) + "\n";
  }
  return text;
}

template <class Number>
std::string grid(std::string_view label, Number number) {
  return table(label, 4, 4, [&](std::size_t texel) { return std::to_string(number(texel)); });
}

inline std::string line(std::string_view label, const std::string& text) {
  return fmt::format("  {:11}{}\n", label, text);
}

}  // namespace texdec::golden
