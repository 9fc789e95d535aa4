#pragma once

#include "units/expand565.hpp"
#include "units/weigh.hpp"

namespace texdec::model {

/// By {three_colours, index}. A third is Third / 2^F.
template <int Third, int F>
inline constexpr Table<3, F + 1> kColourWeight("COLOUR_WEIGHT", [](int at) {
  const std::array weights{0, 1 << F, at >= 4 ? 1 << (F - 1) : Third, (1 << F) - Third};
  return recode_weight(weights[static_cast<std::size_t>(at & 3)], F);
});

/// A colour channel that interpolates by binary fractions, and rounds to nearest.
template <class D, int W, int Third, int F>
class WeightedColour {
 public:
  WeightedColour(UInt<D, W> first, UInt<D, W> second)
      : a_(widen(first)), b_(widen(second)), span_(reg("span", b_ - a_)) {}

  [[nodiscard]] UInt<D, 8> entry(UInt<D, 2> index, Bit<D> three_colours) const {
    const auto weight =
        reg("weight", lookup(kColourWeight<Third, F>, concat(three_colours, index)));
    return top<8>(weigh<1U << (F - 1)>(a_, b_, span_, weight));
  }

 private:
  UInt<D, 8> a_, b_;
  SInt<D, 9> span_;
};

}  // namespace texdec::model
