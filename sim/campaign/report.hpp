// The HTML page of `texdec verify --report`.
#pragma once

#include "sim/campaign/campaign.hpp"

namespace texdec::sim {

/// One HTML page with everything inside it, and no script.
std::string report_page(const Campaign& campaign, const Verdict& verdict);

}  // namespace texdec::sim
