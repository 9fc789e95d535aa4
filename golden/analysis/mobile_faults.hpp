// Where released decoders of ETC2, EAC and ASTC have gone wrong.
#pragma once

#include "golden/analysis/classic_faults.hpp"

namespace texdec::golden {

inline constexpr std::array<ClassicFault, 8> kMobileFaults{
    {{"scaled void extent",
      "It scales a void extent's 16 bits to 8. The result is their top byte."},
     {"void extent's reserved bits",
      "It overlooks a void extent's bits 10 and 11. Unless both are set, the block is illegal."},
     {"negative void extent",
      "It holds an HDR void extent above zero. Its halves may be negative."},
     {"sRGB widened as linear",
      "It widens an endpoint by repeating it. In sRGB all four channels get 0x80, alpha too."},
     {"magenta for the whole block",
      "One HDR partition makes the whole block magenta. In LDR only that partition's texels are."},
     {"coloured transparent texel", "A transparent texel keeps its colour. It must be black."},
     {"multiplier of 0",
      "A multiplier of 0 gives the base. In R11 and RG11 it counts as an eighth."},
     {"signed base of -128", "It takes a base of -128 as it is. That counts as -127."}}};

/// Bit n of `faults` stands for entry n.
Texels decode_with_mobile_faults(Format format, const Block& block, unsigned tile, FaultSet faults);

}  // namespace texdec::golden
