// The RTL that goes under test.
#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <vector>

#include "rtl_model/config/config.hpp"

namespace texdec::tb {

struct VhdlOriginal;

struct Design {
  std::string top;
  std::string text{};  ///< One self-contained file, which `files` may have been turned into.
  std::vector<std::filesystem::path> files{};
  std::vector<std::filesystem::path> libraries{};  ///< Used only for modules that no file has.
  std::vector<std::filesystem::path> folders{};    ///< Searched in order for includes and modules.
  std::vector<std::string> parameters{};           ///< NAME=VALUE.
  std::vector<std::string> options{};  ///< Macros, extensions and languages, in Verilator's words.
  std::shared_ptr<const VhdlOriginal> vhdl{};  ///< Set if `text` is a translation from VHDL.
  bool for_synthesis = false;  ///< Its translate_off regions are dropped. See synthesis_view().

  static Design generated(const model::Config& config);
};

}  // namespace texdec::tb
