#pragma once

#include "units/divided_ramp.hpp"
#include "units/sixths.hpp"

namespace texdec::model {

/// (n * factor + 2^(shift - 1)) >> shift is round(255n / 6M) for every n up to 6M.
struct Reciprocal {
  unsigned factor = 0;
  int shift = 0;

  /// The narrowest one, by trial.
  constexpr explicit Reciprocal(unsigned max) {
    for (bool exact = false; !exact;) {
      ++shift;
      factor = ((85U << shift) + 2 * max - 1) / (2 * max);
      exact = true;
      for (unsigned n = 0; n <= 6 * max; ++n)
        exact &= (n * factor + (1U << (shift - 1))) >> shift == (85 * n + max) / (2 * max);
    }
  }
};

/// The raw endpoints are interpolated exactly, and the result is scaled to 255 with one rounding.
template <class D, int W>
class KhronosColour {
 public:
  KhronosColour(UInt<D, W> first, UInt<D, W> second) : sixths_({first, second}) {}

  [[nodiscard]] UInt<D, 8> entry(UInt<D, 2> index, Bit<D> three_colours) const {
    constexpr Reciprocal kScale((1U << W) - 1);
    const auto scaled =
        reg("scaled", sixths_.at(index, three_colours) * literal<D, kScale.factor>());
    return wire("value", low<8>(slice<8>(scaled, kScale.shift) + bit(scaled, kScale.shift - 1)));
  }

 private:
  Sixths<D, W> sixths_;
};

struct Khronos {
  template <class D, int W>
  using Colour = KhronosColour<D, W>;
  template <class D>
  using Ramp = DividedRamp<D, Rounding::nearest>;
};

}  // namespace texdec::model
