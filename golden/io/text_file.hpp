// Reads a text file in any of the encodings that editors write.
#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "golden/io/bytes.hpp"

namespace texdec::golden {

/// The bytes as UTF-8 text with no byte-order mark and no carriage return. UTF-16 and UTF-32 are
/// converted; bytes of a legacy code page stay. Empty if this cannot be text.
std::optional<std::string> as_text(ByteView bytes);

/// A whole file through as_text(). Throws Error, which names the file.
std::string read_text_file(const std::filesystem::path& path);

bool is_utf16_file(const std::filesystem::path& path);

}  // namespace texdec::golden
