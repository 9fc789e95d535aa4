// Reads and writes DDS files.
#pragma once

#include "golden/container/texture.hpp"

namespace texdec::golden {

inline constexpr std::string_view kDdsMagic = "DDS ";

Texture parse_dds(Bytes file);

/// For a 2D texture with its levels.
Bytes serialise_dds(const Texture& texture);

}  // namespace texdec::golden
