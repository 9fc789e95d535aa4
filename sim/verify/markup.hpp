#pragma once

#include <string>

#include "cli/json.hpp"

namespace texdec::sim {

/// Any bytes as text that is safe in an element or an attribute of XML and HTML.
inline std::string escape_markup(const std::string& bytes) {
  // The way through JSON replaces what is not UTF-8.
  const std::string text = Json::parse(json_text(bytes));
  std::string escaped;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char letter = text[at];
    const bool non_character =
        text.compare(at, 3, "\xEF\xBF\xBE") == 0 || text.compare(at, 3, "\xEF\xBF\xBF") == 0;
    if (non_character) at += 2;
    if (non_character || (static_cast<unsigned char>(letter) < ' ' && letter != '\n'))
      escaped += "\xEF\xBF\xBD";
    else if (std::string_view("<>&\"'").find(letter) != std::string_view::npos)
      escaped += "&#" + std::to_string(int{letter}) + ";";
    else
      escaped += letter;
  }
  return escaped;
}

}  // namespace texdec::sim
