// A design that is ready to be driven: one of our cores, or a user's with its map.
#pragma once

#include "sim/cli/config_options.hpp"
#include "sim/cli/dut_options.hpp"
#include "tb/bench/run.hpp"
#include "tb/design/verilate.hpp"
#include "tb/diagnosis/mismatch_classifier.hpp"

namespace texdec::sim {

struct Subject {
  model::Config config;  ///< Of a mapped design, only the formats and the profile mean anything.
  std::string title;
  tb::Design design;
  tb::RtlLibrary library;
  tb::PortMap map;
  bool is_ours;           ///< Only our cores have a model to run beside them.
  std::string arguments;  ///< Those that select it again.
  std::vector<std::string> plusargs{};
  bool found_map = false;
  tb::Scope scope{};
  tb::MapDoubts doubts{};     ///< Only of a map that was found.
  std::string map_command{};  ///< Writes that map to a file.
  tb::Rounding rounding{};
  bool found_rounding = false;
  bool shows_rounding = true;  ///< As in RoundingModel.
  std::shared_ptr<tb::MismatchClassifier> classifier{};

  [[nodiscard]] std::unique_ptr<tb::RtlDevice> instantiate(std::uint64_t seed,
                                                           tb::InstanceOptions options = {}) const {
    return library.instantiate(map.clock_port(), seed, plusargs, options);
  }

  /// In the power-up state that the first block of the options' shard asks for.
  [[nodiscard]] std::unique_ptr<tb::RtlDevice> instantiate_for(const tb::Stimulus& stimulus,
                                                               const tb::RunOptions& options) const;

  /// Sets the rounding and the classifier. With `any`, the design is asked how it rounds.
  void choose_rounding(bool any, bool d3d11_tolerance, std::uint64_t timeout = 10000);
};

Subject own_subject(const model::Config& config);

/// Its map is that of --map, or of a core with these ports, or else is found by asking the design.
/// `needed` are the input's formats. Throws golden::Error.
Subject users_subject(const tb::Design& design, const DutOptions& dut,
                      const ConfigOptions& configuration, model::FormatSet needed = 0);

/// As a file to keep, with what it leaves unchecked and assumes as comments.
std::string map_file_text(const Subject& subject);

}  // namespace texdec::sim
