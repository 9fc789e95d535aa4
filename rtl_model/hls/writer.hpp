#pragma once

#include "hls/language.hpp"
#include "hls/netlist.hpp"

namespace texdec::hls {

struct ModuleStyle {
  std::string name;
  std::vector<std::string> header{};  ///< Comment lines.
  Language language = Language::system_verilog;
};

/// One self-contained file: the module, and then its submodules NAME_SUBMODULE. All flip-flops take
/// the rising edge of the netlist's first input.
std::string write_module(Netlist& net, const ModuleStyle& style);

}  // namespace texdec::hls
