#pragma once

#include <filesystem>
#include <string>

namespace texdec::golden {

/// A text file as UTF-8, whether it has a byte-order mark or is UTF-16. Throws Error.
std::string read_text_file(const std::filesystem::path& path);

bool is_utf16_file(const std::filesystem::path& path);

}  // namespace texdec::golden
