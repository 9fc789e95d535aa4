// Generates the logic around the sampler in the board design.
#pragma once

#include "sim/board/plan.hpp"

namespace texdec::board {

/// The module board_surroundings: all that the sampler needs around it, in the model's language.
/// Each of its ports has the name of the sampler's port that it meets.
std::string surroundings_rtl(const Plan& plan);

}  // namespace texdec::board
