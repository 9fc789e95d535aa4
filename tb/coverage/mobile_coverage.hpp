// The cover groups of ETC2, EAC and ASTC.
#pragma once

#include <span>

#include "tb/coverage/cover_group.hpp"
#include "tb/stimulus/stimulus.hpp"

namespace texdec::tb {

std::vector<CoverGroup> mobile_groups(CodeSet formats);

/// `groups` are those, and the block is in one of the formats.
void sample_mobile(const CodedBlock& block, std::span<CoverGroup> groups);

}  // namespace texdec::tb
