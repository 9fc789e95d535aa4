#pragma once

#include "units/divided_ramp.hpp"

namespace texdec::model {

/// Exact thirds, fifths and sevenths, with the remainder dropped.
struct Truncate {
  template <class D, int W>
  using Colour = DividedColour<D, W, Rounding::down>;
  template <class D>
  using Ramp = DividedRamp<D, Rounding::down>;
};

}  // namespace texdec::model
