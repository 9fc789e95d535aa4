// Each unit of the model over its whole input range.
#include "golden/formats/reference.hpp"
#include "rtl_model/hls/concrete.hpp"
#include "rtl_model/profiles/profiles.hpp"
#include "rtl_model/units/index_select.hpp"
#include "tb/tests/support/catch.hpp"

namespace texdec::test {
namespace {

template <int W>
using Unsigned = hls::UInt<hls::Concrete, W>;
using Flag = Unsigned<1>;

template <int W, bool Signed>
int number_in(hls::Int<hls::Concrete, W, Signed> value) {
  return static_cast<int>(hls::extend<32>(value).bits);
}

TEST_CASE("expand565 repeats the top bits") {
  for (int raw = 0; raw < 16; ++raw)
    CHECK(number_in(model::widen(Unsigned<4>::of(raw))) == 17 * raw);
  for (int raw = 0; raw < 32; ++raw)
    CHECK(number_in(model::widen(Unsigned<5>::of(raw))) == 33 * raw / 4);
  for (int raw = 0; raw < 64; ++raw)
    CHECK(number_in(model::widen(Unsigned<6>::of(raw))) == 65 * raw / 16);
}

TEST_CASE("divide is exact for every span") {
  for (int span = -255; span <= 255; ++span) {
    const auto value = hls::SInt<hls::Concrete, 9>::of(span);
    const auto check = [&](auto division, int divisor) {
      CHECK(number_in(division.quotient) * divisor + number_in(division.remainder) == span);
      CHECK(number_in(division.remainder) < divisor);
    };
    CHECK(number_in(model::divide_by_2(value)) == span >> 1);
    check(model::divide_by_3(value), 3);
    check(model::divide_by_steps(value), span < 0 ? 7 : 5);
  }
}

TEST_CASE("alpha_lut walks to the point that an index names") {
  for (const int steps : {5, 7}) {
    for (int index = 0; index < 8; ++index) {
      const auto walk = model::plan_walk(Unsigned<3>::of(index), Flag::of(steps == 7));
      const int distance =
          number_in(walk.moves) *
          number_in(walk.scale(Unsigned<3>::of(1), Unsigned<3>::of(2), Unsigned<3>::of(4)));
      CHECK(number_in(model::is_extreme(Unsigned<3>::of(index), Flag::of(steps == 7))) ==
            (index > steps));
      if (index > steps) continue;
      CHECK((walk.from_b.bits != 0 ? steps - distance : distance) ==
            (index < 2 ? index * steps : index - 1));
    }
  }
}

TEST_CASE("index_select gives each lane the bits of its own texel") {
  int wrong = 0;
  for (unsigned bit = 0; bit < 48; ++bit) {
    const auto word = Unsigned<48>::of(std::uint64_t{1} << bit);
    for (unsigned texel = 0; texel < 16; ++texel) {
      const unsigned expected = bit / 3 == texel ? 1U << bit % 3 : 0;
      wrong += model::select_indices<1>(word, Unsigned<4>::of(texel))[0].bits != expected ? 1 : 0;
      wrong +=
          model::select_indices<4>(word, Unsigned<4>::of(texel & 12))[texel & 3].bits != expected
              ? 1
              : 0;
      wrong += model::select_indices<16>(word, Unsigned<4>{})[texel].bits != expected ? 1 : 0;
    }
  }
  CHECK(wrong == 0);
}

TEST_CASE("weigh multiplies every pair of endpoints by every weight") {
  int wrong = 0;
  for (int weight = 0; weight <= 64; ++weight) {
    for (int pair = 0; pair < 65536; ++pair) {
      const auto a = Unsigned<8>::of(pair);
      const auto b = Unsigned<8>::of(pair >> 8);
      const int result = number_in(
          model::weigh<32>(a, b, b - a, Unsigned<7>::of(model::recode_weight(weight, 6))));
      wrong += result != (64 - weight) * number_in(a) + weight * number_in(b) + 32 ? 1 : 0;
    }
  }
  CHECK(wrong == 0);
}

template <class Units, int W>
int wrong_colours(const golden::Arithmetic& rule) {
  int wrong = 0;
  for (int pair = 0; pair < 1 << 2 * W; ++pair) {
    const golden::ChannelEndpoints ends{pair >> W, pair % (1 << W), W};
    const typename Units::template Colour<hls::Concrete, W> unit(Unsigned<W>::of(ends.x),
                                                                 Unsigned<W>::of(ends.y));
    const std::array expected{rule.endpoint(ends), rule.endpoint(ends.swapped()),
                              rule.third(ends),    rule.third(ends.swapped()),
                              rule.endpoint(ends), rule.endpoint(ends.swapped()),
                              rule.midpoint(ends)};
    for (std::size_t at = 0; at < expected.size(); ++at)
      wrong +=
          number_in(unit.entry(Unsigned<2>::of(at), Flag::of(at >> 2))) != expected[at] ? 1 : 0;
  }
  return wrong;
}

template <class Units>
int wrong_ramp_points(const golden::Arithmetic& rule, bool is_signed) {
  int wrong = 0;
  const auto endpoint = [&](int byte) {
    return is_signed ? std::max((byte ^ 128) - 128, -127) : byte;
  };
  for (int pair = 0; pair < 65536; ++pair) {
    const typename Units::template Ramp<hls::Concrete> unit(
        model::compare_ramp_endpoints<true>(Unsigned<16>::of(pair), Flag::of(is_signed)));
    const int a = endpoint(pair & 255);
    const int b = endpoint(pair >> 8);
    const int steps = a > b ? 7 : 5;
    for (int index = 0; index <= steps; ++index) {
      const golden::RampPoint point{a, b, index < 2 ? index * steps : index - 1, steps, is_signed};
      const auto value = unit.entry(Unsigned<3>::of(index));
      wrong += number_in(value.wide) != (rule.ramp16(point) & 0xFFFF) ? 1 : 0;
      wrong += !is_signed && number_in(value.narrow) != rule.ramp8(point) ? 1 : 0;
    }
  }
  return wrong;
}

TEST_CASE("each profile's colour and ramp units equal the golden formulas") {
  for (const golden::Profile profile : golden::kProfiles) {
    const golden::Arithmetic& rule = arithmetic(profile);
    INFO(rule.name);
    const auto wrong =
        model::with_profile(static_cast<model::Profile>(profile), [&]<class Units>(Units) {
          return std::array{wrong_colours<Units, 5>(rule), wrong_colours<Units, 6>(rule),
                            wrong_ramp_points<Units>(rule, false),
                            wrong_ramp_points<Units>(rule, true)};
        });
    CHECK(wrong == std::array{0, 0, 0, 0});
  }
}

}  // namespace
}  // namespace texdec::test
