// The encoder's search for the interpolated channels of BC3 to BC5.
#pragma once

#include "golden/encode/block_targets.hpp"
#include "golden/formats/ramp_block.hpp"

namespace texdec::golden {

/// The packed ramp for one channel: the better of the best 8-value and 6-value ramps found.
std::uint64_t fit_ramp(const BlockTargets& targets, std::size_t channel, Format format,
                       Profile profile);

}  // namespace texdec::golden
