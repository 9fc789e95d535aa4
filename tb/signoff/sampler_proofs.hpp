// Proofs on a small sampler, whose RTL is the module `core` in a file of the current folder.
// A read of block RAM that collides with a write is a free value in all of them.
// Each gives "holds", "fails" or "undecided", and then what it covered.
#pragma once

#include <array>
#include <string>

#include "tb/proof/solvers.hpp"

namespace texdec::tb {

inline std::string said(Settled settled, const std::string& covered) {
  return std::array{"holds ", "fails ", "undecided "}[static_cast<std::size_t>(settled)] + covered;
}

/// From any state: each channel that the sampler drives holds still until it is taken, and is quiet
/// after a reset.
std::string prove_bus_rules(const std::string& rtl);

/// For textures of awkward sizes in each wrap mode, and any request: every read lies inside the
/// texture, and is aligned. The sampler must have BC1, BC3 and rgba8.
std::string prove_reads_inside(const std::string& rtl);

/// For any lookups, stalls and latencies: the cache gives the block of the address that was looked
/// up, and after an invalidation not one from before the memory changed.
/// The sampler must have BC1 and BC3, 8 cache blocks, a bus of 64 bits and a tag of 2.
std::string prove_fresh_blocks(const std::string& rtl);

}  // namespace texdec::tb
