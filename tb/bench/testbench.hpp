// Runs a stimulus through a decoder, with its model beside it, and checks both.
#pragma once

#include "rtl_model/cores/pins.hpp"
#include "tb/bench/run.hpp"
#include "tb/coverage/coverage.hpp"
#include "tb/design/device.hpp"
#include "tb/portmap/port_map.hpp"

namespace texdec::tb {

/// The situations that a run on these ports can reach.
CoverageScope coverage_scope(const PortMap& map);

/// With no model, `rtl` is a user's design, and may have any latency.
RunResult run_testbench(const PortMap& map, Device& rtl, Device* model, const Stimulus& stimulus,
                        const RunOptions& options, Coverage& coverage);

/// For two things with the model's pins, in the configuration's profile.
RunResult run_testbench(const model::Config& config, model::Device& core, model::Device* model,
                        const Stimulus& stimulus, RunOptions options, Coverage& coverage);

}  // namespace texdec::tb
