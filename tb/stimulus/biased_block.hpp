// Constrained-random blocks of any format.
#pragma once

#include "golden/analysis/random.hpp"
#include "golden/formats/format.hpp"

namespace texdec::tb {

/// Random, with the endpoints often equal, adjacent or extreme.
golden::Block biased_block(golden::Format format, golden::Random& random);

}  // namespace texdec::tb
