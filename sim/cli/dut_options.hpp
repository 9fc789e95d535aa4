// The options that describe a user's own design.
#pragma once

#include "sim/cli/arguments.hpp"
#include "tb/design/file_list.hpp"

namespace texdec::sim {

class DutOptions {
 public:
  /// `purpose` says what the command does with such a design. Only one that drives it takes a map.
  void declare(Arguments& arguments, const std::string& purpose, bool drives_it = true);

  /// Empty if none was given. Throws golden::Error if the options are not whole.
  [[nodiscard]] std::optional<tb::Design> design() const;
  [[nodiscard]] const std::vector<std::string>& plusargs() const { return plusargs_; }
  [[nodiscard]] const std::string& map_file() const { return map_file_; }
  /// The options again, for a command line.
  [[nodiscard]] std::string flags() const;

 private:
  std::string top_, map_file_;
  std::vector<std::pair<std::string, tb::ListPaths>> lists_;
  std::vector<std::string> files_, include_folders_, defines_, parameters_, plusargs_;
};

}  // namespace texdec::sim
