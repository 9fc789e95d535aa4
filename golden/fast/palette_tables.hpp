// Every palette of a profile, computed once by the reference decoder. So the fast decoder and the
// encoder serve each profile with no arithmetic of their own.
#pragma once

#include <vector>

#include "golden/formats/block.hpp"
#include "golden/formats/format.hpp"
#include "golden/profiles/profile.hpp"

namespace texdec::golden {

/// One channel's four entries, index 0 in the lowest byte; by the bits {four_colours, x, y}.
struct ColourTables {
  std::array<std::uint32_t, 2048> red_blue;
  std::array<std::uint32_t, 8192> green;

  [[nodiscard]] std::uint32_t entries(std::size_t channel, bool four_colours, unsigned x,
                                      unsigned y) const {
    return channel == 1 ? green[(four_colours ? 4096 : 0) | x << 6 | y]
                        : red_blue[(four_colours ? 1024 : 0) | x << 5 | y];
  }
};

/// A ramp's eight entries, by its first two bytes as a little-endian number.
template <class Channel>
using RampTable = std::vector<std::array<Channel, 8>>;

// Each is built on first use, safely under threads.
const ColourTables& colour_tables(Profile profile);
const RampTable<std::uint8_t>& alpha_table(Profile profile);
const RampTable<std::uint16_t>& rgtc_table(Profile profile, bool is_signed);
/// The same for the EAC blocks of a format.
const RampTable<std::uint16_t>& eac_table(Format format);

}  // namespace texdec::golden
