// A signal handler may neither allocate nor lock, so the clean-up uses only system calls.
#include "tb/process/termination.hpp"

#include <dirent.h>
#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <charconv>
#include <csignal>
#include <mutex>
#include <string_view>
#include <vector>

namespace texdec::tb {
namespace {

struct TemporaryFolder {
  std::atomic<const char*> path;
  std::atomic<pid_t> owner;  ///< A forked worker inherits the table, but not the folders.
};

/// A proof has a folder for each of its threads, of which there are at most 1,024.
std::array<TemporaryFolder, 2048> temporary_folders;
/// A shell can leave us children that are not ours to end, as in `texdec ... > >(tee log)`.
std::vector<pid_t> inherited_children;
std::atomic<bool> has_started_children, is_exiting;

/// Calls visit(the folder's descriptor, name) for each entry. It does not follow a symbolic link.
template <class Visit>
void for_each_entry(int parent, const char* path, Visit visit) {
  const int folder = ::openat(parent, path, O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
  if (folder < 0) return;
  alignas(dirent64) std::array<char, 4096> buffer{};
  for (ssize_t size = 0; (size = ::getdents64(folder, buffer.data(), buffer.size())) > 0;) {
    for (ssize_t at = 0; at < size;) {
      const auto* entry = reinterpret_cast<const dirent64*>(buffer.data() + at);
      const std::string_view name = entry->d_name;
      if (name != "." && name != "..") visit(folder, entry->d_name);
      at += entry->d_reclen;
    }
  }
  ::close(folder);
}

void remove_tree(int parent, const char* path) {
  if (::unlinkat(parent, path, 0) == 0) return;
  for_each_entry(parent, path, remove_tree);
  ::unlinkat(parent, path, AT_REMOVEDIR);
}

pid_t leading_pid(std::string_view text) {
  pid_t number = 0;
  std::from_chars(text.data(), text.data() + text.size(), number);
  return number;
}

/// From /proc/PID/stat, which reads "PID (NAME) STATE PARENT ...". Returns 0 if it is gone.
pid_t parent_of(int proc, const char* pid) {
  const int folder = ::openat(proc, pid, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  const int file = ::openat(folder, "stat", O_RDONLY | O_CLOEXEC);
  std::array<char, 256> buffer{};
  const ssize_t size = ::read(file, buffer.data(), buffer.size());
  ::close(file);
  ::close(folder);
  const std::string_view line(buffer.data(), size > 0 ? static_cast<std::size_t>(size) : 0);
  const std::size_t name_end = line.rfind(") ");
  return name_end != std::string_view::npos && name_end + 4 < line.size()
             ? leading_pid(line.substr(name_end + 4))
             : 0;
}

template <class Visit>
void for_each_child(pid_t parent, Visit visit) {
  for_each_entry(AT_FDCWD, "/proc", [&](int proc, const char* name) {
    if (const pid_t pid = leading_pid(name); pid > 0 && parent_of(proc, name) == parent) visit(pid);
  });
}

/// Returns whether there were any.
bool kill_own_children() {
  bool found = false;
  for_each_child(::getpid(), [&](pid_t child) {
    if (std::ranges::count(inherited_children, child) > 0) return;
    kill_process_tree(child);
    ::waitpid(child, nullptr, 0);
    found = true;
  });
  return found;
}

}  // namespace

void kill_process_tree(pid_t root) {
  // A stopped process starts no more children while its present ones are looked for.
  ::kill(root, SIGSTOP);
  for_each_child(root, kill_process_tree);
  ::kill(root, SIGKILL);
}

void remove_on_signal(const char* path) {
  for (TemporaryFolder& folder : temporary_folders) {
    const char* vacant = nullptr;
    if (!folder.path.compare_exchange_strong(vacant, path)) continue;
    folder.owner = ::getpid();
    return;
  }
}

void keep_on_signal(const char* path) {
  for (TemporaryFolder& folder : temporary_folders) {
    if (folder.path == path) folder.path = nullptr;
  }
  // The handler may be reading that path, which the caller is about to free.
  block_if_exiting();
}

void clean_up_for_exit() {
  is_exiting = true;
  // Orphans become our children, so that we can wait until none of them writes any more.
  ::prctl(PR_SET_CHILD_SUBREAPER, 1);
  while (has_started_children && kill_own_children()) {
  }
  for (const TemporaryFolder& folder : temporary_folders) {
    if (const char* path = folder.path; path != nullptr && folder.owner == ::getpid())
      remove_tree(AT_FDCWD, path);
  }
}

void prepare_to_start_child() {
  static std::once_flag once;
  std::call_once(once, [] {
    for_each_child(::getpid(), [](pid_t child) { inherited_children.push_back(child); });
    has_started_children = true;
  });
  block_if_exiting();
}

void block_if_exiting() {
  while (is_exiting) ::pause();
}

}  // namespace texdec::tb
