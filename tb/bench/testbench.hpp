// Runs a stimulus through the RTL and the model side by side, in SystemC, and checks both.
#pragma once

#include <optional>

#include "tb/bench/port_values.hpp"
#include "tb/coverage/coverage.hpp"

namespace texdec::tb {

struct RunOptions {
  std::uint64_t seed = 1;
  unsigned stall_percent = 25;  ///< With 0 there are no resets in flight either.
  std::uint64_t timeout_cycles = 10000;
  Shard shard{};
  bool d3d11_tolerance = false;
  bool stop_at_first_failure = false;
  std::uint64_t last_cycle = UINT64_MAX;

  /// Called before each cycle's edge. A text ends the run with that failure.
  std::function<const char*(std::uint64_t cycle)> before_cycle{};
  std::function<void(std::uint64_t block, std::size_t texel, std::uint64_t port_bits)> on_texel{};
  std::function<void(std::uint64_t blocks_done)> on_progress{};
};

struct Failure {
  std::string kind;  ///< MISMATCH, PROTOCOL, DIVERGED, HANG or STOPPED.
  std::uint64_t cycle = 0;
  std::optional<std::uint64_t> block{};
  std::string text{};  ///< Several lines, for people.
  Shard shard{};       ///< Of the run that repeats it.
};

/// How a run stood against the Direct3D 11 bound.
struct BoundUse {
  double largest_share = 0;
  std::string where{};
  std::uint64_t inexact_crossings = 0;
};

struct RunResult {
  static constexpr std::size_t kFailuresKept = 5;

  std::uint64_t blocks = 0, cycles = 0, resets = 0;
  std::uint64_t mismatches = 0;     ///< Wrong texels, and failures of other kinds.
  std::vector<Failure> failures{};  ///< The first ones, one for each block.
  BoundUse bound{};

  void add_failure(Failure failure);
  /// Adds the result of another shard of the same stimulus.
  void merge(const RunResult& other);
};

/// With no model, `rtl` is a user's design, and may have any latency.
RunResult run_testbench(const model::Config& config, model::Device& rtl, model::Device* model,
                        const Stimulus& stimulus, const RunOptions& options, Coverage& coverage);

}  // namespace texdec::tb
