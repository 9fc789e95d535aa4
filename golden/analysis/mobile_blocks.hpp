// Blocks of ETC2, EAC and ASTC. Random bits would seldom give ETC2's rarer modes, or legal ASTC.
#pragma once

#include <vector>

#include "golden/analysis/random.hpp"
#include "golden/formats/format.hpp"

namespace texdec::golden {

/// Each mode is about as likely as any other. ASTC's are legal, and seldom HDR in an LDR format.
Block legal_mobile_block(Format format, Random& random);

/// The same, but for a few illegal ones.
Block random_mobile_block(Format format, Random& random);

/// Every mode with extreme values; of ASTC, every block mode, endpoint mode, range and illegality.
std::vector<Block> mobile_corners(Format format);

/// Every header of EAC, and every partition pattern of ASTC.
std::uint32_t mobile_sweep_size(Format format);
Block mobile_sweep_block(Format format, std::uint32_t number);

}  // namespace texdec::golden
