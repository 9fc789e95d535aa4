// Reads KTX 1 files.
#pragma once

#include "golden/container/texture.hpp"

namespace texdec::golden {

inline constexpr std::string_view kKtx1Magic = "\xABKTX 11\xBB\r\n\x1A\n";

Texture parse_ktx1(Bytes file);

}  // namespace texdec::golden
