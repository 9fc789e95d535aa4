// The two files that are a 16-byte header and one image: ARM's .astc and Ericsson's .pkm.
#pragma once

#include "golden/container/texture.hpp"

namespace texdec::golden {

inline constexpr std::string_view kAstcMagic = "\x13\xAB\xA1\x5C", kPkmMagic = "PKM ";

/// The file does not say how it is meant, so it is taken for linear LDR.
Texture parse_astc(Bytes file);
Texture parse_pkm(Bytes file);

}  // namespace texdec::golden
