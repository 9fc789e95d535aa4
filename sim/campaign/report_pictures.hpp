// The images in the HTML report.
#pragma once

#include "sim/campaign/campaign.hpp"

namespace texdec::sim {

/// The golden and the design's texels around the focus, and where they differ; each a PNG.
struct ReportPictures {
  std::string caption;
  golden::Bytes expected, design, difference;
};

/// Runs the focus's job again to see what the design's ports gave.
ReportPictures take_pictures(const Campaign& campaign, const Focus& focus);

}  // namespace texdec::sim
