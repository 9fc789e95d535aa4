#pragma once

#include "hls/memoised.hpp"
#include "units/lanes.hpp"

namespace texdec::model {

/// Widens a 4-, 5- or 6-bit value to 8 bits, so that all ones becomes 255.
template <class D, int W>
UInt<D, 8> widen(UInt<D, W> channel) {
  return concat(channel, top<8 - W>(channel));
}

/// One colour channel's two endpoints, as stored.
template <class D, int W>
struct ChannelEndpoints {
  UInt<D, W> first, second;
};

/// The three channels of a pair of 565 endpoints, each in a unit of its own.
/// Channel<D, W> is made from its two endpoints, and its entry(index, three_colours) gives 8 bits.
template <class D, template <class, int> class Channel>
class Expand565 {
 public:
  Expand565(UInt<D, 16> first, UInt<D, 16> second)
      : red_(split<5>("red", first, second, 11)),
        green_(split<6>("green", first, second, 5)),
        blue_(split<5>("blue", first, second, 0)) {}

  /// Red is lowest.
  [[nodiscard]] UInt<D, 24> entry(UInt<D, 2> index, Bit<D> three_colours) const {
    const auto of = [&](const char* name, const auto& channel) {
      const Scope<D> scope(name);
      return channel.entry(index, three_colours);
    };
    const auto red = of("red", red_);
    const auto green = of("green", green_);
    return concat(of("blue", blue_), green, red);
  }

 private:
  template <int W>
  using Unit = Memoised<D, Channel<D, W>, W>;

  template <int W>
  static Unit<W> split(const char* name, UInt<D, 16> first, UInt<D, 16> second, int at) {
    const Scope<D> scope(name);
    return Unit<W>(slice<W>(first, at), slice<W>(second, at));
  }

  Unit<5> red_;
  Unit<6> green_;
  Unit<5> blue_;
};

}  // namespace texdec::model
