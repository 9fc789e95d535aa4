#include "tb/design/source_units.hpp"

#include <algorithm>
#include <set>

#include "golden/io/error.hpp"
#include "golden/io/files.hpp"
#include "golden/io/lower_case.hpp"

namespace texdec::tb {
namespace {

/// Stands for all the text of an IEEE 1735 envelope or of a `protected region.
constexpr std::string_view kEncryptedToken = "`encrypted";

bool is_word_letter(char letter) {
  return std::isalnum(static_cast<unsigned char>(letter)) != 0 || letter == '_' || letter == '$';
}

std::size_t length_through(std::string_view text, std::string_view end, std::size_t from) {
  const std::size_t found = text.find(end, from);
  return found == std::string_view::npos ? text.size() : found + end.size();
}

/// Of the encrypted region that starts `text`, or 0.
std::size_t encrypted_length(std::string_view text) {
  if (text.starts_with("`protected")) return length_through(text, "`endprotected", 1);
  if (text[0] != '`' && !text.starts_with("//")) return 0;
  const std::string_view line = text.substr(0, text.find('\n'));
  const bool is_directive = text[0] == '`' || line.find("pragma") != std::string_view::npos;
  return is_directive && line.find("begin_protected") != std::string_view::npos
             ? length_through(text, "end_protected", 1)
             : 0;
}

std::size_t comment_length(std::string_view text, bool is_vhdl) {
  if (text.starts_with(is_vhdl ? "--" : "//")) return length_through(text, "\n", 0);
  return text.starts_with("/*") ? length_through(text, "*/", 2) : 0;
}

std::size_t token_length(std::string_view text, bool is_vhdl) {
  if (text[0] == '"') {
    std::size_t end = 1;
    for (; end < text.size() && text[end] != '"' && text[end] != '\n'; ++end)
      end += text[end] == '\\' && !is_vhdl ? 1 : 0;
    return std::min(end + 1, text.size());
  }
  const bool is_escaped_name = !is_vhdl && text[0] == '\\';
  if (is_escaped_name) return std::min(text.find_first_of(" \t\r\n"), text.size());
  if (is_vhdl && text.size() > 2 && text[0] == '\'' && text[2] == '\'') return 3;
  if (is_word_letter(text[0]) || text[0] == '`' || (text[0] == '\'' && !is_vhdl)) {
    // A number takes in its base, as in 4'd3, and a VHDL base its digits, as in x"3".
    const bool is_number = std::isdigit(static_cast<unsigned char>(text[0])) != 0;
    std::size_t end = 1;
    while (end < text.size() && (is_word_letter(text[end]) || (is_number && text[end] == '\'')))
      ++end;
    if (is_vhdl && end == 1 && text.substr(1).starts_with('"'))
      end += token_length(text.substr(1), true);
    return end;
  }
  for (const std::string_view sign :
       {"===", "!==", "==", "!=", "/=", "<=", ">=", ":=", "=>", "::"}) {
    if (text.starts_with(sign)) return sign.size();
  }
  return 1;
}

void add_units(const std::filesystem::path& file, std::vector<SourceUnit>& units) {
  const std::string extension = golden::lower_case(file.extension().string());
  const bool is_vhdl = extension == ".vhd" || extension == ".vhdl";
  const Tokens tokens = tokens_of(golden::read_text(file), is_vhdl);
  const std::size_t outside = units.size();
  units.push_back({file, "", {}});
  std::size_t current = outside;
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    const std::string& token = tokens[at];
    if (!is_vhdl && current == outside && at + 2 < tokens.size() &&
        (token == "module" || token == "package" || token == "interface")) {
      const bool has_lifetime = tokens[at + 1] == "automatic" || tokens[at + 1] == "static";
      current = units.size();
      units.push_back({file, tokens[at + (has_lifetime ? 2 : 1)], {}});
    }
    units[current].tokens.push_back(token);
    if (token == "endmodule" || token == "endpackage" || token == "endinterface") current = outside;
  }
}

}  // namespace

std::vector<Lexeme> lexemes_of(std::string_view text, bool is_vhdl) {
  std::vector<Lexeme> lexemes;
  for (std::string_view rest = text; !rest.empty();) {
    Lexeme::Kind kind = Lexeme::Kind::token;
    std::size_t length = 1;
    // In VHDL's T'('1'), the first tick opens no character literal.
    const bool qualifies = rest.starts_with("'(") && rest.size() < text.size() &&
                           is_word_letter(text[text.size() - rest.size() - 1]);
    if (const std::size_t encrypted = encrypted_length(rest); encrypted > 0)
      std::tie(kind, length) = std::pair(Lexeme::Kind::encrypted, encrypted);
    else if (const std::size_t comment = comment_length(rest, is_vhdl); comment > 0)
      std::tie(kind, length) = std::pair(Lexeme::Kind::comment, comment);
    else if (!qualifies)
      length = token_length(rest, is_vhdl);
    if (std::isspace(static_cast<unsigned char>(rest[0])) == 0)
      lexemes.push_back({kind, rest.substr(0, length)});
    rest.remove_prefix(length);
  }
  return lexemes;
}

Tokens tokens_of(const std::string& text, bool is_vhdl) {
  Tokens tokens;
  for (const auto& [kind, letters] : lexemes_of(text, is_vhdl)) {
    if (kind != Lexeme::Kind::comment)
      tokens.emplace_back(kind == Lexeme::Kind::encrypted ? kEncryptedToken : letters);
  }
  return tokens;
}

std::vector<SourceUnit> units_used_by(const std::string& top,
                                      const std::vector<std::filesystem::path>& files) {
  std::vector<SourceUnit> unused;
  for (const std::filesystem::path& file : files) {
    if (std::error_code ignored; std::filesystem::is_regular_file(file, ignored))
      add_units(file, unused);
  }
  std::vector<SourceUnit> used;
  std::set<std::string> mentioned{"", top};
  const auto next = [&] {
    return std::ranges::find_if(
        unused, [&](const SourceUnit& unit) { return mentioned.contains(unit.name); });
  };
  for (auto unit = next(); unit != unused.end(); unit = next()) {
    mentioned.insert(unit->tokens.begin(), unit->tokens.end());
    used.push_back(std::move(*unit));
    unused.erase(unit);
  }
  return used;
}

void refuse_encrypted(const std::string& top, const std::vector<std::filesystem::path>& files,
                      bool even_unused) {
  for (const SourceUnit& unit : units_used_by(top, files)) {
    if ((even_unused || !unit.name.empty()) && std::ranges::count(unit.tokens, kEncryptedToken) > 0)
      golden::fail(
          "{}: this source is encrypted, and only a licensed simulator can read it: give the plain "
          "source, or run the bench of 'texdec vectors' in that simulator",
          unit.file.string());
  }
}

}  // namespace texdec::tb
