// A user's source text as tokens, for the few facts that Verilator's output does not keep.
#pragma once

#include "tb/design/design.hpp"

namespace texdec::tb {

struct Lexeme {
  enum class Kind : std::uint8_t { token, comment, encrypted };
  Kind kind;
  std::string_view text;  ///< A part of the source text.
};

/// All of the text but its white space.
std::vector<Lexeme> lexemes_of(std::string_view text, bool is_vhdl);

/// Names, numbers, literals, `directives and operators, with no comments.
using Tokens = std::vector<std::string>;

Tokens tokens_of(const std::string& text, bool is_vhdl);

/// A module, package or interface; or, with no name, the text of a file outside those. A VHDL file
/// is one unit with no name.
struct SourceUnit {
  std::filesystem::path file;
  std::string name;
  Tokens tokens;
};

/// The units that `top` mentions, directly or through others, and all those with no name. It
/// passes over a file that it cannot read. The text is not preprocessed.
std::vector<SourceUnit> units_used_by(const std::string& top,
                                      const std::vector<std::filesystem::path>& files);

/// Throws golden::Error, which names the file, if part of a unit that `top` uses is encrypted. With
/// `even_unused` any encrypted text counts, since it may hold a module that was not found.
void refuse_encrypted(const std::string& top, const std::vector<std::filesystem::path>& files,
                      bool even_unused);

}  // namespace texdec::tb
