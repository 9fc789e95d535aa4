// Where compiled designs are kept between runs, under names that are hashes of their content.
#pragma once

#include <optional>

#include "tb/process/process.hpp"

namespace texdec::tb {

/// An entry appears by a rename, so runs at the same time need no lock. Each ends with its own
/// checksum, because loading a damaged library crashes.
class BuildCache {
 public:
  /// With an empty `folder` it is the user's own cache, after the libraries that are built in.
  explicit BuildCache(const fs::path& folder);

  [[nodiscard]] const fs::path& folder() const { return folder_; }

  /// Empty if there is no such entry, or if it is damaged. It writes nothing.
  [[nodiscard]] std::optional<fs::path> find(const std::string& name) const;

  /// Copies an ELF file into the cache. Throws golden::Error.
  void store(const fs::path& file, const std::string& name) const;

 private:
  fs::path folder_;
  bool has_built_ins_;
};

}  // namespace texdec::tb
