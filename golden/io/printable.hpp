// Text from files and names, made safe to show.
#pragma once

#include <string>
#include <string_view>

namespace texdec::golden {

/// With control characters, direction marks and bytes that are not UTF-8 spelt out, so that the
/// text cannot steer a terminal. It is then one line.
std::string printable(std::string_view text);

/// The same, but line feeds stay.
std::string printable_lines(std::string_view text);

/// Valid UTF-8 with those characters as JSON's \u escapes; line feeds stay.
std::string printable_json(std::string_view text);

}  // namespace texdec::golden
