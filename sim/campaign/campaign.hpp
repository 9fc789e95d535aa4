// Runs every job on every core.
#pragma once

#include "sim/campaign/subject.hpp"
#include "sim/reports/verdict.hpp"

namespace texdec::sim {

/// A job to run once more: the first that failed, or else the first of all.
struct Focus {
  std::size_t subject = 0, job = 0;
  std::optional<tb::Failure> failure{};
};

struct Campaign {
  std::vector<Subject> subjects;
  Inputs inputs;
  tb::RunOptions options;
  std::string run_arguments;  ///< The options again, without the shard.
  std::string command;

  /// With a `vcd` path, writes every cycle of the last subject there, and of any other beside it.
  [[nodiscard]] Verdict run(tb::Shard shard, const std::string& vcd, bool show_progress) const;

  [[nodiscard]] static Focus focus_of(const Verdict& verdict);
  /// A design in the power-up state that the focus had.
  [[nodiscard]] std::unique_ptr<tb::RtlDevice> instantiate(const Focus& focus,
                                                           const tb::Stimulus& stimulus) const;
  /// Runs the focus again under other options; the same seed makes the same cycles.
  void repeat(const Focus& focus, const tb::Stimulus& stimulus, tb::RtlDevice& rtl,
              tb::RunOptions changed) const;
  /// Writes the `cycles` on each side of the focus's failure.
  void write_window(const Focus& focus, const std::string& vcd, std::uint64_t cycles) const;

 private:
  [[nodiscard]] CoreResult run_subject(const Subject& subject, tb::Shard shard,
                                       const std::string& vcd, bool show_progress) const;
};

/// With no jobs yet. `tests_state` says that the locality and power-up stimuli will run.
CoreResult empty_result(const Subject& subject, bool tests_state = false);

/// Runs one stimulus, and adds its coverage and its symptoms to `core`. With no `rtl` it runs on a
/// new instance, as the power-up stimulus always does.
tb::RunResult run_examined(const Subject& subject, const tb::Stimulus& stimulus,
                           const tb::RunOptions& options, CoreResult& core,
                           tb::RtlDevice* rtl = nullptr);

}  // namespace texdec::sim
