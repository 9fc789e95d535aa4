// Turns a design into a shared library with Verilator, once for each content.
#pragma once

#include <functional>
#include <memory>
#include <set>

#include "tb/design/design.hpp"
#include "tb/design/device.hpp"
#include "tb/design/ports.hpp"

namespace texdec::tb {

enum class BuildFlavour : std::uint8_t { standard, untraced, code_coverage, fastest };

struct BuildOptions {
  BuildFlavour flavour = BuildFlavour::standard;
  std::filesystem::path
      cache{};  ///< Empty for the user's own, after the libraries that are built in.
  /// Sees the ports before the slow compilation, and may throw.
  std::function<void(const Ports&)> check_ports{};
  std::function<void(const std::string&)> note{};  ///< Told of a build, and of doubts.
};

struct InstanceOptions {
  PowerUp power_up = PowerUp::random;
  bool is_quiet = false;        ///< Otherwise what the design prints goes to standard error.
  bool survives_stops = false;  ///< As in RtlSetup.
};

/// Probes may break a design's assertions, and still need its answers.
inline constexpr InstanceOptions kForProbes{.is_quiet = true, .survives_stops = true};

class RtlLibrary {
 public:
  /// Throws golden::Error for a missing tool or an error in the design.
  explicit RtlLibrary(const Design& design, const BuildOptions& options = {});

  /// Named after a hash of the content.
  [[nodiscard]] const std::filesystem::path& path() const { return path_; }

  /// The files that a user's design was compiled from.
  [[nodiscard]] const std::vector<std::filesystem::path>& sources() const { return sources_; }

  [[nodiscard]] const Ports& ports() const { return ports_; }

  /// Constants that a user's design compares with signals whose names hold `name`. Only a hint:
  /// Verilator turns some comparisons into other logic.
  [[nodiscard]] std::set<std::uint64_t> compared_with(const std::string& name) const;

  /// `clock` names a port, or is empty.
  [[nodiscard]] std::unique_ptr<RtlDevice> instantiate(
      const std::string& clock, std::uint64_t seed = 1,
      const std::vector<std::string>& plusargs = {}, InstanceOptions options = {}) const;

 private:
  std::filesystem::path path_;
  std::vector<std::filesystem::path> sources_;
  std::set<std::pair<std::string, std::uint64_t>> comparisons_;
  Ports ports_;
  const RtlExports* exports_;
};

}  // namespace texdec::tb
