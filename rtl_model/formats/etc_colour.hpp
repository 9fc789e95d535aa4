// ETC2's colour block. Its five modes share one sum for each channel.
#pragma once

#include "units/lanes.hpp"

namespace texdec::model::etc {

/// By {negative, is a distance, large, table}. A large distance stands for none.
inline constexpr Table<6, 9> kOffsets("ETC_OFFSETS", [](int index) {
  constexpr std::array kSizes{2,  5,  9,   13,  18, 24, 33, 47, 8,  17, 29, 42,
                              60, 80, 106, 183, 3,  6,  11, 16, 23, 32, 41, 64};
  const int size = index % 32 < 24 ? kSizes[static_cast<std::size_t>(index % 32)] : 0;
  return index < 32 ? size : -size;
});

template <class D>
class Colour {
 public:
  /// All that the lanes share.
  Colour(UInt<D, 64> stored, Bit<D> punch_through) {
    const Scope<D> scope("etc");
    word_ = reg("word", stored);
    is_individual_ = reg("is_individual", ~punch_through & ~bit(word_, 33));
    has_holes_ = reg("has_holes", punch_through & ~bit(word_, 33));
    std::array<Bit<D>, 3> overflows;
    for (std::size_t channel = 0; channel < 3; ++channel) {
      const Scope<D> own(kChannelNames[channel]);
      const auto sum =
          reg("moved", low<6>(field<5>(59, channel) + as_signed(field<3>(56, channel))));
      moved_[channel] = low<5>(sum);
      overflows[channel] = top<1>(sum);
    }
    is_t_ = reg("is_t", ~is_individual_ & overflows[0]);
    is_h_ = reg("is_h", ~is_individual_ & ~overflows[0] & overflows[1]);
    is_planar_ = reg("is_planar", ~is_individual_ & ~overflows[0] & ~overflows[1] & overflows[2]);
    const Bit<D> is_ordered = reg("h_in_order", ~(h_first() < at<12>(35)));
    distance_ = reg("distance", select(overflows[0], concat(at<2>(34), at<1>(32)),
                                       concat(at<1>(34), at<1>(32), is_ordered)));
  }

  /// R, G, B, and an alpha of all zeros or all ones.
  [[nodiscard]] UInt<D, 32> texel(UInt<D, 4> number) const {
    const Scope<D> scope("etc");
    const auto x = low<2>(number);
    const auto y = top<2>(number);
    const auto column = reg("column", concat(part(at<16>(16), x), part(at<16>(0), x)));
    const auto index = reg("index", concat(part(top<4>(column), y), part(low<4>(column), y)));
    const Bit<D> high = top<1>(index);
    const Bit<D> odd = low<1>(index);
    const Bit<D> subblock = reg("subblock", select(at<1>(32), top<1>(y), top<1>(x)));
    const Bit<D> is_painted = is_t_ | is_h_;
    const Bit<D> second = reg("second", select(is_t_, high | odd, select(is_h_, high, subblock)));
    const Bit<D> shows = reg("shows", is_planar_ | ~(has_holes_ & high & ~odd));

    const Bit<D> stays = ~odd & (is_t_ | (has_holes_ & ~is_h_));
    const auto choice = reg(
        "choice", concat(select(is_h_, odd, high), is_painted | stays, stays | (odd & ~is_painted),
                         select(is_painted, distance_, select(subblock, at<3>(34), at<3>(37)))));
    const auto offset = reg("offset", lookup(kOffsets, choice));
    // Twice the offset, or the planar mode's rounding; and 1, since ~a is -a - 1.
    const auto added = as_signed(
        reg("added", select(is_planar_, UInt<D, 10>::of(2), concat(offset, Bit<D>::of(1)))));
    const auto across = reg("across", zero_unless(is_planar_, x));
    const auto down = reg("down", zero_unless(is_planar_, y));

    UInt<D, 32> rgba = concat(fill<8>(shows), UInt<D, 24>{});
    for (std::size_t channel = 0; channel < 3; ++channel) {
      const Scope<D> own(kChannelNames[channel]);
      const auto origin = base(channel, second);
      // x (H - O) + y (V - O) + 4 O, with choices in the place of products. The other modes have
      // x = y = 0, which leaves four times their base.
      const auto picks = [&](int place) {
        const Scope<D> weight("times", 1 << place);
        const auto right = reg("right", select(bit(across, place), planar(1, channel), origin));
        const auto below = reg("below", select(bit(down, place), planar(2, channel), origin));
        return reg("sum", right + below);
      };
      const auto once = picks(0);
      const auto twice = picks(1);
      const auto rest = reg("rest", low<11>(added + ~as_signed(extend<9>(origin))));
      const auto doubled = reg("doubled", low<11>(twice + rest));
      const auto sum = reg("quarters", low<12>(once + shl<1>(doubled)));
      const auto held = zero_unless(shows & ~top<1>(sum), slice<8>(sum, 2) | fill<8>(bit(sum, 10)));
      rgba = deposit(rgba, 8 * static_cast<int>(channel), reg("held", held), 0, 8);
    }
    return rgba;
  }

 private:
  template <int N>
  [[nodiscard]] UInt<D, N> at(int place) const {
    return slice<N>(word_, place);
  }
  /// Red's is at `place`, and each next channel's a byte lower.
  template <int N>
  [[nodiscard]] UInt<D, N> field(int place, std::size_t channel) const {
    return at<N>(place - 8 * static_cast<int>(channel));
  }
  template <int W>
  static UInt<D, 8> widened(UInt<D, W> value) {
    return concat(value, top<8 - W>(value));
  }

  [[nodiscard]] UInt<D, 12> h_first() const { return concat(at<7>(56), at<2>(51), at<3>(47)); }

  /// Colour 0 is O, 1 is H and 2 is V.
  [[nodiscard]] UInt<D, 8> planar(int colour, std::size_t channel) const {
    const auto all = colour == 0   ? concat(at<7>(56), at<7>(48), at<2>(43), at<3>(39))
                     : colour == 1 ? concat(at<5>(34), at<14>(19))
                                   : at<19>(0);
    return channel == 1 ? widened(slice<7>(all, 6)) : widened(slice<6>(all, channel == 0 ? 13 : 0));
  }

  [[nodiscard]] UInt<D, 8> base(std::size_t channel, Bit<D> second) const {
    const auto of_pair = [&](UInt<D, 12> first_colour, UInt<D, 12> second_colour) {
      return slice<4>(select(second, second_colour, first_colour),
                      8 - 4 * static_cast<int>(channel));
    };
    const auto painted =
        reg("painted", select(is_t_, of_pair(concat(at<2>(59), at<10>(48)), at<12>(36)),
                              of_pair(h_first(), at<12>(35))));
    const auto individual = select(second, field<4>(56, channel), field<4>(60, channel));
    const auto differential =
        reg("differential", select(second, moved_[channel], field<5>(59, channel)));
    const auto nibble = reg("nibble", select(is_individual_, individual, painted));
    const Bit<D> has_nibbles = reg("has_nibbles", is_individual_ | is_t_ | is_h_);
    return reg("base", select(has_nibbles, widened(nibble),
                              select(is_planar_, planar(0, channel), widened(differential))));
  }

  UInt<D, 64> word_;
  Bit<D> is_individual_, has_holes_, is_t_, is_h_, is_planar_;
  std::array<UInt<D, 5>, 3> moved_;
  UInt<D, 3> distance_;
};

}  // namespace texdec::model::etc
