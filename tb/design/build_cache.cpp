#include "tb/design/build_cache.hpp"

#include <pwd.h>
#include <unistd.h>

#include "golden/io/error.hpp"
#include "golden/io/files.hpp"
#include "tb/design/sha256.hpp"

namespace texdec::tb {
namespace {

fs::path user_cache() {
  const auto variable = [](const char* name) {
    return fs::path(std::getenv(name) != nullptr ? std::getenv(name) : "");
  };
  fs::path base = variable("XDG_CACHE_HOME");
  if (!base.is_absolute()) {
    const passwd* user = ::getpwuid(::getuid());
    base =
        (variable("HOME").empty() && user != nullptr ? fs::path(user->pw_dir) : variable("HOME")) /
        ".cache";
  }
  return base / "texdec";
}

/// Beside the program, in the build tree and in an installed one.
fs::path built_in_folder() {
  std::error_code ignored;
  return fs::read_symlink("/proc/self/exe", ignored).parent_path().parent_path() / "lib" / "texdec";
}

/// Linkers and loaders ignore what follows an ELF file's last section.
std::string checksum_of(std::string_view content, const std::string& name) {
  return sha256(sha256(content) + name);
}

bool is_intact(const fs::path& entry) {
  constexpr std::size_t kChecksumLength = 64;
  try {
    const std::string text = golden::read_text(entry);
    const std::size_t size = text.size() - std::min(text.size(), kChecksumLength);
    return text.substr(size) == checksum_of({text.data(), size}, entry.filename());
  } catch (const golden::Error&) {
    return false;
  }
}

}  // namespace

BuildCache::BuildCache(const fs::path& folder)
    : folder_(fs::absolute(folder.empty() ? user_cache() : folder)),
      has_built_ins_(folder.empty()) {}

std::optional<fs::path> BuildCache::find(const std::string& name) const {
  // A packager may strip the built-in libraries, which removes their checksums.
  if (std::error_code ignored; has_built_ins_ && fs::exists(built_in_folder() / name, ignored))
    return built_in_folder() / name;
  return is_intact(folder_ / name) ? std::optional(folder_ / name) : std::nullopt;
}

void BuildCache::store(const fs::path& file, const std::string& name) const {
  std::error_code error;
  if (fs::create_directories(folder_, error)) fs::permissions(folder_, fs::perms::owner_all, error);
  if (error) golden::fail("{}: cannot make this folder: {}", folder_.string(), error.message());
  const std::string content = golden::read_text(file);
  golden::write_file(folder_ / name, content + checksum_of(content, name));
}

}  // namespace texdec::tb
