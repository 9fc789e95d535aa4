#pragma once

#include "hls/table.hpp"

namespace texdec::hls {

/// The value domain of simulation: values are machine integers, and names cost nothing.
struct Concrete {
  template <int W>
  using Bits = Word<W>;

  template <int W>
  static Bits<W> constant(Word<W> value) {
    return value;
  }

  template <int N, int W>
  static Bits<N> slice(Bits<W> bits, int low) {
    return static_cast<Bits<N>>(bits >> low) & ones<Bits<N>>(N);
  }

  template <int High, int Low>
  static Bits<High + Low> concat(Bits<High> high, Bits<Low> low) {
    return Bits<High + Low>{high} << Low | low;
  }

  template <int N, int W, bool Signed>
  static Bits<N> extend(Bits<W> bits) {
    constexpr Bits<N> kSign = Signed ? Bits<N>{1} << (W - 1) : 0;
    return ((bits ^ kSign) - kSign) & ones<Bits<N>>(N);
  }

  template <int W, int From>
  static Bits<W> deposit(Bits<W> target, int at, Bits<From> source, int low, int count) {
    const auto mask = ones<Bits<W>>(count);
    return (target & ~(mask << at)) | (static_cast<Bits<W>>(source >> low) & mask) << at;
  }

  template <int W>
  static Bits<W> invert(Bits<W> bits) {
    return bits ^ ones<Bits<W>>(W);
  }

  template <Operator Op, int W>
  static auto apply(Bits<W> a, Bits<W> b) {
    return static_cast<Bits<result_width(Op, W)>>(evaluate(Op, a, b, W));
  }

  /// By masks, since a branch on data would be mispredicted half of the time.
  template <int W>
  static Bits<W> select(Bits<1> condition, Bits<W> if_set, Bits<W> if_clear) {
    return if_clear ^ ((if_set ^ if_clear) & (Bits<W>{0} - condition));
  }

  template <int IndexBits, class Option>
  static auto choose(Bits<IndexBits> index, Option option) {
    return option(static_cast<int>(index));
  }

  template <int IndexBits, int ValueBits>
  static Bits<ValueBits> lookup(const Table<IndexBits, ValueBits>& table, Bits<IndexBits> index) {
    return table.entries[index];
  }

  static bool may_be_set(Bits<1> condition) { return condition != 0; }
  static bool is_known_as(std::uint64_t bits, unsigned value) { return bits == value; }

  template <int W>
  static Bits<W> name(const char* /*name*/, Bits<W> bits, bool /*ends_stage*/, Source /*source*/) {
    return bits;
  }

  static void enter_scope(const char* /*name*/, int /*number*/) {}
  static void leave_scope() {}
};

}  // namespace texdec::hls
