// Bit-accurate integers over a value domain D, Concrete or Symbolic.
// Results grow as in ac_int, so nothing overflows, and narrowing is always written out.
#pragma once

#include <algorithm>

#include "hls/table.hpp"

namespace texdec::hls {

template <class D, int W, bool Signed>
struct Int {
  static_assert(W >= 1 && W <= 128);
  using Domain = D;
  static constexpr int kWidth = W;
  static constexpr bool kSigned = Signed;

  typename D::template Bits<W> bits = D::template constant<W>(0);

  /// The low W bits of a value that elaboration knows.
  template <class Integer>
  static Int of(Integer value) {
    return {D::template constant<W>(static_cast<Word<W>>(value) & ones<Word<W>>(W))};
  }
};

template <class D, int W>
using UInt = Int<D, W, false>;
template <class D, int W>
using SInt = Int<D, W, true>;
template <class D>
using Bit = UInt<D, 1>;

/// A constant of the least width that holds it.
template <class D, unsigned Value>
auto literal() {
  constexpr int kBits = 32 - __builtin_clz(Value | 1);
  return UInt<D, kBits>::of(Value);
}

// ---- Wiring ----

/// N bits from bit `low`, which elaboration must know.
template <int N, class D, int W, bool S>
UInt<D, N> slice(Int<D, W, S> value, int low) {
  static_assert(N <= W);
  return {D::template slice<N, W>(value.bits, low)};
}

template <int N, class D, int W, bool S>
UInt<D, N> low(Int<D, W, S> value) {
  return slice<N>(value, 0);
}

template <int N, class D, int W, bool S>
UInt<D, N> top(Int<D, W, S> value) {
  return slice<N>(value, W - N);
}

template <class D, int W, bool S>
Bit<D> bit(Int<D, W, S> value, int number) {
  return slice<1>(value, number);
}

template <class D, int W, bool S>
SInt<D, W> as_signed(Int<D, W, S> value) {
  return {value.bits};
}

template <class D, int W, bool S>
UInt<D, W> as_unsigned(Int<D, W, S> value) {
  return {value.bits};
}

/// The same number in N bits.
template <int N, class D, int W, bool S>
Int<D, N, S> extend(Int<D, W, S> value) {
  static_assert(N >= W, "narrow with low<N>()");
  return {D::template extend<N, W, S>(value.bits)};
}

/// N copies of a bit.
template <int N, class D>
UInt<D, N> fill(Bit<D> value) {
  return as_unsigned(extend<N>(as_signed(value)));
}

/// The first part is the highest.
template <class D, int W, bool S, class... Rest>
auto concat(Int<D, W, S> high, Rest... rest) {
  if constexpr (sizeof...(rest) == 0) {
    return as_unsigned(high);
  } else {
    constexpr int kLow = (Rest::kWidth + ...);
    return UInt<D, W + kLow>{D::template concat<W, kLow>(high.bits, concat(rest...).bits)};
  }
}

/// `target` with `count` of its bits, from bit `at`, replaced by those of `source` from bit `low`.
template <class D, int W, int From>
UInt<D, W> deposit(UInt<D, W> target, int at, UInt<D, From> source, int low, int count) {
  return {D::template deposit<W, From>(target.bits, at, source.bits, low, count)};
}

/// With zeros above the low `count` bits, which elaboration must know.
template <class D, int W>
UInt<D, W> keep_low(UInt<D, W> value, int count) {
  return deposit(UInt<D, W>{}, 0, value, 0, count);
}

/// Times 2^N.
template <int N, class D, int W, bool S>
Int<D, W + N, S> shl(Int<D, W, S> value) {
  return {concat(value, UInt<D, N>{}).bits};
}

/// Divided by 2^N, rounding down.
template <int N, class D, int W, bool S>
Int<D, W - N, S> shr(Int<D, W, S> value) {
  return {top<W - N>(value).bits};
}

// ---- Arithmetic and logic ----

/// The width that holds every value of two types.
constexpr int joint_width(int width_a, bool signed_a, int width_b, bool signed_b) {
  return std::max(width_a + (signed_b && !signed_a ? 1 : 0),
                  width_b + (signed_a && !signed_b ? 1 : 0));
}

template <Operator Op, int W, bool Signed, class A, class B>
auto apply_at(A a, B b) {
  using D = typename A::Domain;
  return Int<D, result_width(Op, W), Signed>{
      D::template apply<Op, W>(extend<W>(a).bits, extend<W>(b).bits)};
}

template <class D, int A, bool SA, int B, bool SB>
auto operator+(Int<D, A, SA> a, Int<D, B, SB> b) {
  return apply_at<Operator::add, joint_width(A, SA, B, SB) + 1, (SA || SB)>(a, b);
}

template <class D, int A, bool SA, int B, bool SB>
auto operator-(Int<D, A, SA> a, Int<D, B, SB> b) {
  return apply_at<Operator::subtract, joint_width(A, SA, B, SB) + 1, true>(a, b);
}

template <class D, int A, bool SA, int B, bool SB>
auto operator*(Int<D, A, SA> a, Int<D, B, SB> b) {
  return apply_at<Operator::multiply, A + B, (SA || SB)>(a, b);
}

template <class D, int A, bool SA, int B, bool SB>
auto operator&(Int<D, A, SA> a, Int<D, B, SB> b) {
  return apply_at<Operator::bit_and, joint_width(A, SA, B, SB), (SA || SB)>(a, b);
}

template <class D, int A, bool SA, int B, bool SB>
auto operator|(Int<D, A, SA> a, Int<D, B, SB> b) {
  return apply_at<Operator::bit_or, joint_width(A, SA, B, SB), (SA || SB)>(a, b);
}

template <class D, int A, bool SA, int B, bool SB>
auto operator^(Int<D, A, SA> a, Int<D, B, SB> b) {
  return apply_at<Operator::bit_xor, joint_width(A, SA, B, SB), (SA || SB)>(a, b);
}

template <class D, int W, bool S>
Int<D, W, S> operator~(Int<D, W, S> value) {
  return {D::template invert<W>(value.bits)};
}

template <class D, int A, bool SA, int B, bool SB>
Bit<D> operator==(Int<D, A, SA> a, Int<D, B, SB> b) {
  return apply_at<Operator::equal, joint_width(A, SA, B, SB), false>(a, b);
}

template <class D, int A, bool SA, int B, bool SB>
Bit<D> operator<(Int<D, A, SA> a, Int<D, B, SB> b) {
  constexpr Operator kOrder = SA || SB ? Operator::less_signed : Operator::less;
  return apply_at<kOrder, joint_width(A, SA, B, SB), false>(a, b);
}

template <unsigned Value, class D, int W>
Bit<D> is(UInt<D, W> value) {
  return value == literal<D, Value>();
}

template <class D, int W>
Bit<D> is_negative(SInt<D, W> value) {
  return top<1>(value);
}

/// The low W bits of a + b + carry, on one carry chain: {a, 1} + {b, carry} carries into bit 1.
template <class D, int W>
UInt<D, W> add_with_carry(UInt<D, W> a, UInt<D, W> b, Bit<D> carry) {
  return top<W>(low<W + 1>(concat(a, Bit<D>::of(1)) + concat(b, carry)));
}

/// It wraps.
template <class D, int W>
UInt<D, W> increment(UInt<D, W> value) {
  return low<W>(value + literal<D, 1>());
}

// ---- Selection ----

template <class D, int W, bool S>
Int<D, W, S> select(Bit<D> condition, Int<D, W, S> if_set, Int<D, W, S> if_clear) {
  return {D::template select<W>(condition.bits, if_set.bits, if_clear.bits)};
}

template <class D, int W, bool S>
Int<D, W, S> zero_unless(Bit<D> condition, Int<D, W, S> value) {
  return select(condition, value, Int<D, W, S>{});
}

/// A multiplexer over option(0), option(1) and so on, for every value that `index` can hold.
/// Simulation evaluates only the chosen option; so an option may compute, but not name values.
template <class D, int IndexBits, class Option>
auto choose(UInt<D, IndexBits> index, Option option) {
  return decltype(option(0)){
      D::template choose<IndexBits>(index.bits, [&](int number) { return option(number).bits; })};
}

/// Part number `index` of a word of equal parts, the first of them lowest.
template <class D, int W, int IndexBits>
auto part(UInt<D, W> word, UInt<D, IndexBits> index) {
  constexpr int kBits = W >> IndexBits;
  static_assert(kBits << IndexBits == W);
  return choose(index, [&](int number) { return slice<kBits>(word, kBits * number); });
}

template <class D, int IndexBits, int ValueBits>
UInt<D, ValueBits> lookup(const Table<IndexBits, ValueBits>& table, UInt<D, IndexBits> index) {
  return {D::lookup(table, index.bits)};
}

/// compute(), for a caller that uses it only where `needed` is set. Simulation skips it otherwise,
/// and generation skips it when `needed` is a constant zero.
template <class D, class Compute>
auto only_when(Bit<D> needed, Compute compute) {
  return D::may_be_set(needed.bits) ? compute() : decltype(compute()){};
}

/// compute(value). Simulation has a copy of it for each value below `Count`, in which the compiler
/// knows that value.
template <unsigned Count, class D, int W, class Compute>
void specialised(UInt<D, W> value, Compute compute) {
  if constexpr (Count == 0)
    compute(value);
  else if (D::is_known_as(value.bits, Count - 1))
    compute(UInt<D, W>::of(Count - 1));
  else
    specialised<Count - 1>(value, compute);
}

// ---- Names and time ----

/// Names a value: it becomes a signal of the RTL, in the first stage that has its operands.
template <class D, int W, bool S>
Int<D, W, S> wire(const char* name, Int<D, W, S> value, Source source = Source::here()) {
  return {D::template name<W>(name, value.bits, false, source)};
}

/// As wire(), and ends the stage: whatever uses the result comes a clock later.
template <class D, int W, bool S>
Int<D, W, S> reg(const char* name, Int<D, W, S> value, Source source = Source::here()) {
  return {D::template name<W>(name, value.bits, true, source)};
}

/// Prefixes the names given while it lives: Scope<D>("lane", 2) gives lane2_.
template <class D>
struct Scope {
  explicit Scope(const char* name, int number = -1) { D::enter_scope(name, number); }
  ~Scope() { D::leave_scope(); }
  Scope(const Scope&) = delete;
  Scope& operator=(const Scope&) = delete;
};

/// A barrel shifter, with a signal for each step. A signed value keeps its sign.
template <class D, int W, bool S, int AmountBits>
Int<D, W, S> shift_right(const char* name, Int<D, W, S> value, UInt<D, AmountBits> amount) {
  for (int step = AmountBits - 1; step >= 0; --step) {
    const Scope<D> scope(name, 1 << step);
    const auto shifted = slice<W>(extend<W + (1 << AmountBits)>(value), 1 << step);
    value = wire("shifted", select(bit(amount, step), Int<D, W, S>{shifted.bits}, value));
  }
  return value;
}

}  // namespace texdec::hls
