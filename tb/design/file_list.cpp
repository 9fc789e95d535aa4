#include "tb/design/file_list.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "golden/io/error.hpp"
#include "golden/io/lower_case.hpp"
#include "tb/design/list_words.hpp"
#include "tb/design/simulator_options.hpp"
#include "tb/process/pattern.hpp"
#include "tb/process/process.hpp"

namespace texdec::tb {
namespace {

/// The values of +option+a+b. A plus sign in a string or a parenthesis does not divide.
Words plus_values(const std::string& word) {
  Words values{""};
  bool quoted = false;
  int depth = 0;
  for (const char letter : word.substr(word.find('+', 1) + 1)) {
    quoted = quoted != (letter == '"');
    if (!quoted) depth += letter == '(' ? 1 : letter == ')' ? -1 : 0;
    if (letter == '+' && !quoted && depth == 0)
      values.emplace_back();
    else
      values.back() += letter;
  }
  std::erase(values, "");
  return values;
}

bool exists(const fs::path& path) {
  std::error_code ignored;
  return fs::exists(path, ignored);
}

class FileList {
 public:
  FileList(Design& design, const fs::path& list, ListPaths paths,
           const std::function<void(const std::string&)>& note, int depth)
      : design_(design), list_(list), paths_(paths), note_(note), depth_(depth), words_(list) {}

  void read() {
    while (true) {
      // A line that is a file's whole name needs no quotes around its spaces.
      const std::string line = words_.line();
      if (line.find_first_of(" \t$\\") != std::string::npos && names_a_file(line)) {
        words_.take_line();
        design_.files.push_back(existing(line));
        continue;
      }
      const auto word = words_.next();
      if (!word) break;
      if (word->starts_with('-') || word->starts_with('+'))
        take_option(*word);
      else if (!word->empty())
        design_.files.push_back(existing(*word));
    }
    if (!passed_over_.empty())
      note_(fmt::format("{}: passed over, as they do not change the sources: {}", list_.string(),
                        fmt::join(passed_over_, ", ")));
    if (!beside_list_.empty())
      note_(fmt::format(
          "{}: '{}' is not in the current folder, and is taken from the list's, as -F would",
          list_.string(), beside_list_));
  }

 private:
  void take_option(const std::string& word) {
    // Long options come first: several start as -D, -I, -G or -U do.
    if (take_long_option(word) || take_plus_option(word)) return;
    if (const auto values = harmless_option_values(word); values && !is_joined_option(word)) {
      passed_over_.push_back(*values > 0 ? word + " " + value_of(word) : word);
      return;
    }
    const auto joined = [&] { return word.size() > 2 ? word.substr(2) : value_of(word); };
    if (word.starts_with("-I"))
      add_folder(joined());
    else if (word.starts_with("-D") || word.starts_with("-U"))
      design_.options.push_back(word.substr(0, 2) + joined());
    else if (word.starts_with("-G") ||
             (word.starts_with("-g") && word.find('=') != std::string::npos))
      add_parameter(joined());
    else
      words_.refuse(fmt::format(
          "the option '{}' is unknown, and may change the sources: take it out of the list{}", word,
          word[0] == '+' ? ", or give it with --plusarg" : ""));
  }

  /// -DEBUG is the macro EBUG, and -Gui a parameter, whatever another tool's -debug and -gui are.
  static bool is_joined_option(const std::string& word) {
    return word.size() > 1 && std::string_view("DIGU").find(word[1]) != std::string_view::npos;
  }

