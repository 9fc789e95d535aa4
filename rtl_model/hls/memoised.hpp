// Makes a unit with few input bits quick to simulate. Its hardware stays as it is.
#pragma once

#include <vector>

#include "hls/concrete.hpp"
#include "hls/int.hpp"

namespace texdec::hls {

/// Stands for a pure unit that is made from two values, and whose entry() takes two more and gives
/// a byte. On first use it runs the unit itself for every input, and from then on it looks up.
template <class Unit, int W>
class MemoisedUnit {
 public:
  MemoisedUnit(UInt<Concrete, W> a, UInt<Concrete, W> b) : made_from_(concat(a, b)) {}

  template <int I, int J>
  [[nodiscard]] UInt<Concrete, 8> entry(UInt<Concrete, I> i, UInt<Concrete, J> j) const {
    static const std::vector<std::uint8_t> results = run_for_every_input<I, J>();
    return {results[concat(made_from_, j, i).bits]};
  }

 private:
  template <int I, int J>
  [[gnu::noinline]] static std::vector<std::uint8_t> run_for_every_input() {
    std::vector<std::uint8_t> results(std::size_t{1} << (2 * W + J + I));
    for (std::size_t number = 0; number < results.size(); ++number) {
      const auto all = UInt<Concrete, 2 * W + J + I>::of(number);
      const Unit unit(top<W>(all), slice<W>(all, J + I));
      results[number] = static_cast<std::uint8_t>(unit.entry(low<I>(all), slice<J>(all, I)).bits);
    }
    return results;
  }

  UInt<Concrete, 2 * W> made_from_;
};

template <class D, class Unit, int W>
using Memoised = std::conditional_t<std::is_same_v<D, Concrete>, MemoisedUnit<Unit, W>, Unit>;

}  // namespace texdec::hls
