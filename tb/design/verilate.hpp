// Turns a design into a shared library with Verilator, once for each content.
#pragma once

#include <functional>
#include <memory>

#include "tb/design/design.hpp"
#include "tb/design/rtl_device.hpp"

namespace texdec::tb {

enum class BuildFlavour : std::uint8_t { standard, untraced, code_coverage, fastest };

struct BuildOptions {
  BuildFlavour flavour = BuildFlavour::standard;
  std::filesystem::path
      cache{};  ///< Empty for the user's own, after the libraries that are built in.
  std::function<void(const std::string&)> note{};  ///< Told of a build, and of doubts.
};

class RtlLibrary {
 public:
  /// Throws golden::Error for a missing tool, an error in the design or a wrong port.
  RtlLibrary(const Design& design, const model::Config& config, const BuildOptions& options = {});

  /// Named after a hash of the content.
  [[nodiscard]] const std::filesystem::path& path() const { return path_; }

  /// The files that a user's design was compiled from.
  [[nodiscard]] const std::vector<std::filesystem::path>& sources() const { return sources_; }

  [[nodiscard]] std::unique_ptr<RtlDevice> instantiate(
      std::uint64_t seed = 1, const std::vector<std::string>& plusargs = {}) const;

 private:
  std::filesystem::path path_;
  std::vector<std::filesystem::path> sources_;
  MakeRtlDevice make_;
};

}  // namespace texdec::tb
