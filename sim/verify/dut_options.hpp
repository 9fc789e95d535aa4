// The options that describe a user's own design.
#pragma once

#include "cli/arguments.hpp"
#include "rtl/design.hpp"

namespace texdec::sim {

class DutOptions {
 public:
  void declare(Arguments& arguments);

  /// Empty if none was given. Throws golden::Error if the options are not whole.
  [[nodiscard]] std::optional<tb::Design> design() const;
  [[nodiscard]] const std::vector<std::string>& plusargs() const { return plusargs_; }
  /// The options again, for a command line.
  [[nodiscard]] std::string flags() const;

 private:
  std::string top_;
  std::vector<std::string> files_, lists_, include_folders_, defines_, parameters_, plusargs_;
};

}  // namespace texdec::sim
