#include "sim/cli/arguments.hpp"

#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <charconv>
#include <csignal>

#include "golden/io/error.hpp"
#include "golden/io/files.hpp"
#include "golden/io/lower_case.hpp"
#include "sim/cli/console.hpp"
#include "tb/process/process.hpp"
#include "tb/process/termination.hpp"

namespace texdec::sim {
namespace {

std::string whole_command;

extern "C" void clean_up_and_die(int number) {
  golden::OutputFile::discard_all();
  tb::clean_up_for_exit();
  std::signal(number, SIG_DFL);
  std::raise(number);
}

void handle_signals() {
  for (const int number : {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGPIPE}) {
    if (std::signal(number, clean_up_and_die) == SIG_IGN) std::signal(number, SIG_IGN);
  }
  // A file-size limit is then an error from write(), as a full disk is.
  std::signal(SIGXFSZ, SIG_IGN);
}

}  // namespace

std::uint64_t parse_number(const std::string& what, const std::string& text, std::uint64_t least,
                           std::uint64_t greatest) {
  const bool hexadecimal = text.starts_with("0x");
  const char* end = text.data() + text.size();
  std::uint64_t value = 0;
  const auto [stop, error] =
      std::from_chars(text.data() + (hexadecimal ? 2 : 0), end, value, hexadecimal ? 16 : 10);
  if (error != std::errc() || stop != end || value < least || value > greatest)
    golden::fail("{} is a whole number from {} to {}, not '{}'", what, least, greatest, text);
  return value;
}

const std::string& command_line() { return whole_command; }

void Arguments::flag(const std::string& name, bool& target, const std::string& help) {
  app_.add_flag(name, target, help);
}

void Arguments::option(const std::string& name, const std::string& value,
                       const std::function<void(const std::string&)>& take, const std::string& help,
                       bool required) {
  app_.add_option_function<std::string>(name, take, help)
      ->option_text(value + (required && name[0] == '-' ? " (required)" : ""))
      ->required(required);
}

void Arguments::text(const std::string& name, const std::string& value, std::string& target,
                     const std::string& help, bool required) {
  option(
      name, value,
      [&target, name](const std::string& word) {
        if (word.empty()) golden::fail("{} is empty", name);
        target = word;
      },
      help, required);
}

void Arguments::list(const std::string& name, const std::string& value,
                     std::vector<std::string>& target, const std::string& help, bool required) {
  app_.add_option(name, target, help)->option_text(value + " ...")->required(required);
}

void Arguments::repeated(const std::string& name, const std::string& value,
                         std::vector<std::string>& target, const std::string& help) {
  app_.add_option(name, target, help)->option_text(value)->allow_extra_args(false);
}

void Arguments::each(const std::string& name, const std::string& value,
                     const std::function<void(const std::string&)>& take, const std::string& help) {
  app_.add_option_function<std::string>(name, take, help)->option_text(value)->trigger_on_parse();
}

void Arguments::examples(const std::vector<std::string>& lines) {
  app_.footer(fmt::format("Examples:\n  {}", fmt::join(lines, "\n  ")));
}

void Arguments::choose(const std::string& name, const std::vector<std::string>& words,
                       const std::function<void(std::size_t)>& take, const std::string& help,
                       bool required) {
  option(
      name, fmt::format("{}", fmt::join(words, "|")),
      [=](const std::string& word) {
        const auto found = std::find(words.begin(), words.end(), golden::lower_case(word));
        if (found == words.end())
          golden::fail("{} is one of {}, not '{}'", name, fmt::join(words, ", "), word);
        take(static_cast<std::size_t>(found - words.begin()));
      },
      help, required);
}

int dispatch(const std::string& program, const std::string& summary,
             const std::vector<Subcommand>& subcommands, int count, char** words) {
  handle_signals();
  whole_command = program;
  for (int number = 1; number < count; ++number)
    whole_command += " " + tb::shell_word(words[number]);
  CLI::App app(summary, program);
  try {
    app.set_version_flag("--version", program + " " TEXDEC_VERSION);
    app.require_subcommand(0, 1);
    std::map<std::string, Action> actions;
    for (const Subcommand& subcommand : subcommands) {
      Arguments arguments(*app.add_subcommand(subcommand.name, subcommand.summary));
      actions[subcommand.name] = subcommand.declare(arguments);
    }
    app.footer(
        "Exit status: 0 done or equal, 1 a check found a difference, 2 bad input, bad usage or a "
        "missing tool, 3 nothing was found wrong, but part of the design was not checked.");
    app.parse(count, words);
    if (app.get_subcommands().empty()) {
      std::fputs(app.help().c_str(), stderr);
      return kBadInput;
    }
    return actions[app.get_subcommands().front()->get_name()]();
  } catch (const CLI::ParseError& error) {
    if (error.get_exit_code() == 0) return app.exit(error);
    const auto chosen = app.get_subcommands();
    print_error(fmt::format("{} (see '{}{} --help')", error.what(), program,
                            chosen.empty() ? "" : " " + chosen.front()->get_name()));
  } catch (const std::bad_alloc&) {
    print_error("not enough memory");
  } catch (const std::exception& error) {
    print_error(error.what());
  }
  return kBadInput;
}

}  // namespace texdec::sim
