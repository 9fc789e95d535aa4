// The RTL that goes under test.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "cores/config.hpp"

namespace texdec::tb {

struct Design {
  std::string top;
  std::string text{};  ///< One self-contained file; or else the fields below.
  std::vector<std::filesystem::path> files{}, include_folders{}, library_folders{};
  std::vector<std::string> defines{}, parameters{}, library_extensions{};  ///< NAME or NAME=VALUE.

  static Design generated(const model::Config& config);

  /// Adds what a simulator's -f file lists. Throws golden::Error, which names the line.
  void add_file_list(const std::filesystem::path& list, int depth = 0);
};

}  // namespace texdec::tb
