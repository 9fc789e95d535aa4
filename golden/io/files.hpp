// Reading files whole, and writing them so that a failure never leaves half of one.
#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "golden/io/bytes.hpp"

namespace texdec::golden {

/// At most `limit` bytes from the start. Throws Error, which names the file.
Bytes read_file(const std::filesystem::path& path, std::size_t limit = SIZE_MAX);
std::string read_text(const std::filesystem::path& path);

/// Written under a temporary name, and renamed by commit(). Without commit() nothing changes.
/// A device or a pipe is written directly, since it cannot be replaced.
class OutputFile {
 public:
  explicit OutputFile(std::filesystem::path path);
  ~OutputFile();
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;

  void write(ByteView bytes);
  void write(std::string_view text);
  void seek(std::uint64_t position);
  void commit();

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }

  /// Removes the temporary files of all unfinished outputs. Safe in a signal handler.
  static void discard_all();

 private:
  [[noreturn]] void fail_with_errno() const;

  std::filesystem::path path_, target_;
  std::string temporary_;
  int descriptor_ = -1;
};

void write_file(const std::filesystem::path& path, ByteView bytes);
void write_file(const std::filesystem::path& path, std::string_view text);
void make_folder(const std::filesystem::path& path);

}  // namespace texdec::golden
