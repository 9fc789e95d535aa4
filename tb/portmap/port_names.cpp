#include "tb/portmap/port_names.hpp"

#include <algorithm>
#include <cctype>

namespace texdec::tb {

std::vector<std::string> name_words(std::string_view name) {
  std::vector<std::string> words;
  unsigned char before = '_';
  for (const char each : name) {
    const auto letter = static_cast<unsigned char>(each);
    if (std::isalnum(letter) != 0) {
      if (std::isalnum(before) == 0 || (std::isdigit(letter) != 0) != (std::isdigit(before) != 0) ||
          (std::isupper(letter) != 0 && std::islower(before) != 0))
        words.emplace_back();
      words.back() += static_cast<char>(std::tolower(letter));
    }
    before = letter;
  }
  return words;
}

bool has_word(std::string_view name, std::string_view list) {
  const std::string padded = " " + std::string(list) + " ";
  return std::ranges::any_of(name_words(name), [&](const std::string& word) {
    return padded.find(" " + word + " ") != std::string::npos;
  });
}

bool sounds_active_low(std::string_view name) {
  return has_word(
      name,
      "n ni no b l rstn resetn aresetn arstn srstn hresetn presetn rstb resetb nrst nreset clrn");
}

bool comes_before(std::string_view first, std::string_view second) {
  const auto key = [](std::string_view name) {
    std::vector<std::string> words = name_words(name);
    for (std::string& word : words) {
      if (std::isdigit(static_cast<unsigned char>(word[0])) != 0)
        word.insert(0, 8 - std::min<std::size_t>(word.size(), 8), '0');
      if (has_word(word, "lo low lower lsb lsw first alpha")) word = "!";
    }
    return words;
  };
  return key(first) < key(second);
}

}  // namespace texdec::tb
