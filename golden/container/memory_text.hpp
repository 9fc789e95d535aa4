// The text of $readmemh and $writememh.
#pragma once

#include <string>
#include <vector>

#include "golden/io/files.hpp"

namespace texdec::golden {

/// Whether, outside its comments, this is made of the characters of plain text.
bool looks_like_memory_text(std::string_view text);

/// The memory's bytes from its lowest address on, each word with its low byte first. A word is as
/// wide as its digits say, or else is one of the `blocks` blocks. Throws Error, with the line.
Bytes parse_memory_text(std::string_view text, std::size_t block_bytes, std::uint64_t blocks,
                        std::vector<std::string>& warnings);

}  // namespace texdec::golden
