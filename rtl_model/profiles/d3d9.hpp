#pragma once

#include "units/divided_ramp.hpp"

namespace texdec::model {

/// Exact thirds, fifths and sevenths, rounded to nearest.
struct D3d9 {
  template <class D, int W>
  using Colour = DividedColour<D, W, Rounding::nearest>;
  template <class D>
  using Ramp = DividedRamp<D, Rounding::nearest>;
};

}  // namespace texdec::model
