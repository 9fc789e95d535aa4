#include "tb/bench/run.hpp"

#include <fmt/core.h>

namespace texdec::tb {

void RunResult::add_failure(Failure failure) {
  ++mismatches;
  const bool same_block = !failures.empty() && failures.back().block == failure.block;
  // What ends a run is kept in any case.
  if (failure.kind != "MISMATCH" || (failures.size() < kFailuresKept && !same_block))
    failures.push_back(std::move(failure));
}

void RunResult::merge(const RunResult& other) {
  blocks += other.blocks;
  texels += other.texels;
  formats |= other.formats;
  cycles += other.cycles;
  resets += other.resets;
  mismatches += other.mismatches;
  for (const Failure& failure : other.failures) {
    if (failures.size() <= kFailuresKept) failures.push_back(failure);
  }
  if (other.bound.largest_share > bound.largest_share) {
    bound.largest_share = other.bound.largest_share;
    bound.where = other.bound.where;
  }
  bound.inexact_crossings += other.bound.inexact_crossings;
  bound.outside += other.bound.outside;
}

void Run::fail(const std::string& kind, std::optional<std::uint64_t> block,
               const std::string& place, const std::string& details) {
  result.add_failure({kind, result.cycles, block,
                      fmt::format("{:10}{}, cycle {}\n{}", kind, place, result.cycles, details),
                      options.shard});
  ended = ended || options.stop_at_first_failure;
}

}  // namespace texdec::tb
