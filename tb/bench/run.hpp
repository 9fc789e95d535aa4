// The options and the result of one run of a bench.
#pragma once

#include <optional>

#include "tb/diagnosis/symptoms.hpp"
#include "tb/diagnosis/texel_checker.hpp"

namespace texdec::tb {

struct RunOptions {
  Rounding rounding{};
  std::uint64_t seed = 1;
  unsigned stall_percent = 25;  ///< With 0 there are no resets in flight either.
  std::uint64_t timeout_cycles = 10000;
  Shard shard{};

  bool stop_at_first_failure = false;
  std::uint64_t last_cycle = UINT64_MAX;

  /// Called before each cycle's edge. A text ends the run with that failure.
  std::function<const char*(std::uint64_t cycle)> before_cycle{};
  std::function<void(std::uint64_t block, std::size_t texel, PortTexel bits)> on_texel{};
  std::function<void(std::uint64_t blocks_done)> on_progress{};
  /// Once for each wrong texel, and for each failure of another kind.
  std::function<void(std::uint64_t number, const CodedBlock& block, std::size_t texel,
                     PortTexel bits)>
      on_wrong_texel{};
  std::function<void(const Symptom& symptom, const std::optional<Example>& example)> on_symptom{};
  /// Whether that request alone makes the design end the simulation.
  std::function<bool(const Request& request)> stops_design{};
};

struct Failure {
  std::string kind;  ///< MISMATCH, PROTOCOL, DIVERGED, HANG or STOPPED.
  std::uint64_t cycle = 0;
  std::optional<std::uint64_t> block{};
  std::string text{};  ///< Several lines, for people.
  Shard shard{};       ///< Of the run that repeats it.
};

struct RunResult {
  static constexpr std::size_t kFailuresKept = 5;

  std::uint64_t blocks = 0, cycles = 0, resets = 0;
  std::uint64_t mismatches = 0;     ///< Wrong texels, and failures of other kinds.
  std::vector<Failure> failures{};  ///< The first ones, one for each block.
  BoundUse bound{};
  std::uint64_t texels = 0;  ///< That a decoder was asked for.
  CodeSet formats{};         ///< Of the blocks that it decoded whole.

  void add_failure(Failure failure);
  /// Adds the result of another shard of the same stimulus.
  void merge(const RunResult& other);
};

/// What the parts of a bench share.
struct Run {
  const Stimulus& stimulus;
  const RunOptions& options;
  bool& ended;
  RunResult result{};

  /// `place` follows the kind on the first line; `details` are whole lines.
  void fail(const std::string& kind, std::optional<std::uint64_t> block, const std::string& place,
            const std::string& details);
};

}  // namespace texdec::tb
