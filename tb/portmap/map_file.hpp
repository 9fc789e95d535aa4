// Port maps as TOML.
#pragma once

#include <filesystem>

#include "tb/portmap/port_map.hpp"

namespace texdec::tb {

inline constexpr int kMapVersion = 1;

/// Throws golden::Error, which names the line and the cause.
PortMap read_map(const std::filesystem::path& file, const Ports& ports);
PortMap parse_map(const std::string& text, const std::string& file, const Ports& ports);

/// What parse_map() takes. It may be of an interface that is not whole.
std::string map_text(const Interface& interface);

}  // namespace texdec::tb
