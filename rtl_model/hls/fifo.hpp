#pragma once

#include "hls/ram.hpp"
#include "hls/register.hpp"

namespace texdec::hls {

/// A queue of 2^address_bits entries, and two more on their way out: the memory's own output
/// register, and the head. All its outputs come from registers, and it moves an entry every clock.
///
///   fifo.clock(reset_n, valid & fifo.ready(), entry, fifo.valid() & taken);
template <class D, class T>
class Fifo {
 public:
  Fifo(const std::string& name, int address_bits, RamKind kind)
      : name_(name),
        address_bits_(address_bits),
        kind_(kind),
        entries_(name, address_bits, kind),
        written_(name + "_written"),
        fetched_(name + "_fetched"),
        full_(name + "_full"),
        has_next_(name + "_has_next"),
        has_head_(name + "_has_head"),
        next_(name + "_next"),
        head_(name + "_head") {}

  [[nodiscard]] Bit<D> ready() const { return ~full_.q(); }
  [[nodiscard]] Bit<D> valid() const { return has_head_.q(); }
  /// It is undefined unless valid().
  [[nodiscard]] const T& head() const { return head_.q(); }

  /// `push` only when ready(), and `pop` only when valid().
  void clock(Bit<D> reset_n, Bit<D> push, const T& entry, Bit<D> pop) {
    const Scope<D> scope(name_.c_str());
    const Count written = written_.q();
    const Count fetched = fetched_.q();
    const auto stored =
        wire("stored", keep_low(low<kCountBits>(written - fetched), address_bits_ + 1));
    const Bit<D> head_moves = wire("head_moves", ~has_head_.q() | pop);
    const Bit<D> next_moves = wire("next_moves", ~has_next_.q() | head_moves);
    const Bit<D> has_stored = wire("has_stored", ~(keep_low(written, address_bits_ + 1) ==
                                                   keep_low(fetched, address_bits_ + 1)));
    // An entry that leaves makes room one clock late, which keeps `pop` out of this path.
    const Bit<D> one_free = stored == Count::of((1 << address_bits_) - 1);
    full_.load(reset_n, bit(stored, address_bits_) | (one_free & push));

    // The pointers meet only in an empty memory, whose word is not valid, and in a full one, which
    // takes no push. So no entry comes from a colliding read.
    if (kind_ == RamKind::block) entries_.write(push, written, entry);
    head_.load(head_moves, next_.q());
    has_head_.load(reset_n, head_moves, has_next_.q());
    next_.load(next_moves, entries_.read("word", fetched));
    has_next_.load(reset_n, next_moves, has_stored);
    fetched_.load(reset_n, next_moves & has_stored, increment(fetched));
    if (kind_ == RamKind::distributed) entries_.write(push, written, entry);
    written_.load(reset_n, push, increment(written));
  }

 private:
  static constexpr int kCountBits = 12;
  using Count = UInt<D, kCountBits>;

  std::string name_;
  int address_bits_;
  RamKind kind_;
  Ram<D, T> entries_;
  ResetRegister<D, kCountBits> written_, fetched_;
  ResetRegister<D, 1> full_, has_next_, has_head_;
  Register<D, T> next_, head_;
};

}  // namespace texdec::hls
