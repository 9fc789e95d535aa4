#include "tb/design/translate_off.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <utility>

#include "golden/io/files.hpp"
#include "golden/io/lower_case.hpp"
#include "tb/design/source_units.hpp"
#include "tb/process/pattern.hpp"

namespace texdec::tb {
namespace {

/// `part` is a view of `text`, of which `copy` is a copy.
void blank_out(std::string& copy, const std::string& text, std::string_view part) {
  const auto first = copy.begin() + (part.data() - text.data());
  std::replace_if(
      first, first + std::ssize(part), [](char letter) { return letter != '\n'; }, ' ');
}

/// Calls visit(lexeme, is_pragma) for the pragmas and for all that is between them.
template <class Visit>
void for_each_hidden(const std::string& text, bool is_vhdl, Visit visit) {
  bool is_off = false;
  for (const auto& [kind, letters] : lexemes_of(text, is_vhdl)) {
    const Pragma pragma = kind == Lexeme::Kind::comment ? pragma_of(letters) : Pragma::none;
    if (pragma != Pragma::none) is_off = pragma == Pragma::translate_off;
    if (is_off || pragma != Pragma::none) visit(letters, pragma != Pragma::none);
  }
}

/// From the start of `rest` to the end of its last continued line.
std::string_view continued_line(std::string_view rest) {
  std::size_t end = rest.find('\n');
  while (end != std::string_view::npos &&
         (rest.substr(0, end).ends_with('\\') || rest.substr(0, end).ends_with("\\\r")))
    end = rest.find('\n', end + 1);
  return rest.substr(0, end);
}

class SourceCopier {
 public:
  SourceCopier(const Design& design, const fs::path& folder) : design_(design), folder_(folder) {}

  /// The copy includes copies. Its first line gives it the original's name.
  fs::path copy(const fs::path& file) {
    std::error_code ignored;
    if (!fs::is_regular_file(file, ignored)) return file;
    const auto [known, is_new] = copies_.emplace(
        fs::canonical(file), fs::absolute(folder_) / fmt::format("copy{}", copies_.size()));
    if (!is_new) return known->second;
    const std::string text = without_hidden_directives(golden::read_text(file));
    std::string copied = fmt::format("`line 1 \"{}\" 0\n", fs::absolute(file).string());
    const char* done = text.data() + (text.starts_with("\xEF\xBB\xBF") ? 3 : 0);
    std::string_view previous;
    for (const auto& [kind, letters] : lexemes_of(text, false)) {
      if (std::exchange(previous, letters) != "`include") continue;
      const auto found =
          find_include(design_, file, std::string(letters.substr(1, letters.size() - 2)));
      if (!found) {
        unresolved_in.push_back(fs::absolute(file).parent_path());
        continue;
      }
      copied.append(done, letters.data());
      copied += fmt::format("\"{}\"", copy(*found).filename().string());
      done = letters.data() + letters.size();
    }
    golden::write_file(known->second, copied.append(done, text.data() + text.size()));
    return known->second;
  }

  bool has_dropped_any = false;
  std::vector<fs::path> unresolved_in;  ///< Folders of the files whose includes a macro names.

 private:
  std::string without_hidden_directives(const std::string& text) {
    std::string left = text;
    for_each_hidden(text, false, [&](std::string_view letters, bool /*is_pragma*/) {
      const std::string_view rest(letters.data(), text.data() + text.size());
      if (letters == "`define" || letters == "`undefineall") {
        const std::string_view line = continued_line(rest);
        blank_out(left, text, line.substr(0, line.find("//", line.rfind('\n') + 1)));
      } else if (letters == "`undef" || letters == "`include") {
        const std::string_view last = lexemes_of(continued_line(rest), false).size() > 1
                                          ? lexemes_of(continued_line(rest), false)[1].text
                                          : letters;
        blank_out(left, text, {letters.data(), last.data() + last.size()});
      }
    });
    has_dropped_any = has_dropped_any || left != text;
    return left;
  }

  const Design& design_;
  const fs::path& folder_;
  std::map<fs::path, fs::path> copies_;
};

}  // namespace

Pragma pragma_of(std::string_view comment) {
  const std::string lower = golden::lower_case(std::string(comment));
  if (lower.find("translate") == std::string::npos && lower.find("synthesis") == std::string::npos)
    return Pragma::none;
  const auto found = first_match(
      lower,
      "^[-/*[:space:]]+(((pragma|synopsys|synthesis|synplify|cadence|ambit|exemplar|mentor|altera|"
      "xilinx|lattice)[[:space:]]+)+(translate|synthesis)|rtl_synthesis)[_[:space:]]+(on|off)"
      "([^_[:alnum:]]|$)");
  if (!found) return Pragma::none;
  return (*found)[5] == "off" ? Pragma::translate_off : Pragma::translate_on;
}

std::string without_translate_off(const std::string& text, bool is_vhdl) {
  std::string left = text;
  for_each_hidden(text, is_vhdl, [&](std::string_view letters, bool /*is_pragma*/) {
    blank_out(left, text, letters);
  });
  return left;
}

std::string without_pragmas(const std::string& text, bool is_vhdl) {
  std::string left = text;
  for_each_hidden(text, is_vhdl, [&](std::string_view letters, bool is_pragma) {
    if (is_pragma) blank_out(left, text, letters);
  });
  return left;
}

std::optional<fs::path> find_include(const Design& design, const fs::path& includer,
                                     const std::string& name) {
  std::vector<fs::path> folders = design.folders;
  folders.insert(folders.end(), {fs::current_path(), includer.parent_path()});
  for (const fs::path& folder : folders) {
    if (std::error_code ignored; fs::is_regular_file(folder / name, ignored)) return folder / name;
  }
  return std::nullopt;
}

Design without_simulation_macros(Design design, const fs::path& folder) {
  SourceCopier copier(design, folder);
  Design copied = design;
  for (fs::path& file : copied.files) file = copier.copy(file);
  for (std::size_t at = 1; at < copied.options.size(); ++at) {
    if (copied.options[at - 1] == "-FI") copied.options[at] = copier.copy(copied.options[at]);
  }
  if (!copier.has_dropped_any) return design;
  copied.folders.insert(copied.folders.begin(), folder);
  copied.folders.insert(copied.folders.end(), copier.unresolved_in.begin(),
                        copier.unresolved_in.end());
  return copied;
}

}  // namespace texdec::tb
