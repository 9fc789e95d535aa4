#include "golden/container/key_values.hpp"

namespace texdec::golden {
namespace key_values {

/// KTX 1 writes "S=r,T=d", and KTX2 "rd". The third axis does not change a 2D picture.
bool take_orientation(std::string letters, Presentation& presentation) {
  for (const std::string_view axis : {"s=", "t=", "r="}) {
    if (const std::size_t at = letters.find(axis); at != std::string::npos) letters.erase(at, 2);
  }
  std::erase_if(letters, [](char letter) { return letter == ',' || letter == ' '; });
  if (letters.size() == 1) letters += 'd';
  if (letters.empty() || letters.size() > 3 || (letters[0] != 'r' && letters[0] != 'l') ||
      (letters[1] != 'd' && letters[1] != 'u'))
    return false;
  presentation.right_to_left = letters[0] == 'l';
  presentation.bottom_up = letters[1] == 'u';
  return true;
}

/// It applies to what the format itself shows.
bool take_swizzle(const std::string& letters, Presentation& presentation) {
  if (letters.size() != 4 || letters.find_first_not_of("rgba01") != std::string::npos) return false;
  Presentation more{.swizzle = letters};
  for (std::size_t shown = 0; shown < 4; ++shown) {
    if (more.source_of(shown) < 4)
      more.swizzle[shown] = presentation.swizzle[more.source_of(shown)];
  }
  presentation.swizzle = more.swizzle;
  return true;
}

}  // namespace key_values

void read_key_values(const HeaderFields& header, std::uint64_t offset, std::uint64_t size,
                     Texture& texture) {
  using namespace key_values;
  for (const std::uint64_t end = offset + size; offset + 4 < end;) {
    const std::uint64_t length = header.bytes_from(offset) < 4 ? size : header.u32(offset);
    if (offset + 4 + length > end || header.bytes_from(offset + 4) < length) {
      texture.warnings.emplace_back(
          "its key/value data is damaged: an orientation or a swizzle there may be lost");
      return;
    }
    const std::string entry(header.text(offset + 4, std::min<std::uint64_t>(length, 64)));
    const std::string key = entry.substr(0, entry.find('\0'));
    const std::string value = entry.c_str() + std::min(key.size() + 1, entry.size());
    if ((lower_case(key) == "ktxorientation" &&
         !take_orientation(lower_case(value), texture.presentation)) ||
        (lower_case(key) == "ktxswizzle" && !take_swizzle(lower_case(value), texture.presentation)))
      texture.warnings.push_back(
          fmt::format("its {} '{}' makes no sense, and is ignored", key, value));
    offset += 4 + (length + 3) / 4 * 4;
  }
}

Bytes key_value(std::string_view key, std::string_view value) {
  const std::string text = fmt::format("{}{}{}{}", key, '\0', value, '\0');
  Bytes entry;
  put_field(entry, 0, static_cast<std::uint32_t>(text.size()));
  entry.resize(4 + (text.size() + 3) / 4 * 4);
  std::memcpy(&entry[4], text.data(), text.size());
  return entry;
}

}  // namespace texdec::golden
