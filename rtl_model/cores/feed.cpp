#include "cores/feed.hpp"

#include "cores/pinned_core.hpp"

namespace texdec::model {
namespace {

template <class Clocked>
bool clock_through(Clocked& core, const Feed feed) {
  constexpr int kPatience = 1000;
  std::uint8_t* next = feed.beats.data();
  std::uint8_t* const end = next + feed.beats.size();
  OutputPins out;
  const auto cycle = [&](const InputPins& in) {
    core.cycle(in, out);
    if (!out.m_axis_tvalid || next == end) return;
    copy_bytes<4>(next, out.m_axis_tdata.data(), feed.beat_bytes);
    next += feed.beat_bytes;
  };
  for (std::size_t at = 0; at < feed.blocks.size(); at += feed.block_bytes) {
    std::array<std::uint64_t, 2> block{};
    copy_bytes<16>(block.data(), &feed.blocks[at], feed.block_bytes);
    int patience = kPatience;
    for (auto user = feed.users.begin(); user != feed.users.end();) {
      cycle({.s_axis_tdata = block,
             .s_axis_tuser = *user,
             .rst_n = true,
             .s_axis_tvalid = true,
             .m_axis_tready = true});
      if (out.s_axis_tready)
        ++user;
      else if (--patience == 0)
        return false;
    }
  }
  for (int patience = kPatience; next != end && patience > 0; --patience)
    cycle({.rst_n = true, .m_axis_tready = true});
  return next == end;
}

using NarrowTexelCore = PinnedCore<1, 0, false>;

/// Its cycle is so short that the call and the idle pins are a sixth of it.
[[gnu::flatten]] bool clock_inline(NarrowTexelCore& core, const Feed& feed) {
  return clock_through(core, feed);
}

}  // namespace

bool run_feed(Device& core, const Feed& feed) {
  auto* const narrow = dynamic_cast<NarrowTexelCore*>(&core);
  return narrow != nullptr ? clock_inline(*narrow, feed) : clock_through(core, feed);
}

}  // namespace texdec::model
