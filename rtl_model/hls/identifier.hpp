#pragma once

#include <string_view>

namespace texdec::hls {

bool is_keyword(std::string_view name);

/// Throws std::invalid_argument unless `name` is a plain Verilog identifier and no keyword.
void check_identifier(std::string_view name);

}  // namespace texdec::hls
