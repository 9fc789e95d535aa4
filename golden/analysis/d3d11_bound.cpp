#include "golden/analysis/d3d11_bound.hpp"

#include <cmath>

#include "golden/analysis/sweep.hpp"
#include "golden/formats/colour_block.hpp"
#include "golden/formats/ramp_block.hpp"
#include "golden/formats/reference.hpp"

namespace texdec::golden {
namespace {

struct Ratio {
  std::int64_t top, bottom;
};

/// |result / full - reference| < 1 / full + 0.03 span, in integers, so that equality is seen.
BoundCheck compare(int result, int full, Ratio reference, Ratio span) {
  const std::int64_t error =
      std::abs(result * reference.bottom - reference.top * full) * 100 * span.bottom;
  const std::int64_t allowed = (100 * span.bottom + 3 * span.top * full) * reference.bottom;
  const bool must_be_exact = reference.top == 0 || std::abs(reference.top) == reference.bottom;
  return {static_cast<double>(error) / static_cast<double>(allowed), error < allowed,
          must_be_exact && error != 0};
}

BoundCheck compare_exactly(int result, int expected) {
  return {static_cast<double>(std::abs(result - expected)), result == expected};
}

}  // namespace

D3d11Bound::D3d11Bound(Format format, const Block& block, unsigned tile)
    : format_(format), block_(block), exact_(decode_block(format, Profile::d3d9, block, tile)) {}

BoundCheck D3d11Bound::check(std::size_t texel, std::size_t channel, std::uint16_t result) const {
  const FormatInfo& layout = info(format_);
  // In SNORM, -32768 is -1 too.
  const int value = std::max(channel_value(layout, result), -32767);
  if (layout.colour_at >= 0 && channel < 3) return check_colour(texel, channel, value);
  if (format_ == Format::bc3) return check_ramp(0, texel, value);
  if (static_cast<int>(channel) < layout.ramps)
    return check_ramp(static_cast<int>(channel), texel, value);
  return compare_exactly(result, exact_[texel][channel]);
}

BoundCheck D3d11Bound::check_colour(std::size_t texel, std::size_t channel, int result) const {
  const ColourBlock colour = ColourBlock::of(format_, block_);
  const ChannelEndpoints e = colour.channel(channel);
  const int a = e.a();
  const int b = e.b();
  const auto sixths = colour.four_colours(format_)
                          ? std::array{6 * a, 6 * b, 4 * a + 2 * b, 2 * a + 4 * b}
                          : std::array{6 * a, 6 * b, 3 * (a + b), 0};
  const Ratio span{std::max(255 * std::abs(e.x - e.y), e.max() * std::abs(a - b)), 255LL * e.max()};
  return compare(result, 255, {sixths[colour.index(texel)], 6LL * 255}, span);
}

BoundCheck D3d11Bound::check_ramp(int number, std::size_t texel, int result) const {
  const RampBlock stored = RampBlock::of(format_, block_, number);
  const RampBlock ends = stored.clamped();
  const unsigned index = stored.index(texel);
  const auto with_steps = [&](int steps) {
    const RampPoint point{ends.a, ends.b, ramp_step(index, steps), steps,
                          info(format_).signed_ramps()};
    const bool on_ramp = index <= static_cast<unsigned>(steps);
    const Ratio extreme{index == 7 ? 1 : (point.is_signed ? -1 : 0), 1};
    BoundCheck check =
        compare(result, format_ == Format::bc3 ? 255 : point.full(),
                on_ramp ? Ratio{point.numerator(), std::int64_t{steps} * point.unit()} : extreme,
                {std::abs(ends.a - ends.b), point.unit()});
    check.crossing = on_ramp && ends.a * ends.b < 0 && point.numerator() == 0;
    return check;
  };
  // For the endpoints -127 and -128, decoders differ on the mode, and either passes.
  const BoundCheck from_raw = with_steps(stored.steps(Profile::d3d9));
  return from_raw.accepted() || stored.steps(Profile::amd) == stored.steps(Profile::d3d9)
             ? from_raw
             : with_steps(5);
}

SweepAgainstBound::SweepAgainstBound(Format format, Profile profile) {
  for (std::uint32_t number = 0; number < sweep_size(format); ++number) {
    const Block block = sweep_block(format, number);
    const Texels texels = decode_block(format, profile, block);
    const D3d11Bound bound(format, block);
    for (std::size_t at = 0; at < 64; ++at) {
      const BoundCheck check = bound.check(at / 4, at % 4, texels[at / 4][at % 4]);
      largest_share = std::max(largest_share, check.share);
      refused += check.accepted() ? 0 : 1;
      inexact_crossings += check.inexact && check.crossing ? 1 : 0;
    }
  }
}

}  // namespace texdec::golden
