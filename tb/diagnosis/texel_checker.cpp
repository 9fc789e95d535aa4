#include "tb/diagnosis/texel_checker.hpp"

#include <fmt/format.h>

#include "golden/analysis/explain.hpp"

namespace texdec::tb {

std::string Rounding::name() const {
  return is_own() ? "own" : std::string(arithmetic(profile).name);
}

std::string Rounding::departures() const {
  constexpr std::array<std::string_view, kSums> kNames{"endpoints",
                                                       "thirds",
                                                       "midpoints",
                                                       "8-value alpha ramps",
                                                       "6-value alpha ramps",
                                                       "8-value ramps of BC4 and BC5",
                                                       "6-value ramps of BC4 and BC5",
                                                       "stored values"};
  std::vector<std::string> parts;
  for (std::size_t sum = 0; sum < kSums; ++sum) {
    if (const auto other = borrowed[sum])
      parts.push_back(fmt::format("{} as '{}'", kNames[sum], arithmetic(*other).name));
    if ((own_sums >> sum & 1) != 0) parts.push_back(fmt::format("{} in its own way", kNames[sum]));
  }
  return fmt::format("{}", fmt::join(parts, ", "));
}

TexelChecker::TexelChecker(const Precision& precision, const Rounding& rounding,
                           const CodedBlock& block)
    : precision_(&precision),
      rounding_(&rounding),
      format_(static_cast<golden::Format>(block.code)),
      block_(block.bytes),
      tile_(block.tile) {
  golden::Texels texels = decode_block(format_, rounding.profile, block_, tile_);
  for (std::size_t sum = 0; sum < kSums; ++sum) {
    const auto other = rounding.borrowed[sum];
    if (!other) continue;
    const golden::Texels theirs = decode_block(format_, *other, block_, tile_);
    for (std::size_t at = 0; at < 64; ++at) {
      if (place_of(format_, block_, at / 4, at % 4).sum == static_cast<Sum>(sum))
        texels[at / 4][at % 4] = theirs[at / 4][at % 4];
    }
  }
  expected_ = precision.to_port(format_, texels);
}

golden::BoundCheck TexelChecker::check_bound(std::size_t texel, std::size_t channel,
                                             PortTexel given) {
  if (!bound_) bound_ = std::make_unique<golden::D3d11Bound>(format_, block_, tile_);
  const ChannelPrecision& own = precision_->channels[channel];
  const std::size_t source = precision_->source_of(format_, channel);
  const std::uint16_t value =
      own.from_port(info(format_), channel_of(given, channel), bound_->exact()[texel][source]);
  golden::BoundCheck check = bound_->check(texel, source, value);
  // On our own ports an 8-bit result must repeat its byte.
  if (precision_->is_core && own.to_port(info(format_), value) != channel_of(given, channel))
    check.inside = false;
  return check;
}

bool TexelChecker::some_profile_gives(std::size_t texel, std::size_t channel,
                                      unsigned given) const {
  const std::size_t source = precision_->source_of(format_, channel);
  return std::ranges::any_of(golden::kProfiles, [&](golden::Profile profile) {
    return precision_->channels[channel].to_port(
               info(format_), decode_block(format_, profile, block_, tile_)[texel][source]) ==
           given;
  });
}

bool TexelChecker::is_right(std::size_t texel, std::size_t channel, unsigned given, BoundUse* use) {
  bool right = given == channel_of(expected_[texel], channel);
  if (!rounding_->uses_bound() || precision_->is_constant(format_, channel)) return right;
  const std::size_t source = precision_->source_of(format_, channel);
  const golden::BoundCheck check = check_bound(texel, channel, PortTexel{given} << (16 * channel));
  if (rounding_->d3d11_tolerance)
    right = check.accepted();
  else if (!right &&
           (rounding_->own_sums >> static_cast<int>(place_of(format_, block_, texel, source).sum) &
            1) != 0)
    right = check.accepted() || some_profile_gives(texel, channel, given);
  if (use != nullptr && (right || rounding_->d3d11_tolerance)) {
    use->inexact_crossings += check.inexact && check.crossing ? 1 : 0;
    use->outside += right && !check.accepted() ? 1 : 0;
    if (check.share > use->largest_share) {
      use->largest_share = check.share;
      use->where =
          fmt::format("{} {}", info(format_).name,
                      explain_channel(format_, rounding_->profile, block_, texel, source, tile_));
    }
  }
  return right;
}

unsigned TexelChecker::wrong_channels(std::size_t texel, PortTexel given, BoundUse* use) {
  const PortTexel counted = precision_->mask();
  unsigned wrong = 0;
  for (std::size_t channel = 0; channel < 4; ++channel) {
    if (channel_of(counted, channel) != 0 &&
        !is_right(texel, channel, channel_of(given, channel), use))
      wrong |= 1U << channel;
  }
  return wrong;
}

}  // namespace texdec::tb
