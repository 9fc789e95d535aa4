// Runs a verification in several processes, for `--jobs`.
#pragma once

#include "sim/reports/verdict.hpp"

namespace texdec::sim {

/// Divides the shard among processes, and merges their verdicts. Only the first shows progress.
Verdict run_in_workers(tb::Shard shard, std::uint64_t processes,
                       const std::function<Verdict(tb::Shard part, bool show_progress)>& run);

}  // namespace texdec::sim
