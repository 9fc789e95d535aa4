// Checks the board design's video output in simulation.
#pragma once

#include "sim/board/plan.hpp"
#include "tb/design/design.hpp"

namespace texdec::board {

/// Simulates board_picture as a monitor sees it, for a frame with each filter, or with `rows` for
/// only that many of the first. Returns the first frame as RGBA8. Throws golden::Error if a pixel
/// is late or not the golden sampler's, or a sync pulse is misplaced.
golden::Bytes check_frames(const Plan& plan, const tb::Design& picture, unsigned rows);

}  // namespace texdec::board
