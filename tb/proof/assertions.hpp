// A design's own assertions. A proof does not check them, and says so.
#pragma once

#include "tb/design/sources.hpp"

namespace texdec::tb {

/// "FILE:LINE" of each assertion in the modules that the design uses.
std::vector<std::string> assertion_places(const Design& design);

/// With a constant in the place of each property. A synthesiser ignores them all, but Yosys refuses
/// most of their forms.
std::string without_assertions(const std::string& verilog);

}  // namespace texdec::tb
