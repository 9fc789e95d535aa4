// Seeded random numbers for stimulus and tests.
#pragma once

#include <cstdint>

#include "golden/formats/block.hpp"

namespace texdec::golden {

/// SplitMix64. It gives the same numbers everywhere, and any (seed, stream) starts at once, so
/// block n of a random run needs none of the blocks before it.
class Random {
 public:
  explicit Random(std::uint64_t seed, std::uint64_t stream = 0) : state_(seed) {
    state_ = next() ^ stream;
    state_ = next();
  }

  std::uint64_t next() {
    std::uint64_t mixed = state_ += 0x9E3779B97F4A7C15;
    mixed = (mixed ^ mixed >> 30) * 0xBF58476D1CE4E5B9;
    mixed = (mixed ^ mixed >> 27) * 0x94D049BB133111EB;
    return mixed ^ mixed >> 31;
  }
  unsigned below(std::size_t limit) { return static_cast<unsigned>((next() >> 32) * limit >> 32); }
  bool chance(unsigned percent) { return below(100) < percent; }
  BlockBits bits() {
    const BlockBits high = next();
    return high << 64 | next();
  }

 private:
  std::uint64_t state_;
};

}  // namespace texdec::golden
