// The machine integers that carry bit patterns.
#pragma once

#include <cstdint>
#include <type_traits>

namespace texdec::hls {

__extension__ using Word128 = unsigned __int128;

/// The fastest unsigned type that holds W bits.
template <int W>
using Word =
    std::conditional_t<W <= 32, std::uint32_t, std::conditional_t<W <= 64, std::uint64_t, Word128>>;

template <class T = Word128>
constexpr T ones(int count) {
  return count >= static_cast<int>(8 * sizeof(T)) ? static_cast<T>(~T{0}) : (T{1} << count) - 1;
}

/// The operators whose operands have one width. The last three give one bit.
enum class Operator : std::uint8_t {
  bit_and,
  bit_or,
  bit_xor,
  add,
  subtract,
  multiply,
  equal,
  less,
  less_signed
};

constexpr bool is_comparison(Operator op) { return op >= Operator::equal; }
constexpr int result_width(Operator op, int width) { return is_comparison(op) ? 1 : width; }

/// The meaning of each operator, on patterns of `width` bits.
template <class T>
constexpr T evaluate(Operator op, T a, T b, int width) {
  const T sign = T{1} << (width - 1);
  switch (op) {
    case Operator::bit_and:
      return a & b;
    case Operator::bit_or:
      return a | b;
    case Operator::bit_xor:
      return a ^ b;
    case Operator::add:
      return (a + b) & ones<T>(width);
    case Operator::subtract:
      return (a - b) & ones<T>(width);
    case Operator::multiply:
      return (a * b) & ones<T>(width);
    case Operator::equal:
      return a == b;
    case Operator::less:
      return a < b;
    case Operator::less_signed:
      return (a ^ sign) < (b ^ sign);
  }
  return 0;
}

/// Where the model names a value. As a default argument it takes the caller's place.
struct Source {
  const char* file;
  const char* function;

  static constexpr Source here(const char* file = __builtin_FILE(),
                               const char* function = __builtin_FUNCTION()) {
    return {file, function};
  }
};

}  // namespace texdec::hls
