// The sampler's register map, for people and for C.
#pragma once

#include <string>

namespace texdec::sim {

/// Markdown tables.
std::string register_tables();
/// Its names start with the module's.
std::string register_header(const std::string& module);

}  // namespace texdec::sim
