#pragma once

#include "golden/io/line_reader.hpp"
#include "golden/sampler/sampler.hpp"

namespace texdec::sim {

/// A table of points, read a line at a time. Its header names the columns, in any order and case.
/// Commas, semicolons or tabs part them; with the last two, a number may have a decimal comma.
/// Every member throws golden::Error, which names the file and the line.
class PointsFile {
 public:
  explicit PointsFile(const std::string& path);

  [[nodiscard]] bool has_gradients() const { return has_gradients_; }
  std::optional<golden::SamplePoint> next();

 private:
  /// The next line's cells, past any lines with none. Empty at the end.
  std::vector<std::string> next_cells();
  [[nodiscard]] std::vector<std::string> cells_of(const std::string& line) const;
  [[noreturn]] void refuse(const std::string& problem) const;

  std::string path_;
  golden::LineReader lines_;
  char separator_ = 0;
  std::vector<std::size_t> columns_;  ///< What each one holds, as a place among the names.
  bool has_gradients_ = false;
};

}  // namespace texdec::sim
