#pragma once

#include "units/expand565.hpp"

namespace texdec::model {

/// Six times a palette entry of the raw endpoints x and y: 6x, 6y, 4x + 2y, 2x + 4y or 3x + 3y.
/// Each is 2p + q, where p and q are either x + y or twice the nearer endpoint.
template <class D, int W>
class Sixths {
 public:
  explicit Sixths(ChannelEndpoints<D, W> ends)
      : ends_(ends), sum_(reg("sum", ends.first + ends.second)) {}

  [[nodiscard]] UInt<D, W + 3> at(UInt<D, 2> index, Bit<D> three_colours) const {
    const auto twice_near = shl<1>(select(low<1>(index), ends_.second, ends_.first));
    const auto p = reg("doubled_part", select(top<1>(index), sum_, twice_near));
    const auto q = reg("single_part", select(is<2>(index) & three_colours, sum_, twice_near));
    return reg("sixths", shl<1>(p) + q);
  }

 private:
  ChannelEndpoints<D, W> ends_;
  UInt<D, W + 1> sum_;
};

}  // namespace texdec::model
