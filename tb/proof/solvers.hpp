// The two ways in which a claim is settled: by ABC, or by trying every input.
#pragma once

#include <set>
#include <span>

#include "tb/proof/deadline.hpp"
#include "tb/proof/graph.hpp"

namespace texdec::tb {

enum class Settled : std::uint8_t { holds, fails, undecided };

struct Answer {
  Settled settled;
  /// If it fails: the free bits that are set, in each cycle up to the one that shows it.
  std::vector<std::set<Literal>> trace{};
};

/// Whether `wrong` is false for all values of the free bits.
Answer never_true(const Graph& graph, Literal wrong, const Deadline& deadline);

/// The same for all time, from latches of 0.
Answer never_reached(const Graph& graph, Literal wrong, const std::vector<Latch>& latches,
                     const Deadline& deadline);

/// Gives visit() the value of `roots`, up to 16 bits, for each value of `inputs` in turn, a run at
/// a time, until it returns false. The roots may depend on nothing else.
void exhaust(const Graph& graph, const Bits& inputs, const Bits& roots,
             const std::function<bool(std::uint64_t first, std::span<const std::uint16_t>)>& visit);

}  // namespace texdec::tb
