#pragma once

#include <cmath>

#include "sampler/messages.hpp"
#include "units/skid_buffer.hpp"

namespace texdec::model {

/// A byte as 16 bits, by {srgb, byte}. With the plain half in it too, no multiplexer has to follow.
inline const Table<9, 16> kLinearLight = as_rom(Table<9, 16>("LINEAR_LIGHT", [](int at) {
  const double stored = (at & 255) / 255.0;
  const double light = stored > 0.04045 ? std::pow((stored + 0.055) / 1.055, 2.4) : stored / 12.92;
  return std::lround(65535 * (at < 256 ? stored : light));
}));

/// From a towards b by a fraction of 256, rounded to 17 bits: a DSP takes the span of two of those.
template <class D, int W>
UInt<D, 17> blend(const char* name, UInt<D, W> a, UInt<D, W> b, UInt<D, 8> fraction) {
  const Scope<D> scope(name);
  // An adder's register stays by the adder. A second one can be placed by the DSP.
  const auto product = reg("product", reg("factor", reg("span", b - a)) * fraction);
  return reg("blend", slice<17>(concat(a, UInt<D, 8>::of(1 << (W - 10))) + product, W - 9));
}

/// Makes a tap's texels linear, blends them, and adds up the taps of a sample. Signed channels have
/// their top bit inverted on the way, so that one unsigned filter serves all.
template <class D>
class Filter {
 public:
  explicit Filter(const SamplerShape& shape)
      : formats_(shape.config.formats), pipeline_(shape.stages_of("filter")) {}

  /// Everything from the cache's data on moves when this is set.
  [[nodiscard]] Bit<D> advance() const { return skid_.flowing(); }
  [[nodiscard]] Bit<D> valid() const { return wire("valid", skid_.valid(summed_.q())); }
  [[nodiscard]] SampleResult<D> result() const {
    const SampleResult<D> chosen = skid_.beat(sum());
    return {wire("colour", chosen.colour), wire("error", chosen.error), wire("last", chosen.last),
            wire("tag", chosen.tag)};
  }

  void clock(Bit<D> reset_n, Bit<D> offered, const Corners<D, 64>& texels, UInt<D, 64> border,
             Bit<D> taken) {
    const Bit<D> moves = advance();
    skid_.clock(reset_n, summed_.q(), sum(), taken);

    begin_section<D>("The sum of a sample's taps (filter.hpp)", Placement::after_stages);
    Weighed total = pipeline_.result();
    const Bit<D> adds = wire("adds", moves & pipeline_.valid());
    for (std::size_t channel = 0; channel < 4; ++channel)
      total.channel[channel] =
          low<29>(total.channel[channel] +
                  select(opens_.q(), UInt<D, 29>::of(1 << 12), total_.q().channel[channel]));
    total.error = total.error | (~opens_.q() & total_.q().error);
    total_.load(adds, total);
    opens_.load(reset_n, adds, total.closes);
    summed_.load(reset_n, moves, pipeline_.valid() & total.closes);
    pipeline_.clock(reset_n, moves, offered,
                    [&](Weighed& made) { made = weigh_tap(texels, border); });
  }

 private:
  struct Weighed {
    std::array<UInt<D, 29>, 4> channel;  ///< With 13 fraction bits.
    Bit<D> is_signed, closes, error, last;
    UInt<D, 64> tag;
    TEXDEC_FIELDS(channel, is_signed, closes, error, last, tag);
  };

  static UInt<D, 16> offset(UInt<D, 16> value, Bit<D> is_signed) {
    return concat(top<1>(value) ^ is_signed, low<15>(value));
  }

  [[nodiscard]] SampleResult<D> sum() const {
    const Weighed& total = total_.q();
    const Bit<D> is_signed = has_signed() ? total.is_signed : Bit<D>{};
    const auto channel = [&](std::size_t number) {
      return offset(top<16>(total.channel[number]), is_signed);
    };
    return {wire("sum",
                 zero_unless(~total.error, concat(channel(3), channel(2), channel(1), channel(0)))),
            total.error, total.last, total.tag};
  }

  [[nodiscard]] bool has_signed() const { return formats_.has_signed; }

  [[nodiscard]] Weighed weigh_tap(const Corners<D, 64>& texels, UInt<D, 64> border) const {
    const auto& [x, y, share, errand] = texels.tap;
    const Bit<D> is_wide = reg("is_wide", formats_.wide(errand.format));
    Weighed made{{},           reg("has_sign", formats_.is_signed(errand.format)),
                 share.closes, errand.error,
                 errand.last,  errand.tag};
    const auto border_colour = reg("border", border);
    for (std::size_t channel = 0; channel < 4; ++channel) {
      const Scope<D> scope(kChannelNames[channel]);
      std::array<UInt<D, 16>, 4> values;
      for (int corner = 0; corner < 4; ++corner) {
        const Scope<D> inner("corner", corner);
        const auto stored = slice<16>(texels.corner[static_cast<std::size_t>(corner)],
                                      16 * static_cast<int>(channel));
        const auto linear =
            channel == 3
                ? stored
                : select(is_wide, stored,
                         reg("light", lookup(kLinearLight, concat(errand.srgb, low<8>(stored)))));
        const Bit<D> outside = bit(x.outside, corner % 2) | bit(y.outside, corner / 2);
        values[static_cast<std::size_t>(corner)] =
            reg("value",
                offset(select(reg("outside", outside),
                              slice<16>(border_colour, 16 * static_cast<int>(channel)), linear),
                       made.is_signed));
      }
      const auto upper = blend("upper", values[0], values[1], x.fraction);
      const auto lower = blend("lower", values[2], values[3], x.fraction);
      const auto blended = reg("factor", blend("both", upper, lower, y.fraction));
      made.channel[channel] = low<29>(reg("weighed", blended * share.weight));
    }
    return made;
  }

  SamplerFormats formats_;
  Pipeline<D, Weighed> pipeline_;
  Register<D, Weighed> total_{"total"};
  ResetRegister<D, 1> opens_{"opens", 1}, summed_{"summed"};
  SkidBuffer<D, SampleResult<D>> skid_;
};

}  // namespace texdec::model
