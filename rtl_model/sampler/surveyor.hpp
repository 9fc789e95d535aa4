#pragma once

#include "sampler/messages.hpp"

namespace texdec::model {

template <class D>
struct LevelStart {
  Bit<D> valid;
  UInt<D, 4> slot, level;
  UInt<D, 30> address;  ///< In words.
};

/// After each write to a descriptor, finds where its levels start, and whether it makes sense. It
/// multiplies by shifting and adding, a bit a clock: at most about 130 clocks.
template <class D>
class Surveyor {
 public:
  explicit Surveyor(const SamplerShape& shape) : formats_(shape.config.formats) {}

  [[nodiscard]] UInt<D, 16> sound() const { return sound_.q(); }
  [[nodiscard]] Bit<D> done() const { return wire("done", is<kDone>(state_.q())); }
  [[nodiscard]] LevelStart<D> level_start(UInt<D, 4> slot) const {
    return {wire("starts_level", is<kStarting>(state_.q())), slot, level_.q(), low<30>(end_.q())};
  }

  void clock(Bit<D> reset_n, Bit<D> start, UInt<D, 4> slot, const Descriptor<D>& descriptor) {
    using namespace registers;
    const Descriptor<D> copy = copy_.q();
    const auto state = state_.q();
    const Bit<D> loading = wire("loading", is<kLoading>(state));
    const Bit<D> starting = wire("starts_level", is<kStarting>(state));
    const Bit<D> stepping = wire("stepping", is<kStepping>(state));
    const Bit<D> is_last = wire("is_last", increment(level_.q()) == copy.template get<kLevels>());
    const Bit<D> is_smallest = wire("is_smallest", is<0>(shr<1>(width_.q() | height_.q())));
    const BlockSize<D> size = formats_.size_of(low<5>(copy.template get<kFormat>()));

    // 2^30 words are 4 GiB.
    const Bit<D> fits = wire("fits", end_.q() < UInt<D, 31>::of((1U << 30) + 1));
    const Bit<D> verdict = wire("verdict", sensible_.q() & is_last & fits);
    UInt<D, 16> sound;
    for (int number = 0; number < 16; ++number)
      sound = deposit(sound, number,
                      select(slot == UInt<D, 4>::of(number), verdict_.q(), bit(sound_.q(), number)),
                      0, 1);
    sound_.load(reset_n, done(), sound);
    verdict_.load(verdict);
    sensible_.load(makes_sense(copy, size));

    const auto go = [](Bit<D> condition, State if_set, State if_clear) {
      return select(condition, UInt<D, 3>::of(if_set), UInt<D, 3>::of(if_clear));
    };
    const Bit<D> ends = wire("ends", is_last | is_smallest);
    const std::array by_state{go(start, kCopying, kIdle),
                              UInt<D, 3>::of(kLoading),
                              UInt<D, 3>::of(kStarting),
                              UInt<D, 3>::of(kAdding),
                              go(is<0>(shr<1>(rows_.q())), kStepping, kAdding),
                              go(ends, kDone, kStarting),
                              UInt<D, 3>::of(kIdle)};
    state_.load(reset_n, choose(state, [&](int number) {
                  return by_state[static_cast<std::size_t>(std::min(number, 6))];
                }));

    end_.load(loading | (is<kAdding>(state) & low<1>(rows_.q())),
              select(loading, extend<31>(top<30>(copy.template get<kBase>())),
                     low<31>(end_.q() + row_words_.q())));
    row_words_.load(select(starting, extend<27>(size.words(size.blocks(width_.q()))),
                           low<27>(shl<1>(row_words_.q()))));
    rows_.load(select(starting, size.blocks(height_.q()), extend<14>(shr<1>(rows_.q()))));
    const Bit<D> resizes = wire("resizes", loading | stepping);
    width_.load(resizes, select(loading, low<14>(copy.template get<kWidth>()), halved(width_.q())));
    height_.load(resizes,
                 select(loading, low<14>(copy.template get<kHeight>()), halved(height_.q())));
    level_.load(resizes, zero_unless(~loading, increment(level_.q())));
    copy_.load(descriptor);
  }

 private:
  enum State : std::uint8_t { kIdle, kCopying, kLoading, kStarting, kAdding, kStepping, kDone };

  static UInt<D, 14> halved(UInt<D, 14> side) {
    return extend<14>(concat(top<12>(side), bit(side, 1) | is<0>(top<12>(side))));
  }

  /// But for the number of levels and the texture's end, which the walk finds.
  [[nodiscard]] Bit<D> makes_sense(const Descriptor<D>& copy, const BlockSize<D>& size) const {
    using namespace registers;
    const auto is_side = [](UInt<D, 16> side) {
      return ~is<0>(side) & (side < literal<D, 8193>());
    };
    const auto format = copy.template get<kFormat>();
    const auto base = copy.template get<kBase>();
    const Bit<D> has_format = wire(
        "has_format", (formats_.built.has_etc ? is<0>(top<3>(format)) : is<0>(top<4>(format))) &
                          formats_.built(low<5>(format)) &
                          ~(copy.template get<kSrgb>() & formats_.wide(low<5>(format))));
    const Bit<D> has_size = wire(
        "has_size", is_side(copy.template get<kWidth>()) & is_side(copy.template get<kHeight>()));
    const Bit<D> is_aligned =
        wire("is_aligned",
             is<0>(low<4>(base) & concat(size.four_words, ~size.one_word, UInt<D, 2>::of(3))));
    const Bit<D> has_modes =
        wire("has_modes", (copy.template get<kWrapU>() < literal<D, 5>()) &
                              (copy.template get<kWrapV>() < literal<D, 5>()) &
                              ~is<3>(copy.template get<kMip>()) &
                              (copy.template get<kAnisotropy>() < literal<D, 5>()));
    const Bit<D> has_limits = wire("has_limits", ~(as_signed(copy.template get<kMaxLod>()) <
                                                   as_signed(copy.template get<kMinLod>())));
    return copy.template get<kEnable>() & has_format & has_size & is_aligned & has_modes &
           has_limits;
  }

  SamplerFormats formats_;
  ResetRegister<D, 3> state_{"state", kIdle};
  ResetRegister<D, 16> sound_{"sound"};
  Register<D, Descriptor<D>> copy_{"copy"};
  Register<D, Bit<D>> sensible_{"sensible"}, verdict_{"verdict"};
  Register<D, UInt<D, 31>> end_{"end"};
  Register<D, UInt<D, 27>> row_words_{"row_words"};
  Register<D, UInt<D, 14>> rows_{"rows"}, width_{"width"}, height_{"height"};
  Register<D, UInt<D, 4>> level_{"level"};
};

}  // namespace texdec::model
