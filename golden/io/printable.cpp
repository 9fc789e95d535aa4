#include "golden/io/printable.hpp"

#include <fmt/core.h>

#include <array>
#include <bit>

namespace texdec::golden {
namespace {

struct Character {
  unsigned code;
  std::size_t bytes;
  bool valid = true;
};

Character first_character(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  const auto bytes = static_cast<std::size_t>(std::countl_one(lead));
  if (bytes == 0) return {lead, 1};
  const Character stray{lead, 1, false};
  if (bytes == 1 || bytes > 4 || bytes > text.size()) return stray;
  unsigned code = lead & 0x7FU >> bytes;
  for (const char letter : text.substr(1, bytes - 1)) {
    if ((letter & 0xC0) != 0x80) return stray;
    code = code << 6 | (static_cast<unsigned char>(letter) & 0x3FU);
  }
  constexpr std::array kLeast{0x80U, 0x800U, 0x10000U};
  if (code < kLeast[bytes - 2] || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF))
    return stray;
  return {code, bytes};
}

bool steers(unsigned code) {
  return code < 0x20 || (code >= 0x7F && code <= 0x9F) || (code >= 0x2028 && code <= 0x202E) ||
         (code >= 0x2066 && code <= 0x2069) || code == 0xFFFE || code == 0xFFFF;
}

std::string spelt_out(std::string_view text, bool keeps_lines, bool as_json) {
  std::string shown;
  while (!text.empty()) {
    const auto [code, bytes, valid] = first_character(text);
    if (valid && (!steers(code) || (keeps_lines && code == '\n')))
      shown += text.substr(0, bytes);
    else
      shown +=
          bytes == 1 && !as_json ? fmt::format("\\x{:02x}", code) : fmt::format("\\u{:04x}", code);
    text.remove_prefix(bytes);
  }
  return shown;
}

}  // namespace

std::string printable(std::string_view text) { return spelt_out(text, false, false); }
std::string printable_lines(std::string_view text) { return spelt_out(text, true, false); }
std::string printable_json(std::string_view text) { return spelt_out(text, true, true); }

}  // namespace texdec::golden
