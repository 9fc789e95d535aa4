#pragma once

#include "sampler/gradients.hpp"

namespace texdec::model {

/// Chooses a request's filter and levels, and then hands out its taps, one a clock.
template <class D>
class Planner {
 public:
  explicit Planner(const SamplerShape& shape)
      : has_gradients_(shape.config.gradients), pipeline_(shape.stages_of("planner")) {}

  /// `next_ready` says that a tap would be taken.
  [[nodiscard]] Bit<D> ready(Bit<D> next_ready) const {
    return wire("ready", next_ready & (closes() | ~valid()));
  }
  [[nodiscard]] Bit<D> valid() const { return pipeline_.valid(); }

  [[nodiscard]] Tap<D> tap() const {
    const Plan& plan = pipeline_.result();
    const auto of_level =
        select(second_.q(), extend<9>(plan.blend), low<9>(literal<D, 256>() - plan.blend));
    Tap<D> tap{
        plan.u,
        plan.v,
        wire("level", low<4>(plan.level + second_.q())),
        plan.linear,
        {shift_right("weight", shl<4>(wire("level_weight", of_level)), plan.tap_bits), closes()},
        plan.errand};
    if (has_gradients_) {
      tap.u.coordinate = wire("u", low<32>(plan.u.coordinate + offset_u_.q()));
      tap.v.coordinate = wire("v", low<32>(plan.v.coordinate + offset_v_.q()));
    }
    return tap;
  }

  void clock(Bit<D> reset_n, Bit<D> offered, const SampleRequest<D>& request,
             const Descriptor<D>& descriptor, UInt<D, 16> sound, Bit<D> next_ready) {
    const Plan& plan = pipeline_.result();
    const Bit<D> advance = ready(next_ready);
    const Bit<D> moves = wire("moves", next_ready & valid());
    const Bit<D> steps = wire("steps", moves & ends_place());
    if (has_gradients_) {
      const Bit<D> goes_on = wire("goes_on", reset_n & ~(moves & closes()));
      offset_u_.load(goes_on, steps, low<32>(offset_u_.q() + plan.step[0]));
      offset_v_.load(goes_on, steps, low<32>(offset_v_.q() + plan.step[1]));
      place_.load(goes_on, steps, increment(place_.q()));
    }
    second_.load(reset_n, moves, ~ends_place());
    pipeline_.clock(reset_n, advance, offered,
                    [&](Plan& made) { made = plan_for(request, descriptor, sound); });
  }

 private:
  struct Plan {
    TextureAxis<D> u, v;
    std::array<UInt<D, 32>, 2> step;
    UInt<D, 3> tap_bits;
    UInt<D, 4> last_place, level;
    UInt<D, 8> blend;  ///< The next level's share.
    Bit<D> blends, linear;
    Errand<D> errand;
    TEXDEC_FIELDS(u, v, step, tap_bits, last_place, level, blend, blends, linear, errand);
  };

  [[nodiscard]] Bit<D> ends_place() const {
    return wire("ends_place", second_.q() | ~pipeline_.result().blends);
  }
  [[nodiscard]] Bit<D> closes() const {
    return has_gradients_
               ? wire("closes", ends_place() & (place_.q() == pipeline_.result().last_place))
               : ends_place();
  }

  [[nodiscard]] Plan plan_for(const SampleRequest<D>& request, const Descriptor<D>& descriptor,
                              UInt<D, 16> sound) const {
    using namespace registers;
    Plan plan;
    const Bit<D> error = reg("unsound", ~part(sound, request.slot));
    plan.errand = {request.slot,
                   reg("format", low<5>(descriptor.template get<kFormat>())),
                   reg("srgb", descriptor.template get<kSrgb>()),
                   error,
                   request.last,
                   request.tag};
    plan.u = {as_unsigned(request.u), reg("width", low<14>(descriptor.template get<kWidth>())),
              reg("wrap_u", descriptor.template get<kWrapU>())};
    plan.v = {as_unsigned(request.v), reg("height", low<14>(descriptor.template get<kHeight>())),
              reg("wrap_v", descriptor.template get<kWrapV>())};

    auto lod =
        extend<18>(reg("biased", reg("lod", request.lod) +
                                     as_signed(reg("bias", descriptor.template get<kBias>()))));
    if (has_gradients_) {
      const Spread<D> spread = spread_of<D>(
          request.gradient, {plan.u.size, plan.v.size},
          zero_unless(~error, reg("anisotropy", descriptor.template get<kAnisotropy>())));
      lod = reg("whole_lod", as_signed(low<18>(lod + spread.lod)));
      plan.u.coordinate = low<32>(plan.u.coordinate + spread.to_first[0]);
      plan.v.coordinate = low<32>(plan.v.coordinate + spread.to_first[1]);
      plan.step = spread.step;
      plan.tap_bits = spread.tap_bits;
      plan.last_place =
          choose(spread.tap_bits, [](int bits) { return UInt<D, 4>::of((1 << bits) - 1); });
    } else {
      plan.tap_bits = {};
    }
    const auto least = as_signed(reg("min_lod", descriptor.template get<kMinLod>()));
    const auto most = as_signed(reg("max_lod", descriptor.template get<kMaxLod>()));
    const auto held =
        reg("held", select(reg("below", lod < least), least,
                           select(reg("above", most < lod), most, as_signed(low<16>(lod)))));

    const Bit<D> minifies = reg("minifies", ~is_negative(held) & ~is<0>(as_unsigned(held)));
    plan.linear = select(minifies, reg("min_linear", descriptor.template get<kMinLinear>()),
                         reg("mag_linear", descriptor.template get<kMagLinear>()));
    const auto mip = reg("mip", descriptor.template get<kMip>());
    const auto wanted =
        reg("wanted_level", slice<7>(held, 8) + (is<kMipPoint>(mip) & bit(held, 7)));
    const auto last_level = reg(
        "last_level", low<4>(reg("levels", descriptor.template get<kLevels>()) - literal<D, 1>()));
    const Bit<D> has_next = reg("has_next", wanted < last_level);
    plan.level =
        zero_unless(minifies & ~is<kMipNone>(mip), select(has_next, low<4>(wanted), last_level));
    plan.blends = wire("has_two_levels",
                       minifies & is<kMipLinear>(mip) & has_next & ~is<0>(low<8>(held)) & ~error);
    plan.blend = zero_unless(plan.blends, low<8>(held));
    return plan;
  }

  bool has_gradients_;
  Pipeline<D, Plan> pipeline_;
  ResetRegister<D, 1> second_{"second"};  ///< The tap is in the second of two levels.
  ResetRegister<D, 4> place_{"place"};
  ResetRegister<D, 32> offset_u_{"offset_u"}, offset_v_{"offset_v"};
};

}  // namespace texdec::model
