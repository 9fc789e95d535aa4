// The stimulus options of verify and vectors, and the jobs that they make.
#pragma once

#include "sim/cli/config_options.hpp"
#include "sim/cli/texture_options.hpp"
#include "tb/portmap/port_map.hpp"

namespace texdec::sim {

/// One stimulus, which runs from reset. A texture is in memory only while its job runs.
struct Job {
  std::string name;
  std::string arguments;  ///< Those that select this job again.
  std::function<tb::Stimulus(const tb::PortMap&)> load;
  std::optional<golden::Format> format{};  ///< Of a texture.
  bool from_folder = false;
  // The sampler makes its own traffic, from these two.
  std::function<std::shared_ptr<golden::Texture>()> open{};
  std::uint64_t samples = 0;
};

struct ExcludedFile {
  std::string file, cause;
};

struct Inputs {
  std::vector<Job> jobs;
  model::FormatSet needed = 0;
  std::vector<ExcludedFile> unreadable,
      skipped;               ///< Skipped are the files in folders that are not BCn.
  std::string fingerprint;   ///< Changes with the content of any job.
  bool tests_state = false;  ///< The locality and power-up jobs are among them.

  /// Sets aside each texture in a format that a mapped design does not claim.
  void keep_to(const tb::PortMap& map);
};

class StimulusOptions {
 public:
  void declare(Arguments& arguments);

  /// Opens each file once to check it, and prints its warnings or its error. The stimulus for a
  /// design's state needs our own testbench, and is left out `for_vectors`.
  [[nodiscard]] Inputs gather(const ConfigOptions& configuration, bool for_vectors = false) const;

  [[nodiscard]] std::uint64_t seed() const { return seed_; }

 private:
  void add_file(const std::string& file, bool from_folder, const ConfigOptions& configuration,
                Inputs& inputs) const;

  std::vector<std::string> paths_;
  TextureOptions reading_;
  std::uint64_t random_blocks_ = 0, seed_ = 1;
  bool sweep_ = false;
};

}  // namespace texdec::sim
