#include "tb/design/token_editor.hpp"

#include <algorithm>

#include "golden/io/lower_case.hpp"
#include "tb/design/source_units.hpp"

namespace texdec::tb {

TokenEditor::TokenEditor(std::string text, bool is_vhdl) : text_(std::move(text)) {
  std::vector<std::size_t> open;
  std::size_t line = 1;
  const char* counted = text_.data();
  for (const auto& [kind, letters] : lexemes_of(text_, is_vhdl)) {
    if (kind != Lexeme::Kind::token) continue;
    line += static_cast<std::size_t>(std::count(counted, letters.data(), '\n'));
    counted = letters.data();
    const std::string word(letters);
    tokens_.push_back({is_vhdl ? golden::lower_case(word) : word,
                       static_cast<std::size_t>(counted - text_.data()), line, size() + 1});
    if (is(size() - 1, {"(", "[", "{"})) open.push_back(size() - 1);
    if (is(size() - 1, {")", "]", "}"}) && !open.empty()) {
      tokens_[open.back()].after = size();
      open.pop_back();
    }
  }
}

const std::string& TokenEditor::operator[](std::size_t at) const {
  static const std::string kNone;
  return at < size() ? tokens_[at].word : kNone;
}

bool TokenEditor::is(std::size_t at, std::initializer_list<std::string_view> words) const {
  return std::ranges::find(words, (*this)[at]) != words.end();
}

bool TokenEditor::is_name(std::size_t at) const {
  const char first = (*this)[at][0];
  return std::isalpha(static_cast<unsigned char>(first)) != 0 || first == '_' || first == '\\';
}

std::size_t TokenEditor::after(std::size_t at) const {
  return at < size() ? tokens_[at].after : size();
}

std::size_t TokenEditor::find(std::size_t first, std::size_t end,
                              std::initializer_list<std::string_view> words) const {
  while (first < std::min(end, size()) && !is(first, words)) first = after(first);
  return std::min(first, end);
}

std::string TokenEditor::copy(std::size_t first, std::size_t end) const {
  std::string text;
  for (std::size_t at = first; at < std::min(end, size()); ++at) {
    const Token& token = tokens_[at];
    if (at > first && tokens_[at - 1].offset + tokens_[at - 1].word.size() < token.offset)
      text += ' ';
    text.append(text_, token.offset, token.word.size());
  }
  // White space ends an escaped name.
  return (*this)[end - 1].starts_with('\\') ? text + ' ' : text;
}

void TokenEditor::wrap(std::size_t first, std::size_t end, const std::string& before,
                       const std::string& behind) {
  if (first >= end || end > size()) return;
  edits_[first].before += before;
  edits_[end - 1].behind.insert(0, " " + behind);
}

void TokenEditor::replace(std::size_t first, std::size_t end, const std::string& text) {
  if (first >= std::min(end, size())) return;
  edits_[first].before += text;
  for (std::size_t at = first; at < std::min(end, size()); ++at) edits_[at].is_erased = true;
}

std::string TokenEditor::edited() const {
  std::string text;
  std::size_t done = 0;
  for (const auto& [at, edit] : edits_) {
    const Token& token = tokens_[at];
    text.append(text_, done, token.offset - done);
    text += edit.before;
    if (!edit.is_erased) text.append(text_, token.offset, token.word.size());
    text += edit.behind;
    done = token.offset + token.word.size();
  }
  return text.append(text_, done);
}

std::size_t after_statement(const TokenEditor& tokens, std::size_t first) {
  while (tokens.is(first, {"unique", "unique0", "priority"})) ++first;
  if (tokens.is(first, {"if", "for", "foreach", "while", "repeat", "@"})) {
    const std::size_t end = after_statement(tokens, tokens.after(first + 1));
    return tokens[first] == "if" && tokens[end] == "else" ? after_statement(tokens, end + 1) : end;
  }
  if (!tokens.is(first, {"begin", "case", "casex", "casez"}))
    return std::min(tokens.find(first, tokens.size(), {";"}) + 1, tokens.size());
  int depth = 0;
  std::size_t at = first;
  do {
    depth += tokens.is(at, {"begin", "case", "casex", "casez"}) ? 1 : 0;
    depth -= tokens.is(at, {"end", "endcase"}) ? 1 : 0;
  } while (++at < tokens.size() && depth > 0);
  return tokens[at] == ":" ? at + 2 : at;
}

}  // namespace texdec::tb
