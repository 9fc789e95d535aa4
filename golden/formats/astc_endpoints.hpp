// ASTC's sixteen colour endpoint modes.
#pragma once

#include <array>

namespace texdec::golden::astc {

struct Endpoints {
  std::array<std::array<int, 4>, 2> ends;  ///< A channel has 8 bits, or 12 if it is HDR.
  bool hdr_colour = false, hdr_alpha = false;
};

constexpr bool is_hdr_mode(unsigned mode) {
  return mode == 2 || mode == 3 || mode == 7 || mode == 11 || mode >= 14;
}
constexpr unsigned values_of_mode(unsigned mode) { return 2 * (mode / 4 + 1); }

/// `v` holds the mode's values, unquantised.
Endpoints decode_endpoints(unsigned mode, std::array<int, 8> v);

}  // namespace texdec::golden::astc
