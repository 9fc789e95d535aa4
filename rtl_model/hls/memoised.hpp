// Makes a unit with few input bits quick to simulate. Its hardware stays as it is.
#pragma once

#include <array>
#include <atomic>
#include <functional>

#include "hls/concrete.hpp"
#include "hls/int.hpp"

namespace texdec::hls {

/// A unit's eight entries, by their index.
template <class D>
using Entries = std::function<UInt<D, 8>(UInt<D, 3>)>;

template <class Make>
[[gnu::noinline]] std::uint64_t run_for_every_index(Make make) {
  const auto entry = make();
  std::uint64_t bytes = 0;
  for (unsigned index = 0; index < 8; ++index)
    bytes |= std::uint64_t{entry(UInt<Concrete, 3>::of(index)).bits} << 8 * index;
  return bytes;
}

/// make(), which gives Entries. `key` holds all that they depend on.
/// Simulation runs it once for each key that it meets, and from then on looks up.
template <class D, int KeyBits, class Make>
auto memoised(UInt<D, KeyBits> key, Make make) {
  if constexpr (std::is_same_v<D, Concrete>) {
    // Zero means unknown, and the mask keeps the commonest entries, all black, from being zero.
    constexpr std::uint64_t kMask = 0x0123'4567'89AB'CDEF;
    static constinit std::array<std::atomic<std::uint64_t>, std::size_t{1} << KeyBits> known{};
    std::uint64_t masked = known[key.bits].load(std::memory_order_relaxed);
    if (masked == 0) [[unlikely]] {
      masked = run_for_every_index(make) ^ kMask;
      known[key.bits].store(masked, std::memory_order_relaxed);
    }
    return [bytes = masked ^ kMask](UInt<D, 3> index) {
      return UInt<D, 8>::of(bytes >> 8 * index.bits);
    };
  } else {
    return make();
  }
}

}  // namespace texdec::hls
