// The level of detail and the taps of a sample, from its gradients. It works in logarithms, where
// scaling by the texture's size is an addition and a vector's length is one table: no multiplier.
#pragma once

#include <cmath>

#include "sampler/messages.hpp"

namespace texdec::model {

/// log2 of 1.m in 256ths, at the middle of each step. A power of two stays exact.
inline const Table<6, 8> kMantissaLog("MANTISSA_LOG", [](int step) {
  return step == 0 ? 0 : std::lround(256 * std::log2((128.0 + 2 * step + 1) / 128));
});

/// What the shorter component adds to log2 of a vector's length, by their distance in 32nds.
inline const Table<7, 7> kLengthGain("LENGTH_GAIN", [](int step) {
  return std::min(127L, std::lround(128 * std::log2(1 + std::exp2(-(2 * step + 1) / 32.0))));
});

/// With 8 fraction bits. 0 counts as 1.
template <class D, int W>
UInt<D, 13> logarithm(UInt<D, W> value) {
  UInt<D, 5> exponent;
  for (int step = std::countr_zero(unsigned{W}) - 1; step >= 0; --step) {
    const Scope<D> scope("by", 1 << step);
    const Bit<D> has_top = ~is<0>(deposit(UInt<D, 16>{}, 0, value, W - (1 << step), 1 << step));
    const auto moved =
        select(has_top, value, deposit(UInt<D, W>{}, 1 << step, value, 0, W - (1 << step)));
    value = step % 2 == 0 ? reg("normal", moved) : wire("normal", moved);
    exponent = deposit(exponent, step, step % 2 == 0 ? reg("stays", has_top) : has_top, 0, 1);
  }
  return reg("log", concat(exponent, lookup(kMantissaLog, slice<6>(value, W - 7))));
}

template <class D>
struct Spread {
  SInt<D, 16> lod;
  UInt<D, 3> tap_bits;                        ///< There are 2^n taps.
  std::array<UInt<D, 32>, 2> to_first, step;  ///< In u and in v.
};

/// `sizes` are the width and the height.
template <class D>
Spread<D> spread_of(const std::array<SInt<D, 32>, 4>& gradients,
                    const std::array<UInt<D, 14>, 2>& sizes, UInt<D, 3> most_tap_bits) {
  std::array<UInt<D, 14>, 4> logs;
  for (std::size_t number = 0; number < 4; ++number) {
    const auto size_log = [&] {
      const Scope<D> scope(number % 2 == 0 ? "width" : "height");
      return logarithm(extend<16>(sizes[number % 2]));
    }();
    const Scope<D> scope("gradient", static_cast<int>(number));
    const Bit<D> negative = is_negative(gradients[number]);
    const auto magnitude =
        reg("magnitude", low<32>((as_unsigned(gradients[number]) ^ fill<32>(negative)) + negative));
    logs[number] = reg("texel_log", logarithm(magnitude) + size_log);
  }
  std::array<UInt<D, 14>, 2> lengths;
  for (std::size_t vector = 0; vector < 2; ++vector) {
    const Scope<D> scope(vector == 0 ? "x" : "y");
    const auto difference = reg("difference", logs[2 * vector] - logs[2 * vector + 1]);
    const Bit<D> down = is_negative(difference);
    // One's complement is 1/256 short, which the table's steps hide.
    const auto distance = wire("distance", low<14>(difference) ^ fill<14>(down));
    const auto gain = reg(
        "gain", zero_unless(is<0>(top<4>(distance)), lookup(kLengthGain, slice<7>(distance, 3))));
    lengths[vector] =
        reg("length",
            low<14>(reg("larger", select(down, logs[2 * vector + 1], logs[2 * vector])) + gain));
  }
  const Bit<D> along_y = reg("along_y", lengths[0] < lengths[1]);
  const auto longer = reg("longer", select(along_y, lengths[1], lengths[0]));
  const auto shorter = reg("shorter", select(along_y, lengths[0], lengths[1]));

  // Gradients have 24 fraction bits. Taps never stand closer than a texel, and a ratio that is
  // within 1/16 of a power of two takes that many.
  const auto one_texel = UInt<D, 14>::of(24 << 8);
  const auto ratio =
      reg("ratio", longer - select(top<3>(shorter) < top<3>(one_texel), one_texel, shorter));
  const auto wanted = reg("wanted", shr<8>(ratio + literal<D, 255 - 16>()));
  Spread<D> spread;
  spread.tap_bits =
      reg("tap_bits", zero_unless(~is_negative(wanted),
                                  select(wanted < most_tap_bits, low<3>(wanted), most_tap_bits)));
  spread.lod =
      reg("from_gradients",
          as_signed(concat(extend<8>(top<6>(longer) - (literal<D, 24>() + spread.tap_bits)),
                           low<8>(longer))));
  for (std::size_t axis = 0; axis < 2; ++axis) {
    const Scope<D> scope(axis == 0 ? "u" : "v");
    const auto half =
        reg("half_vector", shr<1>(select(along_y, gradients[2 + axis], gradients[axis])));
    const auto half_step = reg("half_step", shift_right("by", half, spread.tap_bits));
    spread.to_first[axis] = reg("to_first", low<32>(half_step - half));
    spread.step[axis] = as_unsigned(shl<1>(half_step));
  }
  return spread;
}

}  // namespace texdec::model
