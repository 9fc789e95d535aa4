// Measures how far a design's results are from each profile, for `texdec identify --dut`.
#pragma once

#include "golden/analysis/identify.hpp"
#include "sim/campaign/campaign.hpp"

namespace texdec::sim {

struct DesignIdentity {
  golden::Identification found;  ///< Only the distances, and the profiles that are exact.
  CoreResult result;
};

/// Runs the corners, random blocks and the sweep, and measures the answers against each profile.
DesignIdentity identify_design(const Subject& subject);

}  // namespace texdec::sim
