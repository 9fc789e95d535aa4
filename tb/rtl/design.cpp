#include "rtl/design.hpp"

#include <algorithm>
#include <sstream>

#include "codec/error.hpp"
#include "cores/generate.hpp"
#include "io/text_file.hpp"

namespace texdec::tb {
namespace {

namespace fs = std::filesystem;

/// The words of a file list: comments dropped, quotes joined, environment variables replaced.
class ListReader {
 public:
  explicit ListReader(fs::path list)
      : list_(std::move(list)), text_(golden::read_text_file(list_)) {}

  /// Empty at the end.
  std::string next() {
    skip_blanks();
    // A line that is a file's whole name needs no quotes around its spaces.
    std::string line = text_.substr(at_, text_.find('\n', at_) - at_);
    line.erase(line.find_last_not_of(" \t\r") + 1);
    if (!line.empty() && fs::is_regular_file(locate(line), ignored_)) {
      at_ += line.size();
      return line;
    }
    std::string word;
    for (bool quoted = false; at_ < text_.size() && (quoted || !is_blank(text_[at_]));) {
      const char letter = text_[at_++];
      if (letter == '"')
        quoted = !quoted;
      else
        word += letter == '$' ? variable() : std::string(1, letter);
    }
    return word;
  }

  /// Simulators differ on what a relative path starts from: the current folder is tried first.
  fs::path locate(const std::string& name) {
    return fs::exists(name, ignored_) || !fs::exists(list_.parent_path() / name, ignored_)
               ? fs::path(name)
               : list_.parent_path() / name;
  }

  fs::path existing(const std::string& name) {
    if (!fs::exists(locate(name), ignored_)) refuse(fmt::format("'{}' does not exist", name));
    return locate(name);
  }

  [[noreturn]] void refuse(const std::string& problem) const {
    const auto line =
        1 + std::count(text_.begin(), text_.begin() + static_cast<std::ptrdiff_t>(at_), '\n');
    golden::fail("{}:{}: {}", list_.string(), line, problem);
  }

 private:
  static bool is_blank(char letter) {
    return letter == ' ' || letter == '\t' || letter == '\r' || letter == '\n';
  }

  void skip_blanks() {
    const auto skip_past = [&](std::string_view end) {
      at_ = std::min(text_.find(end, at_), text_.size() - end.size()) + end.size();
    };
    while (at_ < text_.size()) {
      if (is_blank(text_[at_]))
        ++at_;
      else if (text_[at_] == '#' || text_.compare(at_, 2, "//") == 0)
        at_ = std::min(text_.find_first_of("\r\n", at_), text_.size());
      else if (text_.compare(at_, 2, "/*") == 0)
        skip_past("*/");
      else
        break;
    }
  }

  /// $NAME, ${NAME} or $(NAME), after the dollar sign.
  std::string variable() {
    const bool bracketed = text_[at_] == '{' || text_[at_] == '(';
    if (bracketed) ++at_;
    std::string name;
    while (std::isalnum(static_cast<unsigned char>(text_[at_])) != 0 || text_[at_] == '_')
      name += text_[at_++];
    if (bracketed && at_ < text_.size()) ++at_;
    const char* value = std::getenv(name.c_str());
    if (value == nullptr) refuse(fmt::format("the environment variable '{}' is not set", name));
    return value;
  }

  fs::path list_;
  std::string text_;
  std::size_t at_ = 0;
  std::error_code ignored_;
};

/// The values of +option+a+b.
std::vector<std::string> plus_values(const std::string& word) {
  std::istringstream rest(word.substr(word.find('+', 1) + 1));
  std::vector<std::string> values;
  for (std::string value; std::getline(rest, value, '+');) values.push_back(value);
  return values;
}

}  // namespace

Design Design::generated(const model::Config& config) {
  return {config.module_name(), model::generate_rtl(config)};
}

void Design::add_file_list(const fs::path& list, int depth) {
  if (depth > 16) golden::fail("{}: file lists include one another in a circle", list.string());
  ListReader reader(list);
  for (std::string word = reader.next(); !word.empty(); word = reader.next()) {
    const auto value = [&] { return word.size() > 2 ? word.substr(2) : reader.next(); };
    if (word == "-f" || word == "-F")
      add_file_list(reader.existing(value()), depth + 1);
    else if (word == "-v")
      files.push_back(reader.existing(value()));
    else if (word == "-y")
      library_folders.push_back(reader.existing(value()));
    else if (word.starts_with("-I"))
      include_folders.push_back(reader.locate(value()));
    else if (word.starts_with("-D"))
      defines.push_back(value());
    else if (word.starts_with("-G"))
      parameters.push_back(value());
    else if (word.starts_with("+incdir+"))
      for (const std::string& each : plus_values(word))
        include_folders.push_back(reader.locate(each));
    else if (word.starts_with("+define+"))
      std::ranges::copy(plus_values(word), std::back_inserter(defines));
    else if (word.starts_with("+libext+"))
      std::ranges::copy(plus_values(word), std::back_inserter(library_extensions));
    else if (word == "-sv" || word == "-sverilog" || word.starts_with("-W"))
      continue;  // Always so.
    else if (word[0] == '-' || word[0] == '+')
      reader.refuse(fmt::format("the option '{}' is not supported in a file list", word));
    else
      files.push_back(reader.existing(word));
  }
}

}  // namespace texdec::tb
