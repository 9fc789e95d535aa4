// Clocks a core through many blocks at full rate.
#pragma once

#include <cstring>
#include <span>

#include "cores/pins.hpp"

namespace texdec::model {

/// The commonest size is known to the compiler, and is then no call.
template <std::size_t Commonest>
void copy_bytes(void* to, const void* from, std::size_t count) {
  if (count == Commonest)
    std::memcpy(to, from, Commonest);
  else
    std::memcpy(to, from, count);
}

struct Feed {
  std::span<const std::uint8_t> blocks;
  std::size_t block_bytes;
  std::span<const std::uint16_t> users;  ///< s_axis_tuser for each request that a block takes.
  std::span<std::uint8_t> beats;         ///< Room for exactly all the results.
  std::size_t beat_bytes;
};

/// Returns false if the core hangs.
bool run_feed(Device& core, const Feed& feed);

}  // namespace texdec::model
