// Starts other programs, always from an argument list and never through a shell.
#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace texdec::tb {

namespace fs = std::filesystem;

using Words = std::vector<std::string>;

inline Words operator+(Words first, const Words& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

struct Command {
  Words arguments;
  fs::path folder{};                   ///< Empty for the current one.
  int timeout_seconds = 0;             ///< 0 for none.
  std::function<bool()> is_overdue{};  ///< Asked a few times a second; true ends the program too.
  Words environment{};                 ///< NAME=VALUE, in place of or beside our own variables.
};

struct Finished {
  int status = 0;  ///< 128 + n after signal n.
  bool timed_out = false;
  std::string out{}, err{};

  [[nodiscard]] bool ok() const { return status == 0; }
  /// The first line that reports an error, else the last line.
  [[nodiscard]] std::string cause() const;
};

/// Throws golden::Error if the program cannot be started.
Finished run(const Command& command);

/// As run(), but a failure throws golden::Error, which starts with `doing`.
Finished run_or_fail(const Command& command, const std::string& doing);

std::optional<fs::path> find_program(const std::string& name);

/// The first of the names that is on PATH. Throws golden::Error, which says what to install.
std::string require_program(const std::vector<std::string>& names, const std::string& install);

/// Quoted, where that is needed, for a command line that a person may paste into a shell.
std::string shell_word(const std::string& word);

/// For the environment of a tool that runs in a ScratchFolder. The tool's temporary files then go
/// with that folder, and their paths hold none of the user's characters.
inline constexpr const char* kLocalTmpdir = "TMPDIR=.";

/// A private folder that is removed with its contents, also by clean_up_for_exit().
class ScratchFolder {
 public:
  explicit ScratchFolder(const fs::path& parent = fs::temp_directory_path());
  ~ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;

  [[nodiscard]] const fs::path& path() const { return path_; }
  fs::path operator/(const fs::path& name) const { return path_ / name; }

 private:
  fs::path path_;
};

}  // namespace texdec::tb