  bool take_long_option(const std::string& word) {
    const std::string name = word.substr(word.starts_with("--") ? 1 : 0);
    const std::string lower = golden::lower_case(name);
    if (name == "-f" || name == "-F" || lower == "-file") {
      if (depth_ > 16) words_.refuse("file lists include one another in a circle");
      FileList(design_, existing(value_of(word)),
               name == "-F" ? ListPaths::from_the_list : ListPaths::from_current_folder, note_,
               depth_ + 1)
          .read();
    } else if (name == "-v") {
      design_.libraries.push_back(existing(value_of(word)));
    } else if (name == "-y" || lower == "-incdir") {
      add_folder(value_of(word));
    } else if (name == "-FI") {
      design_.options = design_.options + Words{name, fs::absolute(existing(value_of(word)))};
    } else if (lower == "-define") {
      design_.options.push_back("-D" + value_of(word));
    } else if (lower == "-libext") {
      std::string extensions = value_of(word);
      std::ranges::replace(extensions, ',', '+');
      design_.options.push_back("+libext+" + extensions);
    } else if (lower == "-defparam") {
      add_parameter(value_of(word));
    } else if (name.starts_with("-pvalue+")) {
      add_parameter(name.substr(name.find('+') + 1));
    } else if (lower == "-default-language" || lower == "-language") {
      design_.options = design_.options + Words{"--default-language", value_of(word)};
    } else if (lower == "-top" || lower == "-top-module") {
      set_top(value_of(word));
    } else {
      return false;
    }
    return true;
  }

  bool take_plus_option(const std::string& word) {
    constexpr const char* kLanguage =
        R"(\+(libext|([0-9]{4}-[0-9]{4}|verilog[0-9]{4}|systemverilog)ext)\+.*)";
    if (word.starts_with("+incdir+")) {
      for (const std::string& folder : plus_values(word)) add_folder(folder);
    } else if (word.starts_with("+define+")) {
      for (const std::string& macro : plus_values(word)) design_.options.push_back("-D" + macro);
    } else if (whole_match(word, kLanguage)) {
      design_.options.push_back(word);
    } else {
      return false;
    }
    return true;
  }

  std::string value_of(const std::string& option) {
    std::string value = words_.next().value_or("");
    if (value.empty()) words_.refuse(fmt::format("'{}' lacks its value", option));
    return value;
  }

  void add_folder(const std::string& name) { design_.folders.push_back(locate(name)); }

  /// Other simulators put the top module's name before the parameter's.
  void add_parameter(std::string setting) {
    const std::size_t dot = setting.substr(0, setting.find('=')).find_last_of("./");
    if (dot != std::string::npos) {
      const std::string scope =
          setting.substr(setting[0] == '/' ? 1 : 0, dot - (setting[0] == '/' ? 1 : 0));
      if (scope != design_.top)
        words_.refuse(
            fmt::format("'{}' sets a parameter of '{}': only those of the top module can be set",
                        setting, scope));
      setting.erase(0, dot + 1);
    }
    design_.parameters.push_back(setting);
  }

  void set_top(const std::string& name) {
    if (design_.top.empty()) design_.top = name;
    if (design_.top != name)
      note_(fmt::format("{}: its top module is {}, but {} is taken", list_.string(), name,
                        design_.top));
  }

  [[nodiscard]] bool names_a_file(const std::string& name) const {
    std::error_code ignored;
    return fs::is_regular_file(list_.parent_path() / name, ignored) ||
           (paths_ == ListPaths::from_current_folder && fs::is_regular_file(name, ignored));
  }

  fs::path locate(const std::string& name) {
    fs::path beside = list_.parent_path() / name;
    if (paths_ == ListPaths::from_the_list) return beside;
    if (tb::exists(name) || !tb::exists(beside)) return name;
    if (beside_list_.empty()) beside_list_ = name;
    return beside;
  }

  /// As in Verilator, a file may also lie in one of the search folders.
  fs::path existing(const std::string& name) {
    if (paths_ == ListPaths::from_current_folder && !tb::exists(name)) {
      for (const fs::path& folder : design_.folders) {
        if (tb::exists(folder / name)) return folder / name;
      }
    }
    fs::path path = locate(name);
    if (!tb::exists(path)) words_.refuse(fmt::format("'{}' does not exist", path.string()));
    return path;
  }

  Design& design_;
  fs::path list_;
  ListPaths paths_;
  const std::function<void(const std::string&)>& note_;
  int depth_;
  ListWords words_;
  Words passed_over_;
  std::string beside_list_;  ///< The first name that only the list's own folder has.
};

}  // namespace

void add_file_list(Design& design, const fs::path& list, ListPaths paths,
                   const std::function<void(const std::string&)>& note) {
  FileList(design, list, paths, note, 0).read();
}

}  // namespace texdec::tb
