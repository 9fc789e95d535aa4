// Escapes text for JUnit files and HTML pages.
#pragma once

#include <string>

#include "golden/io/printable.hpp"

namespace texdec::sim {

/// Any bytes as text that is safe in an element or an attribute of XML and HTML.
inline std::string escape_markup(const std::string& bytes) {
  std::string escaped;
  for (const char letter : golden::printable_lines(bytes)) {
    if (std::string_view("<>&\"'").find(letter) != std::string_view::npos)
      escaped += "&#" + std::to_string(int{letter}) + ";";
    else
      escaped += letter;
  }
  return escaped;
}

}  // namespace texdec::sim
