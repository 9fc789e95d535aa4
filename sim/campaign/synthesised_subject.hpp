// A user's design as it is synthesised, ready to be driven.
#pragma once

#include "sim/campaign/subject.hpp"

namespace texdec::sim {

/// As users_subject(), for `synthesised`, which is the synthesis view of `design`. Throws
/// golden::Error.
Subject synthesised_subject(const tb::Design& design, const tb::Design& synthesised,
                            const DutOptions& dut, const ConfigOptions& configuration);

}  // namespace texdec::sim
