// What a subcommand needs of CLI11. Only arguments.cpp includes that library, which compiles
// slowly.
#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <optional>
#include <string>
#include <vector>

namespace CLI {
class App;
}

namespace texdec::sim {

enum ExitStatus : int { kDone = 0, kDifferent = 1, kBadInput = 2, kUndecided = 3 };

/// Throws golden::Error, which names `what`, unless `text` is a whole number in the range.
std::uint64_t parse_number(const std::string& what, const std::string& text, std::uint64_t least,
                           std::uint64_t greatest);

/// A name without dashes is positional. `value` names the value in the help.
class Arguments {
 public:
  explicit Arguments(CLI::App& app) : app_(app) {}

  void flag(const std::string& name, bool& target, const std::string& help);
  void option(const std::string& name, const std::string& value,
              const std::function<void(const std::string&)>& take, const std::string& help,
              bool required = false);
  void text(const std::string& name, const std::string& value, std::string& target,
            const std::string& help, bool required = false);
  /// All the words up to the next option.
  void list(const std::string& name, const std::string& value, std::vector<std::string>& target,
            const std::string& help, bool required = false);
  /// One word each time that the option is given.
  void repeated(const std::string& name, const std::string& value, std::vector<std::string>& target,
                const std::string& help);
  /// As repeated(), but in the order of the command line, also among different options.
  void each(const std::string& name, const std::string& value,
            const std::function<void(const std::string&)>& take, const std::string& help);
  void examples(const std::vector<std::string>& lines);

  template <class Number>
  void number(const std::string& name, Number& target, std::uint64_t least, std::uint64_t greatest,
              const std::string& help) {
    option(
        name, "N",
        [=, &target](const std::string& word) {
          target = static_cast<Number>(parse_number(name, word, least, greatest));
        },
        help);
  }

  /// Sets `target` to the value of the word's choice.
  template <class Value>
  void choice(const std::string& name, Value& target,
              const std::vector<std::pair<std::string, Value>>& choices, const std::string& help,
              bool required = false) {
    std::vector<std::string> words(choices.size());
    for (std::size_t i = 0; i < words.size(); ++i) words[i] = choices[i].first;
    choose(
        name, words, [&target, choices](std::size_t number) { target = choices[number].second; },
        help, required);
  }

 private:
  void choose(const std::string& name, const std::vector<std::string>& words,
              const std::function<void(std::size_t)>& take, const std::string& help, bool required);

  CLI::App& app_;
};

/// This run's command, quoted for a shell.
const std::string& command_line();

/// Runs after parsing, and returns the exit status.
using Action = std::function<int()>;

struct Subcommand {
  std::string name, summary;
  Action (*declare)(Arguments&);
};

/// Parses, runs, and turns an exception into one line and exit status 2.
int dispatch(const std::string& program, const std::string& summary,
             const std::vector<Subcommand>& subcommands, int count, char** words);

}  // namespace texdec::sim
