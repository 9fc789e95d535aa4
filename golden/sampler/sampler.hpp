// The reference sampler: the definition of every filtered colour in this project.
#pragma once

#include <functional>

#include "golden/sampler/footprint.hpp"

namespace texdec::golden {

struct SamplePoint {
  std::int32_t u = 0, v = 0;  ///< Q8.24.
  int lod = 0;                ///< In 256ths; with gradients, a bias.
  std::optional<Gradients> gradients{};
};

/// Gives the bytes of the block at an address.
using BlockSource = std::function<Block(std::uint32_t address, std::size_t bytes)>;

struct Sample {
  Texel colour{};
  bool linear = false;
  int places = 1, levels = 1;  ///< Their product is the number of taps.
};

/// The descriptor must have no problem().
Sample sample(const Descriptor& texture, Profile profile, const SamplePoint& point,
              const BlockSource& memory);

/// Its descriptor's base must be 0.
Texel sample(const Descriptor& texture, Profile profile, const SamplePoint& point, ByteView bytes);

}  // namespace texdec::golden
