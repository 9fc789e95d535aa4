// From a coordinate to the two texels beside it, in a level of any size.
// Only the coordinate's fraction is scaled by the size. Its whole part says in which copy of the
// texture the texel lies, so wrapping needs no division.
#pragma once

#include "sampler/messages.hpp"

namespace texdec::model {

template <class D>
struct WrappedTexel {
  UInt<D, 13> index;
  Bit<D> outside;  ///< It takes the border colour. Its index is still inside the level.
};

/// `index` counts within copy number `copy` of a side whose last texel is `last`.
template <class D>
WrappedTexel<D> wrap_texel(UInt<D, 13> index, SInt<D, 9> copy, UInt<D, 13> last, UInt<D, 3> mode) {
  using namespace registers;
  const Bit<D> elsewhere = ~is<0>(as_unsigned(copy));
  const Bit<D> just_before = is<0x1FF>(as_unsigned(copy));
  const Bit<D> once = is<kMirrorOnce>(mode);
  // An edge is texel 0, counted from one end or the other.
  const Bit<D> on_edge =
      reg("on_edge", elsewhere & select(once, ~just_before, is<kClamp>(mode) | is<kBorder>(mode)));
  const Bit<D> from_end =
      reg("from_end", select(is<kMirror>(mode), low<1>(copy),
                             elsewhere & (once | (~is<kRepeat>(mode) & ~is_negative(copy)))));
  const auto counted = reg("counted", zero_unless(~on_edge, index));
  return {reg("texel", select(from_end, low<13>(last - counted), counted)),
          on_edge & is<kBorder>(mode)};
}

template <class D>
struct LocatedAxis {
  UInt<D, 14> size;
  std::array<UInt<D, 13>, 2> block;  ///< By bank.
  UInt<D, 2> needed;
  TexelPair<D> texels;
};

template <class D>
LocatedAxis<D> locate(const TextureAxis<D>& axis, UInt<D, 4> level, Bit<D> linear,
                      Bit<D> one_word) {
  const auto coordinate = reg("coordinate", axis.coordinate);
  const auto shifted = shift_right("size_by", axis.size, level);
  const auto size =
      reg("size", concat(top<13>(shifted), low<1>(shifted) | is<0>(top<13>(shifted))));
  const auto last = reg("last", low<13>(size - literal<D, 1>()));

  // Two products of 12 bits fit a DSP each. The position has 9 fraction bits, and a linear filter
  // takes half a texel off it, less the half that rounds it to 8.
  const auto factor = reg("factor", size);  // With no other user, it can be placed by the DSPs.
  const auto coarse = reg("coarse", slice<12>(coordinate, 12) * factor);
  const auto fine = reg("fine", low<12>(coordinate) * factor);
  const auto scaled = reg("scaled", slice<22>(coarse + top<14>(fine), 3));
  const auto position =
      reg("position", as_signed(low<23>(scaled - zero_unless(linear, literal<D, 255>()))));
  const auto index = slice<13>(position, 9);
  const Bit<D> before = is_negative(position);
  const Bit<D> after = reg("after", linear & ~before & (index == last));
  const auto copy = as_signed(top<8>(coordinate));

  const auto texel = [&](int number, UInt<D, 13> own_index, SInt<D, 9> own_copy) {
    const Scope<D> scope("texel", number);
    return wrap_texel(reg("index", own_index), reg("copy", own_copy), last, axis.wrap);
  };
  const auto first = texel(0, select(before, last, index), as_signed(low<9>(copy - before)));
  const auto second =
      texel(1, zero_unless(~after, low<13>(index + linear)), as_signed(low<9>(copy + after)));

  // The second block takes the other bank even at a seam, where both may be even: a tag is a whole
  // address, so any bank may hold any block.
  const auto block_of = [&](UInt<D, 13> at) {
    return select(one_word, at, extend<13>(shr<2>(at)));
  };
  const std::array blocks{wire("block0", block_of(first.index)),
                          wire("block1", block_of(second.index))};
  const Bit<D> odd = low<1>(blocks[0]);
  const Bit<D> apart = reg("apart", ~(blocks[0] == blocks[1]));
  return {size,
          {reg("even_block", select(odd, blocks[1], blocks[0])),
           reg("odd_block", select(odd, blocks[0], blocks[1]))},
          concat(odd | apart, ~odd | apart),
          {reg("banks", concat(odd ^ apart, odd)),
           reg("outsides", concat(second.outside, first.outside)),
           {low<2>(first.index), low<2>(second.index)},
           reg("fraction", zero_unless(linear, slice<8>(position, 1)))}};
}

}  // namespace texdec::model
