// What passes from each part of the sampler to the next. A tap is one bilinear footprint in one
// level; a sample is the weighted sum of its taps.
#pragma once

#include "config/register_map.hpp"
#include "sampler/shape.hpp"

namespace texdec::model {

template <class D>
struct SampleRequest {
  SInt<D, 32> u, v;
  SInt<D, 16> lod;
  std::array<SInt<D, 32>, 4> gradient;  ///< du/dx, dv/dx, du/dy, dv/dy.
  UInt<D, 4> slot;
  Bit<D> last;
  UInt<D, 64> tag;
};

template <class D>
struct Descriptor {
  std::array<UInt<D, 32>, registers::kDescriptorWords.size()> word;
  TEXDEC_FIELDS(word);

  template <const registers::Field& Field>
  [[nodiscard]] UInt<D, Field.bits> get() const {
    return slice<Field.bits>(word[Field.word], Field.low);
  }
};

/// What a tap keeps of its request and its descriptor, to the very end.
template <class D>
struct Errand {
  UInt<D, 4> slot;
  UInt<D, 5> format;
  Bit<D> srgb, error, last;
  UInt<D, 64> tag;  ///< It stands last, so that a memory drops its unused bits.
  TEXDEC_FIELDS(slot, format, srgb, error, last, tag);
};

template <class D>
struct TextureAxis {
  UInt<D, 32> coordinate;
  UInt<D, 14> size;
  UInt<D, 3> wrap;
  TEXDEC_FIELDS(coordinate, size, wrap);
};

/// A tap's share of its sample.
template <class D>
struct Share {
  UInt<D, 13> weight;  ///< A sample's weights add up to 4,096.
  Bit<D> closes;       ///< It is the sample's last tap.
  TEXDEC_FIELDS(weight, closes);
};

template <class D>
struct Tap {
  TextureAxis<D> u, v;
  UInt<D, 4> level;
  Bit<D> linear;
  Share<D> share;
  Errand<D> errand;
};

/// The two texels of a footprint along one axis. Bit n, or element n, is of texel n.
template <class D>
struct TexelPair {
  UInt<D, 2> bank, outside;
  std::array<UInt<D, 2>, 2> in_block;
  UInt<D, 8> fraction;
  TEXDEC_FIELDS(bank, outside, in_block, fraction);
};

template <class D>
struct Footprint {
  TexelPair<D> x, y;
  Share<D> share;
  Errand<D> errand;
  TEXDEC_FIELDS(x, y, share, errand);
};

inline constexpr int kMostSetBits = 14;

/// Bank 2y + x holds the blocks whose coordinates have those parities.
template <class D>
struct Lookup {
  std::array<UInt<D, 30>, 4> address;  ///< In words.
  std::array<UInt<D, kMostSetBits>, 4> set;
  UInt<D, 4> needed;
  BlockSize<D> size;
  Footprint<D> tap;
  TEXDEC_FIELDS(address, set, needed, size, tap);
};

/// Of the four corners 2y + x: their blocks, or their texels.
template <class D, int Bits>
struct Corners {
  std::array<UInt<D, Bits>, 4> corner;
  Footprint<D> tap;
  TEXDEC_FIELDS(corner, tap);
};

template <class D>
struct SampleResult {
  UInt<D, 64> colour;
  Bit<D> error, last;
  UInt<D, 64> tag;
  TEXDEC_FIELDS(colour, error, last, tag);
};

/// Only the lowest of the bits that are set.
template <class D>
UInt<D, 4> lowest_of(UInt<D, 4> bits) {
  const Bit<D> first = bit(bits, 0);
  const Bit<D> second = first | bit(bits, 1);
  return bits & ~concat(second | bit(bits, 2), second, first, Bit<D>{});
}

}  // namespace texdec::model
