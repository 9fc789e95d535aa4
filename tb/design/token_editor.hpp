// Source text as tokens, with edits that leave every token on its own line.
#pragma once

#include <map>
#include <string>
#include <vector>

namespace texdec::tb {

/// Tokens are named by their numbers. Any number that is out of range gives an empty token, so a
/// scan may look ahead and behind with no check. Ranges exclude their `end`.
class TokenEditor {
 public:
  TokenEditor(std::string text, bool is_vhdl);

  [[nodiscard]] std::size_t size() const { return tokens_.size(); }
  /// In lower case for VHDL.
  [[nodiscard]] const std::string& operator[](std::size_t at) const;
  [[nodiscard]] bool is(std::size_t at, std::initializer_list<std::string_view> words) const;
  [[nodiscard]] bool is_name(std::size_t at) const;
  /// It counts from 1.
  [[nodiscard]] std::size_t line(std::size_t at) const { return tokens_.at(at).line; }
  /// The token after this one, or after the bracket that closes it.
  [[nodiscard]] std::size_t after(std::size_t at) const;
  /// The first of `words` that is in no bracket, or `end`.
  [[nodiscard]] std::size_t find(std::size_t first, std::size_t end,
                                 std::initializer_list<std::string_view> words) const;
  /// The unedited tokens on one line, with no comments.
  [[nodiscard]] std::string copy(std::size_t first, std::size_t end) const;

  /// An outer range must be wrapped before those inside it.
  void wrap(std::size_t first, std::size_t end, const std::string& before,
            const std::string& behind);
  void replace(std::size_t first, std::size_t end, const std::string& text);
  [[nodiscard]] std::string edited() const;

 private:
  struct Token {
    std::string word;
    std::size_t offset, line, after;
  };
  struct Edit {
    std::string before, behind;
    bool is_erased = false;
  };

  std::string text_;
  std::vector<Token> tokens_;
  std::map<std::size_t, Edit> edits_;
};

/// The token after the Verilog statement that starts at `first`.
std::size_t after_statement(const TokenEditor& tokens, std::size_t first);

}  // namespace texdec::tb
