#pragma once

#include "sampler/waiting_room.hpp"

namespace texdec::model {

template <class D>
struct MemoryInputs {
  Bit<D> arready, rvalid;
  UInt<D, 2> rresp;
  UInt<D, 128> rdata;
};

template <class D>
struct MemoryOutputs {
  Bit<D> arvalid, rready;
  UInt<D, 32> araddr;
  UInt<D, 8> arlen;
  UInt<D, 3> arsize;
};

/// A block, or half of one that has 16 bytes.
template <class D>
struct Fill {
  UInt<D, 64> data;
  Bit<D> failed;
  TEXDEC_FIELDS(data, failed);
};

/// The AXI4 port. Each read is exactly one block, so nothing outside a texture is touched. A read
/// starts only when its answer has room here, so a stalled sampler never blocks the bus.
template <class D>
class Reader {
 public:
  explicit Reader(const SamplerShape& shape)
      : lane_bits_(shape.lane_bits()),
        read_bits_(shape.read_bits()),
        reads_("reads", 2, RamKind::distributed),
        awaited_("awaited", read_bits_, RamKind::distributed),
        fills_("fills", read_bits_ + 1, RamKind::block) {}

  [[nodiscard]] Bit<D> ready() const { return wire("ready", reads_.ready() & ~spent_.q()); }
  [[nodiscard]] Bit<D> has_fill() const { return fills_.valid(); }
  [[nodiscard]] const Fill<D>& fill() const { return fills_.head(); }
  [[nodiscard]] Bit<D> failed() const { return failed_.q(); }

  [[nodiscard]] MemoryOutputs<D> outputs() const {
    const auto& [address, size] = reads_.head();
    // By the base-2 logarithm of the block's words.
    const auto by_size = [&, own = size](auto value) {
      return select(own.one_word, value(0), select(own.four_words, value(2), value(1)));
    };
    return {
        reads_.valid(), wire("rready", ~holding_.q() | (steps() & uses_up_beat())), shl<2>(address),
        wire("arlen", by_size([&](int words) {
               return UInt<D, 8>::of((1 << std::max(words - lane_bits_, 0)) - 1);
             })),
        wire("arsize",
             by_size([&](int words) { return UInt<D, 3>::of(2 + std::min(words, lane_bits_)); }))};
  }

  /// `pop` takes a fill, and `ends_block` says that it is a block's last.
  void clock(Bit<D> reset_n, Bit<D> push, const BlockRead<D>& read, const MemoryInputs<D>& bus,
             Bit<D> pop, Bit<D> ends_block) {
    const Bit<D> stepping = steps();
    const Bit<D> finishes = wire("finishes", stepping & is_last_piece());
    const Bit<D> rready = outputs().rready;
    const Bit<D> has_whole_fill =
        lane_bits_ == 0 ? low<1>(piece_.q()) | is_last_piece() : Bit<D>::of(1);
    fills_.clock(reset_n, wire("stores", stepping & has_whole_fill), assembled(), pop);
    failed_.load(reset_n, stepping & beat_.q().failed);
    earlier_.load(stepping, {low<64>(beat_.q().data), beat_.q().failed});
    piece_.load(reset_n, stepping, zero_unless(~finishes, increment(piece_.q())));
    awaited_.clock(reset_n, push, {low<2>(read.address), read.size}, finishes);
    beat_.load(rready, {bus.rdata, top<1>(bus.rresp)});
    holding_.load(reset_n, rready, bus.rvalid);
    reads_.clock(reset_n, push, read, reads_.valid() & bus.arready);

    const auto owed = wire("owed", keep_low(low<7>(asked_.q() - used_.q()), read_bits_ + 1));
    spent_.load(reset_n,
                bit(owed, read_bits_) | (push & (owed == UInt<D, 7>::of((1 << read_bits_) - 1))));
    asked_.load(reset_n, push, increment(asked_.q()));
    used_.load(reset_n, ends_block, increment(used_.q()));
  }

 private:
  struct Awaited {
    UInt<D, 2> lane;
    BlockSize<D> size;
    TEXDEC_FIELDS(lane, size);
  };
  struct Beat {
    UInt<D, 128> data;
    Bit<D> failed;
    TEXDEC_FIELDS(data, failed);
  };

  // A block is taken in pieces, one a clock: of a word on a 32-bit bus, and else of two.
  [[nodiscard]] Bit<D> steps() const { return wire("steps", holding_.q() & awaited_.valid()); }
  [[nodiscard]] Bit<D> is_last_piece() const {
    const BlockSize<D> size = awaited_.head().size;
    return wire("is_last_piece", lane_bits_ == 0
                                     ? piece_.q() == concat(size.four_words, ~size.one_word)
                                     : low<1>(piece_.q()) | ~size.four_words);
  }
  [[nodiscard]] Bit<D> uses_up_beat() const {
    return lane_bits_ == 2 ? is_last_piece() : Bit<D>::of(1);
  }

  [[nodiscard]] Fill<D> assembled() const {
    const auto& [data, has_failed] = beat_.q();
    const auto& [lane, size] = awaited_.head();
    if (lane_bits_ == 0)
      return {
          concat(low<32>(data), select(size.one_word, low<32>(data), low<32>(earlier_.q().data))),
          has_failed | (~size.one_word & earlier_.q().failed)};
    const auto pair = wire(
        "pair", lane_bits_ == 2 ? part(data, top<1>(lane) | low<1>(piece_.q())) : low<64>(data));
    return {concat(top<32>(pair), part(pair, size.one_word & low<1>(lane))), has_failed};
  }

  int lane_bits_, read_bits_;
  Fifo<D, BlockRead<D>> reads_;
  Fifo<D, Awaited> awaited_;
  Fifo<D, Fill<D>> fills_;
  Register<D, Beat> beat_{"beat"};
  Register<D, Fill<D>> earlier_{"earlier"};
  ResetRegister<D, 2> piece_{"piece"};
  ResetRegister<D, 1> holding_{"holding"}, failed_{"failed"}, spent_{"spent"};
  ResetRegister<D, 7> asked_{"asked"}, used_{"used"};
};

}  // namespace texdec::model
