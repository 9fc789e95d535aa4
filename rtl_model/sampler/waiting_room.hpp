#pragma once

#include "hls/fifo.hpp"
#include "sampler/tags.hpp"
#include "units/skid_buffer.hpp"

namespace texdec::model {

template <class D>
struct BlockRead {
  UInt<D, 30> address;
  BlockSize<D> size;
  TEXDEC_FIELDS(address, size);
};

template <class D>
struct WaitingTap {
  UInt<D, 4> misses;
  Bit<D> evicts_latest;
  UInt<D, 4 * kMostSetBits> sets;  ///< Side by side, with no gaps.
  Footprint<D> tap;
};

/// Asks for a tap's missing blocks, one a clock, and then queues the tap while they come. This
/// queue is what hides the memory's latency (Igehy, Eldridge and Proudfoot, "Prefetching in a
/// Texture Cache Architecture").
template <class D>
class WaitingRoom {
 public:
  explicit WaitingRoom(const SamplerShape& shape)
      : set_bits_(shape.set_bits()),
        tag_bits_(shape.config.tag_bits),
        family_bits_(shape.config.has_wide_codes() ? 1 : 0),
        queue_("queue", shape.queue_bits(), RamKind::block) {}

  [[nodiscard]] Bit<D> ready() const { return skid_.flowing(); }
  [[nodiscard]] Bit<D> valid() const { return queue_.valid(); }
  [[nodiscard]] WaitingTap<D> head() const {
    const Entry& entry = queue_.head();
    WaitingTap<D> waiting{
        entry.misses,
        entry.evicts_latest,
        deposit(UInt<D, 4 * kMostSetBits>{}, 0, entry.sized, 0, 4 * set_bits_),
        {entry.x,
         entry.y,
         entry.share,
         {entry.slot,
          deposit(extend<5>(entry.format), 4, entry.sized, 4 * set_bits_ + tag_bits_, family_bits_),
          entry.srgb,
          entry.error,
          entry.last,
          {}}}};
    waiting.tap.errand.tag = deposit(UInt<D, 64>{}, 0, entry.sized, 4 * set_bits_, tag_bits_);
    return waiting;
  }

  [[nodiscard]] Bit<D> asks() const { return wire("asks", holding_.q() & ~is<0>(unasked_.q())); }
  [[nodiscard]] BlockRead<D> read() const {
    const auto next = wire("next_miss", lowest_of(unasked_.q()));
    UInt<D, 30> address;
    for (std::size_t bank = 0; bank < 4; ++bank)
      address =
          address | zero_unless(bit(next, static_cast<int>(bank)), held_.q().of.address[bank]);
    return {wire("read_address", address), held_.q().of.size};
  }

  void clock(Bit<D> reset_n, Bit<D> offered, const Verdicts<D>& verdicts, Bit<D> reader_ready,
             Bit<D> pop) {
    const auto left =
        wire("left", unasked_.q() & ~zero_unless(reader_ready, lowest_of(unasked_.q())));
    const Bit<D> push = wire("push", holding_.q() & is<0>(left) & queue_.ready());
    const Bit<D> reload = wire("reload", push | ~holding_.q());
    queue_.clock(reset_n, push, entry_of(held_.q()), pop);

    const Verdicts<D> next = skid_.beat(verdicts);
    unasked_.load(select(reload, next.misses, left));
    held_.load(reload, next);
    holding_.load(reset_n, reload, skid_.valid(offered));
    skid_.clock(reset_n, offered, verdicts, reload);
  }

 private:
  struct Entry {
    UInt<D, 4> misses;
    Bit<D> evicts_latest;
    TexelPair<D> x, y;
    Share<D> share;
    UInt<D, 4> slot, format;
    Bit<D> srgb, error, last;
    /// The sets, the tag and the format's fifth bit, in as many bits as they have.
    UInt<D, 4 * kMostSetBits + 65> sized;
    TEXDEC_FIELDS(misses, evicts_latest, x, y, share, slot, format, srgb, error, last, sized);
  };

  [[nodiscard]] Entry entry_of(const Verdicts<D>& held) const {
    const auto& [x, y, share, errand] = held.of.tap;
    Entry entry{
        held.misses, held.evicts_latest, x,           y, share, errand.slot, low<4>(errand.format),
        errand.srgb, errand.error,       errand.last, {}};
    for (std::size_t bank = 0; bank < 4; ++bank)
      entry.sized =
          deposit(entry.sized, static_cast<int>(bank) * set_bits_, held.of.set[bank], 0, set_bits_);
    entry.sized = deposit(entry.sized, 4 * set_bits_, errand.tag, 0, tag_bits_);
    entry.sized = deposit(entry.sized, 4 * set_bits_ + tag_bits_, errand.format, 4, family_bits_);
    return entry;
  }

  int set_bits_, tag_bits_, family_bits_;
  SkidBuffer<D, Verdicts<D>> skid_;
  Register<D, Verdicts<D>> held_{"held"};
  Register<D, UInt<D, 4>> unasked_{"unasked"};
  ResetRegister<D, 1> holding_{"holding"};
  Fifo<D, Entry> queue_;
};

}  // namespace texdec::model
