#include "tb/design/list_words.hpp"

#include <algorithm>

#include "golden/io/error.hpp"
#include "golden/io/text_file.hpp"

namespace texdec::tb {

ListWords::ListWords(std::filesystem::path list)
    : list_(std::move(list)), text_(golden::read_text_file(list_)) {}

std::optional<std::string> ListWords::next() {
  skip_blanks();
  if (at_ == text_.size()) return std::nullopt;
  std::string word;
  // An apostrophe quotes only around a string, as in -GNAME='"text"': elsewhere it is a number's.
  char quote = 0;
  while (quote != 0 || !at_word_end()) {
    if (at_ == text_.size() || text_[at_] == '\n') refuse("a quote is not closed");
    const char letter = text_[at_++];
    if (letter == quote)
      quote = 0;
    else if (quote == 0 && (letter == '"' || (letter == '\'' && text_[at_] == '"')))
      quote = letter;
    else if (letter == '\\' && quote != '\'' && at_ < text_.size())
      word += text_[at_++];
    else
      word += letter == '$' && quote != '\'' ? variable() : std::string(1, letter);
  }
  if (text_.compare(at_, 3, "/*.") == 0)
    refuse("a file list has no wildcards: /* starts a comment");
  return word;
}

std::string ListWords::line() {
  skip_blanks();
  std::string rest = text_.substr(at_, text_.find('\n', at_) - at_);
  return rest.erase(rest.find_last_not_of(" \t") + 1);
}

void ListWords::take_line() { at_ += line().size(); }

void ListWords::refuse(const std::string& problem) const {
  const auto line =
      1 + std::count(text_.begin(), text_.begin() + static_cast<std::ptrdiff_t>(at_), '\n');
  golden::fail("{}:{}: {}", list_.string(), line, problem);
}

bool ListWords::at_word_end() const {
  return at_ == text_.size() || std::isspace(static_cast<unsigned char>(text_[at_])) != 0 ||
         text_.compare(at_, 2, "\\\n") == 0 || text_.compare(at_, 2, "/*") == 0;
}

void ListWords::skip_blanks() {
  while (at_ < text_.size()) {
    if (text_[at_] == '#' || text_.compare(at_, 2, "//") == 0) {
      at_ = std::min(text_.find('\n', at_), text_.size());
    } else if (text_.compare(at_, 2, "/*") == 0) {
      const std::size_t end = text_.find("*/", at_ + 2);
      if (end == std::string::npos) refuse("this comment never ends");
      at_ = end + 2;
    } else if (at_word_end()) {
      ++at_;
    } else {
      return;
    }
  }
}

/// $NAME, ${NAME} or $(NAME), after the dollar sign.
std::string ListWords::variable() {
  const char closing = text_[at_] == '{' ? '}' : text_[at_] == '(' ? ')' : '\0';
  if (closing != 0) ++at_;
  std::string name;
  while (std::isalnum(static_cast<unsigned char>(text_[at_])) != 0 || text_[at_] == '_')
    name += text_[at_++];
  if (closing == 0 && name.empty()) return "$";
  if (closing != 0 && text_[at_] != closing)
    refuse(fmt::format("the variable '{}' lacks its '{}'", name, closing));
  if (closing != 0) ++at_;
  const char* value = std::getenv(name.c_str());
  if (value == nullptr) refuse(fmt::format("the environment variable '{}' is not set", name));
  return value;
}

}  // namespace texdec::tb
