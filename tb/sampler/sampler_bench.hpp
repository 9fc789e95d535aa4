// Runs random traffic on all three buses of a sampler, with its model beside it, and checks both.
#pragma once

#include "tb/bench/run.hpp"
#include "tb/coverage/coverage.hpp"
#include "tb/sampler/ports.hpp"

namespace texdec::tb {

struct SamplerStimulus {
  std::string name;
  std::uint64_t samples;
  const golden::SampledTexture* texture = nullptr;  ///< Else every descriptor is random.
};

/// The result's `blocks` are samples.
RunResult run_sampler_bench(const SamplerPorts& ports, Device& rtl, Device* model,
                            const SamplerStimulus& stimulus, const RunOptions& options,
                            Coverage& coverage);

}  // namespace texdec::tb
