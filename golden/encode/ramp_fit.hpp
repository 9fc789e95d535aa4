#pragma once

#include "golden/codec/ramp_block.hpp"
#include "golden/encode/block_targets.hpp"

namespace texdec::golden {

/// The packed ramp for one channel: the better of the best 8-value and 6-value ramps found.
std::uint64_t fit_ramp(const BlockTargets& targets, std::size_t channel, Format format,
                       Profile profile);

}  // namespace texdec::golden
