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

/// A function from {three_colours, index} to the 8 bits of one channel of two 565 endpoints.
/// Channel is made from its two endpoints, and has entry(index, three_colours).
template <template <class, int> class Channel, int W, class D>
auto channel_entries(const char* name, UInt<D, 16> first, UInt<D, 16> second, int at) {
  const Scope<D> scope(name);
  const ChannelEndpoints<D, W> ends{slice<W>(first, at), slice<W>(second, at)};
  return memoised(concat(ends.first, ends.second), [ends] {
    return [channel = Channel<D, W>(ends.first, ends.second)](UInt<D, 3> choice) {
      return channel.entry(low<2>(choice), top<1>(choice));
    };
  });
}

/// The same for all three channels, with red lowest.
template <template <class, int> class Channel, class D>
auto expand565(UInt<D, 16> first, UInt<D, 16> second) {
  const auto reds = channel_entries<Channel, 5>("red", first, second, 11);
  const auto greens = channel_entries<Channel, 6>("green", first, second, 5);
  const auto blues = channel_entries<Channel, 5>("blue", first, second, 0);
  return [=](UInt<D, 3> choice) {
    const auto of = [&](const char* name, const auto& entries) {
      const Scope<D> scope(name);
      return entries(choice);
    };
    const auto red = of("red", reds);
    const auto green = of("green", greens);
    return concat(of("blue", blues), green, red);
  };
}

}  // namespace texdec::model
