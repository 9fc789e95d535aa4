#include "golden/container/memory_text.hpp"

#include <charconv>

#include <algorithm>

#include "golden/io/error.hpp"

namespace texdec::golden {
namespace memory_text {

constexpr std::string_view kBlanks = " \t\n\f\v";

/// Calls visit(word, line) for each run of characters between blanks and comments. Returns the line
/// of a comment that never ends, or 0.
template <class Visit>
std::size_t for_each_word(std::string_view rest, Visit visit) {
  for (std::size_t line = 1; !rest.empty();) {
    std::size_t length = 1;
    if (rest.starts_with("//")) {
      length = rest.find('\n');
    } else if (rest.starts_with("/*")) {
      if ((length = rest.find("*/", 2)) == std::string_view::npos) return line;
      length += 2;
    } else if (kBlanks.find(rest[0]) == std::string_view::npos) {
      length = rest.find_first_of(" \t\n\f\v/", 1);
      visit(rest.substr(0, length), line);
    }
    const std::string_view taken = rest.substr(0, length);
    line += static_cast<std::size_t>(std::ranges::count(taken, '\n'));
    rest.remove_prefix(taken.size());
  }
  return 0;
}

struct Word {
  std::uint64_t address;
  std::string digits;
  std::size_t line;
};

std::string digits_of(std::string_view word, std::size_t line) {
  std::string digits(word.substr(word[0] == '@' ? 1 : 0));
  std::erase(digits, '_');
  if (!digits.empty() && digits.find_first_not_of("0123456789abcdefABCDEF") == std::string::npos)
    return digits;
  if (word.starts_with("0x") && word.find_first_of("xXzZ", 2) == std::string_view::npos)
    fail("line {}: '{:.40}' starts with 0x, which $readmemh does not take", line, word);
  if (!digits.empty() &&
      digits.find_first_not_of("0123456789abcdefABCDEFxXzZ") == std::string::npos)
    fail("line {}: '{:.40}' has bits that are X or Z", line, word);
  fail("line {}: '{:.40}' is not a hexadecimal word", line, word);
}

/// In the order of their addresses. A later word replaces an earlier one.
std::vector<Word> read_words(std::string_view text) {
  std::vector<Word> words;
  std::uint64_t address = 0;
  const std::size_t open_comment =
      for_each_word(text, [&](std::string_view word, std::size_t line) {
        std::string digits = digits_of(word, line);
        if (word[0] != '@')
          words.push_back({address++, std::move(digits), line});
        else if (std::from_chars(digits.data(), digits.data() + digits.size(), address, 16).ec !=
                 std::errc())
          fail("line {}: the address '{:.40}' is too large", line, word);
      });
  if (open_comment != 0) fail("line {}: this comment never ends", open_comment);
  if (words.empty()) fail("this text holds no hexadecimal word");
  std::reverse(words.begin(), words.end());
  std::stable_sort(words.begin(), words.end(),
                   [](const Word& a, const Word& b) { return a.address < b.address; });
  words.erase(std::unique(words.begin(), words.end(),
                          [](const Word& a, const Word& b) { return a.address == b.address; }),
              words.end());
  for (std::size_t at = 1; at < words.size(); ++at) {
    if (words[at].address != words[at - 1].address + 1)
      fail("line {}: the words from @{:x} to @{:x} are missing", words[at].line,
           words[at - 1].address + 1, words[at].address - 1);
  }
  return words;
}

std::size_t word_bytes(const std::vector<Word>& words, std::size_t block_bytes,
                       std::uint64_t blocks, std::vector<std::string>& warnings) {
  std::size_t digits = 0;
  std::size_t significant = 0;
  for (const Word& word : words) {
    digits = std::max(digits, word.digits.size());
    significant =
        std::max(significant, word.digits.size() -
                                  std::min(word.digits.find_first_not_of('0'), word.digits.size()));
  }
  const auto shorter =
      std::ranges::find_if(words, [&](const Word& word) { return word.digits.size() != digits; });
  if (words.size() == blocks && significant <= 2 * block_bytes) {
    if (digits <= block_bytes && shorter == words.end())
      warnings.push_back(
          fmt::format("each word has only {} digits, and is taken for a whole block", digits));
    return block_bytes;
  }
  if (shorter != words.end() && (digits <= block_bytes || digits > 2 * block_bytes))
    fail("line {}: this word has {} digits and another has {}, so their width is not known",
         shorter->line, shorter->digits.size(), digits);
  if (shorter != words.end()) return block_bytes;
  if (digits % 2 != 0 || !std::has_single_bit(digits / 2))
    fail("line {}: words of {} digits are neither whole blocks nor even parts of one",
         words[0].line, digits);
  return digits / 2;
}

}  // namespace memory_text

bool looks_like_memory_text(std::string_view text) {
  std::size_t plain = 0;
  std::size_t other = 0;
  const std::size_t open_comment =
      memory_text::for_each_word(text, [&](std::string_view word, std::size_t /*line*/) {
        for (const char letter : word) ++(letter > ' ' && letter <= '~' ? plain : other);
      });
  const bool has_comment = open_comment != 0 || text.starts_with("//");
  const bool has_controls = std::ranges::any_of(text, [](char letter) {
    return static_cast<unsigned char>(letter) < ' ' &&
           memory_text::kBlanks.find(letter) == std::string_view::npos;
  });
  return !has_controls && (plain > 0 || has_comment) && 4 * other <= plain;
}

Bytes parse_memory_text(std::string_view text, std::size_t block_bytes, std::uint64_t blocks,
                        std::vector<std::string>& warnings) {
  using namespace memory_text;
  const std::vector<Word> words = read_words(text);
  const std::size_t width = word_bytes(words, block_bytes, blocks, warnings);
  Bytes bytes(width * words.size());
  for (std::size_t number = 0; number < words.size(); ++number) {
    const std::string& digits = words[number].digits;
    for (std::size_t byte = 0; byte < width && 2 * byte < digits.size(); ++byte) {
      const char* end = digits.data() + digits.size() - 2 * byte;
      std::from_chars(end - std::min<std::ptrdiff_t>(2, end - digits.data()), end,
                      bytes[number * width + byte], 16);
    }
  }
  return bytes;
}

}  // namespace texdec::golden
