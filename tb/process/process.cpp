#include "tb/process/process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <sstream>

#include "golden/io/error.hpp"
#include "golden/io/lower_case.hpp"
#include "tb/process/termination.hpp"

namespace texdec::tb {
namespace {

using golden::fail;

struct Pipe {
  std::array<int, 2> ends{-1, -1};

  Pipe() {
    if (::pipe2(ends.data(), O_CLOEXEC) != 0)
      fail("cannot make a pipe: {}", std::generic_category().message(errno));
  }
  ~Pipe() {
    ::close(ends[0]);
    close_writer();
  }
  Pipe(const Pipe&) = delete;
  Pipe& operator=(const Pipe&) = delete;

  void close_writer() {
    if (ends[1] >= 0) ::close(std::exchange(ends[1], -1));
  }
};

/// Ends with a null pointer.
std::vector<char*> pointers_to(Words& words) {
  std::vector<char*> pointers(words.size() + 1);
  for (std::size_t i = 0; i < words.size(); ++i) pointers[i] = words[i].data();
  return pointers;
}

Words environment_with(const Words& changes) {
  Words variables = changes;
  for (char** own = environ; *own != nullptr; ++own) {
    const std::string_view variable = *own;
    const std::string_view name = variable.substr(0, variable.find('=') + 1);
    if (std::ranges::none_of(changes,
                             [&](const std::string& set) { return set.starts_with(name); }))
      variables.emplace_back(variable);
  }
  return variables;
}

pid_t spawn(const Command& command, const Pipe& out, const Pipe& err) {
  Words words = command.arguments;
  Words variables = environment_with(command.environment);

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  posix_spawn_file_actions_adddup2(&actions, out.ends[1], STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, err.ends[1], STDERR_FILENO);
  if (!command.folder.empty())
    posix_spawn_file_actions_addchdir_np(&actions, command.folder.c_str());
  pid_t child = 0;
  prepare_to_start_child();
  const int error = posix_spawnp(&child, words[0].c_str(), &actions, nullptr,
                                 pointers_to(words).data(), pointers_to(variables).data());
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) fail("cannot start {}: {}", words[0], std::generic_category().message(error));
  return child;
}

/// Reads both pipes to their ends. Returns false if time runs out first.
bool collect(std::array<pollfd, 2> pipes, std::array<std::string*, 2> texts,
             const Command& command) {
  const int timeout_seconds = command.timeout_seconds;
  const auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds(timeout_seconds);
  std::array<char, 65536> buffer{};
  while (pipes[0].fd >= 0 || pipes[1].fd >= 0) {
    if (timeout_seconds > 0 && std::chrono::steady_clock::now() > deadline) return false;
    if (command.is_overdue && command.is_overdue()) return false;
    if (::poll(pipes.data(), pipes.size(), 200) <= 0) continue;
    for (std::size_t i = 0; i < pipes.size(); ++i) {
      if (pipes[i].revents == 0) continue;
      const ssize_t count = ::read(pipes[i].fd, buffer.data(), buffer.size());
      if (count > 0)
        texts[i]->append(buffer.data(), static_cast<std::size_t>(count));
      else
        pipes[i].fd = -1;
    }
  }
  return true;
}

}  // namespace

std::string Finished::cause() const {
  std::istringstream lines(err + "\n" + out);
  std::string last = fmt::format("exit status {}", status);
  for (std::string line; std::getline(lines, line);) {
    const std::string lower = golden::lower_case(line);
    if (lower.starts_with("%error") || lower.find("error:") != std::string::npos) return line;
    if (!line.empty()) last = line;
  }
  return last;
}

Finished run(const Command& command) {
  Pipe out;
  Pipe err;
  const pid_t child = spawn(command, out, err);
  out.close_writer();
  err.close_writer();
  Finished finished;
  finished.timed_out = !collect({{{out.ends[0], POLLIN, 0}, {err.ends[0], POLLIN, 0}}},
                                {&finished.out, &finished.err}, command);
  if (finished.timed_out) kill_process_tree(child);
  int status = 0;
  while (::waitpid(child, &status, 0) < 0 && errno == EINTR) {
  }
  block_if_exiting();
  finished.status = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
  return finished;
}

Finished run_or_fail(const Command& command, const std::string& doing) {
  Finished finished = run(command);
  if (finished.timed_out) fail("{}: stopped after {} s", doing, command.timeout_seconds);
  if (!finished.ok()) fail("{}: {}", doing, finished.cause());
  return finished;
}

std::optional<fs::path> find_program(const std::string& name) {
  const auto runnable = [](const fs::path& path) {
    return ::access(path.c_str(), X_OK) == 0 && !fs::is_directory(path);
  };
  if (name.find('/') != std::string::npos)
    return runnable(name) ? std::optional(fs::absolute(name)) : std::nullopt;
  const char* search_path = std::getenv("PATH");
  std::istringstream folders(search_path != nullptr ? search_path : "/usr/bin:/bin");
  for (std::string folder; std::getline(folders, folder, ':');) {
    if (runnable(fs::path(folder) / name)) return fs::absolute(fs::path(folder) / name);
  }
  return std::nullopt;
}

std::string require_program(const std::vector<std::string>& names, const std::string& install) {
  for (const std::string& name : names) {
    if (const auto path = find_program(name)) return *path;
  }
  fail("{} is not on PATH: {}", names[0], install);
}

std::string shell_word(const std::string& word) {
  constexpr std::string_view kPlain =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+=.,/:@%";
  if (!word.empty() && word.find_first_not_of(kPlain) == std::string::npos) return word;
  std::string quoted = "'";
  for (const char letter : word) quoted += letter == '\'' ? "'\\''" : std::string(1, letter);
  return quoted + "'";
}

ScratchFolder::ScratchFolder(const fs::path& parent) {
  std::string name = fs::absolute(parent) / "texdec-XXXXXX";
  if (::mkdtemp(name.data()) == nullptr)
    fail("{}: cannot make a folder here: {}", parent.string(),
         std::generic_category().message(errno));
  path_ = name;
  remove_on_signal(path_.c_str());
}

ScratchFolder::~ScratchFolder() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
  keep_on_signal(path_.c_str());
}

}  // namespace texdec::tb
