// The faults that decoders are known to have, as a reference decoder that can commit them.
#pragma once

#include "golden/formats/reference.hpp"

namespace texdec::golden {

struct ClassicFault {
  std::string_view name;  ///< Variants of one fault share it.
  std::string_view explanation;
};

inline constexpr std::string_view kRedForBlueName = "swapped red and blue";

/// Bit n of a FaultSet stands for entry n.
std::span<const ClassicFault> classic_faults(Format format);
using FaultSet = std::uint64_t;

Texels decode_with_faults(Format format, Profile profile, const Block& block, FaultSet faults,
                          unsigned tile = 0);

/// As if each comparison of endpoints had come out the other way. For BCn.
Texels decode_in_other_mode(Format format, Profile profile, const Block& block);

}  // namespace texdec::golden
