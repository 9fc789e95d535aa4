#pragma once

#include <cstdint>

namespace texdec::hls {

enum class Language : std::uint8_t { system_verilog, verilog_2005 };

}  // namespace texdec::hls
