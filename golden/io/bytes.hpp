// The types for a buffer of bytes and a view of one.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace texdec::golden {

using Bytes = std::vector<std::uint8_t>;
using ByteView = std::span<const std::uint8_t>;

}  // namespace texdec::golden
