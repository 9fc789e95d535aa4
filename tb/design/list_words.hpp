// The words of a simulator's file list, split as Verilator splits them.
#pragma once

#include <filesystem>
#include <optional>
#include <string>

namespace texdec::tb {

class ListWords {
 public:
  /// Throws golden::Error, as every member does, with the list's name and line.
  explicit ListWords(std::filesystem::path list);

  /// With comments dropped, quotes and escapes undone, and variables replaced. A word can be empty.
  std::optional<std::string> next();
  /// What is left of the line, unless it is blank; take_line() then passes it.
  std::string line();
  void take_line();

  [[noreturn]] void refuse(const std::string& problem) const;

 private:
  void skip_blanks();
  [[nodiscard]] bool at_word_end() const;
  std::string variable();

  std::filesystem::path list_;
  std::string text_;
  std::size_t at_ = 0;
};

}  // namespace texdec::tb
