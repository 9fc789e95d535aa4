#pragma once

#include <string>

#include "rtl_model/config/config.hpp"

namespace texdec::tb {

/// Throws golden::Error unless the Verilated class in `header` has exactly the contract's inputs,
/// and all its outputs, at their widths.
void check_ports(const std::string& header, const std::string& top, const model::Config& config);

}  // namespace texdec::tb
