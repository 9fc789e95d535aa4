// Verilator reads every design, so that all commands see the same sources.
#pragma once

#include "tb/design/design.hpp"
#include "tb/process/process.hpp"

namespace texdec::tb {

std::string require_verilator();

struct Elaboration {
  std::vector<fs::path> files;  ///< All that were read: sources, includes and libraries.
  Words warnings;
};

/// Runs Verilator in `folder`, with its output in made/ there. Throws golden::Error.
Elaboration elaborate(const Design& design, const Words& flags, const fs::path& folder);

/// What `verilator --json-only` writes, which Verilator has from version 5.022. Throws
/// golden::Error.
std::string syntax_tree_json(const Design& design, const fs::path& folder);

/// The text of one source file, with its macros and includes replaced.
struct PlainSource {
  struct Origin {
    std::string file;
    int line;
  };
  fs::path file;
  std::string text{};
  std::vector<Origin> origins{};  ///< Of each line.

  /// "FILE:LINE" in the user's own text, for a line of this one that counts from 1.
  [[nodiscard]] std::string place(std::size_t line) const;
};

/// In order, with the libraries last. `folder` is for Verilator's own files.
std::vector<PlainSource> preprocess(const Design& design, const fs::path& folder);

}  // namespace texdec::tb
