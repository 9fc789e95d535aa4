#pragma once

#include <string_view>

#include "hls/language.hpp"
#include "hls/netlist.hpp"

namespace texdec::hls {

/// Where this Verilog macro is defined, a read of block RAM that collides with a write returns the
/// macro's value in every bit. Simulations and proofs define it as 1'bx, and synthesis does not.
inline constexpr std::string_view kRamCollisionMacro = "TEXDEC_RAM_COLLISION";

struct ModuleStyle {
  std::string name;
  std::vector<std::string> header{};  ///< Comment lines.
  Language language = Language::system_verilog;
};

/// One self-contained file: the module, and then its submodules NAME_SUBMODULE. All flip-flops take
/// the rising edge of the netlist's first input.
std::string write_module(Netlist& net, const ModuleStyle& style);

}  // namespace texdec::hls
