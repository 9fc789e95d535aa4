// Reads a text file line by line, in constant memory.
#pragma once

#include <cstdint>
#include <filesystem>
#include <fstream>
#include <optional>
#include <string>

namespace texdec::golden {

/// A text file of any length, a line at a time: in UTF-8 or UTF-16, and with any line ends.
/// Throws Error, which names the file.
class LineReader {
 public:
  explicit LineReader(std::filesystem::path path);

  /// In UTF-8. Empty at the end.
  std::optional<std::string> next();
  /// Of the last line that was given, from 1.
  [[nodiscard]] std::uint64_t number() const { return number_; }

 private:
  enum class Encoding : std::uint8_t { bytes, little_endian, big_endian };

  /// A byte or a 16-bit unit; negative at the end.
  int next_unit();

  std::filesystem::path path_;
  std::ifstream file_;
  std::string ahead_;  ///< The first bytes, which were read to find the encoding.
  Encoding encoding_ = Encoding::bytes;
  std::uint64_t number_ = 0;
  bool after_return_ = false;
};

}  // namespace texdec::golden
