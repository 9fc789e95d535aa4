#include "golden/io/files.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <random>

#include "golden/io/error.hpp"

namespace texdec::golden {
namespace {

namespace fs = std::filesystem;

std::string errno_text() { return std::generic_category().message(errno); }

/// Temporary names for discard_all(), which may neither lock nor allocate.
std::array<std::atomic<const char*>, 16> unfinished;

void replace_unfinished(const char* from, const char* to) {
  for (auto& slot : unfinished) {
    const char* expected = from;
    if (slot.compare_exchange_strong(expected, to)) return;
  }
}

}  // namespace

Bytes read_file(const fs::path& path, std::size_t limit) {
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "rbe"),
                                                             std::fclose);
  if (!file) fail("{}: cannot open: {}", path.string(), errno_text());

  // One byte more than a plain file's size lets a single read find its end.
  std::error_code no_size;
  const std::uintmax_t size = fs::file_size(path, no_size);
  std::size_t wanted = std::min<std::uintmax_t>(no_size ? 65536 : size + 1, limit);
  Bytes bytes;
  try {
    for (std::size_t have = 0; have < wanted; wanted = std::min(2 * wanted, limit)) {
      bytes.resize(wanted);
      have += std::fread(bytes.data() + have, 1, wanted - have, file.get());
      if (std::ferror(file.get()) != 0) fail("{}: cannot read: {}", path.string(), errno_text());
      bytes.resize(have);
      if (have < wanted) break;
    }
  } catch (const std::bad_alloc&) {
    fail("{}: not enough memory to read {} bytes", path.string(), wanted);
  }
  return bytes;
}

std::string read_text(const fs::path& path) {
  const Bytes bytes = read_file(path);
  return {bytes.begin(), bytes.end()};
}

OutputFile::OutputFile(fs::path path) : path_(std::move(path)) {
  struct stat existing {};
  const bool exists = ::stat(path_.c_str(), &existing) == 0;
  if (exists && !S_ISREG(existing.st_mode)) {
    descriptor_ = ::open(path_.c_str(), O_WRONLY | O_CLOEXEC);
    if (descriptor_ < 0) fail_with_errno();
    return;
  }
  // A symbolic link stays a link: its target is replaced.
  target_ = exists ? fs::canonical(path_) : path_;
  std::random_device random;
  temporary_ = target_.parent_path() / fmt::format(".texdec-{:08x}{:08x}.tmp", random(), random());
  descriptor_ = ::open(temporary_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
  if (descriptor_ < 0) fail_with_errno();
  if (exists) ::fchmod(descriptor_, existing.st_mode & 0777);
  replace_unfinished(nullptr, temporary_.c_str());
}

OutputFile::~OutputFile() {
  if (descriptor_ >= 0) ::close(descriptor_);
  if (temporary_.empty()) return;
  ::unlink(temporary_.c_str());
  replace_unfinished(temporary_.c_str(), nullptr);
}

void OutputFile::write(ByteView bytes) {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor_, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) fail_with_errno();
    if (written > 0) bytes = bytes.subspan(static_cast<std::size_t>(written));
  }
}

void OutputFile::write(std::string_view text) {
  write(ByteView(reinterpret_cast<const std::uint8_t*>(text.data()), text.size()));
}

void OutputFile::seek(std::uint64_t position) {
  if (::lseek(descriptor_, static_cast<off_t>(position), SEEK_SET) < 0) fail_with_errno();
}

void OutputFile::commit() {
  if (::close(std::exchange(descriptor_, -1)) != 0) fail_with_errno();
  if (!temporary_.empty() && ::rename(temporary_.c_str(), target_.c_str()) != 0) fail_with_errno();
}

void OutputFile::discard_all() {
  for (const auto& slot : unfinished) {
    if (const char* name = slot.load()) ::unlink(name);
  }
}

void OutputFile::fail_with_errno() const {
  fail("{}: cannot write: {}", path_.string(), errno_text());
}

void write_file(const fs::path& path, ByteView bytes) {
  OutputFile file(path);
  file.write(bytes);
  file.commit();
}

void write_file(const fs::path& path, std::string_view text) {
  write_file(path, ByteView(reinterpret_cast<const std::uint8_t*>(text.data()), text.size()));
}

void make_folder(const fs::path& path) {
  std::error_code error;
  fs::create_directories(path, error);
  if (error) fail("{}: cannot make this folder: {}", path.string(), error.message());
}

}  // namespace texdec::golden
