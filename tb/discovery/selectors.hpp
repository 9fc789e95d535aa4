// The small inputs of a design: which choose the texel, and which the format.
#pragma once

#include "tb/discovery/discover.hpp"

namespace texdec::tb {

/// Every value of up to this many bits is tried as a format code.
inline constexpr int kMostSelectorBits = 10;

struct Selectors {
  Signal part;
  bool names_the_axes = false;  ///< The names fix rows or columns, so the other would be a fault.
  bool columns = false;
  int cost = 0;
  std::vector<Signal> choosers{};       ///< What may choose the format, the likeliest first.
  std::vector<std::uint64_t> values{};  ///< To try on those together; the first is the plainest.
  Ties ties{};                          ///< The rest.

  [[nodiscard]] Signal format() const;
};

/// Each way to read the inputs that `timing` and `block` leave, with the likeliest first.
std::vector<Selectors> selector_candidates(const Dut& dut, const Interface& timing,
                                           const Signal& block);

}  // namespace texdec::tb
