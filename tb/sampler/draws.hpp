// Random descriptors and points, biased to the corners.
#pragma once

#include "tb/sampler/contents.hpp"
#include "tb/sampler/ports.hpp"

namespace texdec::tb {

/// Of the texture if there is one. A few make no sense, each in one way.
golden::Descriptor draw_descriptor(const model::Config& config,
                                   const golden::SampledTexture* texture, golden::Random& random);

/// Wanders over a texture in small steps, so that the cache both hits and misses, and sometimes
/// jumps.
class Wanderer {
 public:
  golden::SamplePoint next(const golden::Descriptor& texture, bool with_gradients,
                           golden::Random& random);

 private:
  golden::SamplePoint point_;
};

}  // namespace texdec::tb
