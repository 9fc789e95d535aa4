// The hash that names cache entries and identifies a run.
#pragma once

#include <string>
#include <string_view>

#include "golden/io/bytes.hpp"

namespace texdec::tb {

/// In hexadecimal.
std::string sha256(std::string_view text);
std::string sha256(golden::ByteView bytes);

}  // namespace texdec::tb
