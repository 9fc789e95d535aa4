// The options that describe a user's own design.
#pragma once

#include "sim/cli/arguments.hpp"
#include "tb/design/file_list.hpp"

namespace texdec::sim {

class DutOptions {
 public:
  /// `purpose` says what the command does with such a design.
  void declare(Arguments& arguments, const std::string& purpose);

  /// Empty if none was given. Throws golden::Error if the options are not whole.
  [[nodiscard]] std::optional<tb::Design> design() const;
  [[nodiscard]] const std::vector<std::string>& plusargs() const { return plusargs_; }
  /// The options again, for a command line.
  [[nodiscard]] std::string flags() const;

 private:
  std::string top_;
  std::vector<std::pair<std::string, tb::ListPaths>> lists_;
  std::vector<std::string> files_, include_folders_, defines_, parameters_, plusargs_;
};

}  // namespace texdec::sim
