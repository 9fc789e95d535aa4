// Reads and writes KTX 2 files.
#pragma once

#include "golden/container/texture.hpp"

namespace texdec::golden {

inline constexpr std::string_view kKtx2Magic = "\xABKTX 20\xBB\r\n\x1A\n";

Texture parse_ktx2(Bytes file);

/// For a 2D texture with its levels.
Bytes serialise_ktx2(const Texture& texture);

}  // namespace texdec::golden
