#include "tb/diagnosis/rounding_model.hpp"

#include <map>

#include "golden/analysis/corners.hpp"
#include "tb/stimulus/biased_block.hpp"

namespace texdec::tb {
namespace {

using golden::FaultSet;
using golden::Format;
using golden::Profile;

/// Between endpoints that are closer, in 255ths, a fault's values and a rounding's look alike.
constexpr int kLeastSpan = 32;

/// BC1 to BC5 need enough values in each index of each sum to fit a rounding. BPTC and ASTC have no
/// rounding to fit, and are slow to simulate.
int sample_count(Format format) {
  return info(format).is_bptc() || info(format).is_astc() ? 90 : 450;
}

/// A third are corners. The rest are random, some of them with biased endpoints.
golden::Block sample_block(Format format, int number, const std::vector<golden::Block>& corners,
                           golden::Random& random) {
  // ASTC's last corners are its void extents, where most of its known faults are.
  constexpr int kVoidExtentCorners = 36;
  if (number % 3 == 0 && info(format).is_astc())
    return corners[corners.size() - 1 -
                   static_cast<std::size_t>(number * kVoidExtentCorners / sample_count(format))];
  if (number % 3 == 0) return corners[random.below(corners.size())];
  return number % 6 == 1 || info(format).is_mobile() ? biased_block(format, random)
                                                     : golden::block_of(random.bits());
}

std::vector<Sample> take_samples(Transactor& transactor) {
  // Each block that gets no answer takes a whole time-out.
  constexpr int kMostUnanswered = 5;
  std::vector<Sample> samples;
  int unanswered = 0;
  for (const Format format : formats_in(transactor.map().formats)) {
    const std::vector<golden::Block> corners = corner_blocks(format);
    golden::Random random(code(format), 7);
    for (int number = 0; number < sample_count(format) && unanswered < kMostUnanswered; ++number) {
      const CodedBlock block{sample_block(format, number, corners, random), code(format)};
      if (const auto given = transactor.ask(block))
        samples.push_back({block, *given});
      else
        ++unanswered;
    }
  }
  return samples;
}

int distance(const ChannelPrecision& own, Format format, unsigned first, unsigned second) {
  return std::abs(own.value(info(format), first) - own.value(info(format), second));
}

/// Whether `given` is the faulty value, give or take some rounding, rather than the correct one.
bool sides_with(const ChannelPrecision& own, Format format, unsigned given, unsigned faulty,
                unsigned correct) {
  const int apart = distance(own, format, faulty, correct);
  return apart > 0 && distance(own, format, given, faulty) <=
                          std::min((apart - 1) / 2, 1 + own.full(info(format)) / 128);
}

/// What a design with these faults in each channel would give.
golden::Texels decode_as(const RoundingModel& fitted, const CodedBlock& block, Profile profile,
                         FaultSet more = 0) {
  const auto& faults = fitted.faults[block.code];
  golden::Texels texels{};
  golden::Texels last{};
  for (std::size_t channel = 0; channel < 4; ++channel) {
    if (channel == 0 || faults[channel] != faults[channel - 1])
      last = decode_with_faults(static_cast<Format>(block.code), profile, block.bytes,
                                faults[channel] | more, block.tile);
    for (std::size_t i = 0; i < 16; ++i) texels[i][channel] = last[i][channel];
  }
  return texels;
}

/// Calls visit(texel, channel) for each value that the design has and the block holds.
template <class Visit>
void for_values(const RoundingModel& fitted, const Sample& sample, Visit visit) {
  const PortTexel counted = fitted.precision.stored_mask(static_cast<Format>(sample.block.code));
  for (std::size_t at = 0; at < 64; ++at) {
    if (channel_of(counted, at % 4) != 0) visit(at / 4, at % 4);
  }
}

/// No further apart than two roundings can be.
bool is_near(const ChannelPrecision& own, Format format, unsigned first, unsigned second) {
  return distance(own, format, first, second) <= 1 + own.full(info(format)) / 64;
}

/// Finds how the design fills the channels that a format does not hold.
void observe_conventions(RoundingModel& fitted) {
  Precision& precision = fitted.precision;
  const auto& [red, green, blue, alpha] = precision.channels;
  std::map<unsigned, int> votes_for_grey;
  for (const Sample& sample : fitted.samples) {
    const golden::FormatInfo& format = golden::kFormatOfCode[sample.block.code];
    const auto fraction = [&](std::size_t channel) {
      const ChannelPrecision& own = precision.channels[channel];
      return 1.0 * own.value(format, channel_of(sample.given[0], channel)) / own.full(format);
    };
    // Further apart than one step of the coarsest channel that a design has.
    constexpr double kApart = 0.1;
    if (format.stored_channels() == 1 && red.bits > 0 && green.bits > 0 &&
        std::abs(fraction(0)) > 2 * kApart)
      votes_for_grey[sample.block.code] += std::abs(fraction(1) - fraction(0)) < kApart ? 1 : -1;
    if (format.signed_ramps() && alpha.bits > 0 &&
        channel_of(sample.given[0], 3) == alpha.unsigned_one())
      precision.has_unsigned_alpha = true;
  }
  for (const auto& [format, votes] : votes_for_grey) {
    if (votes > 0) precision.replicates_red.set(format);
  }
}

/// Whether a fair share of the values between distant endpoints is about right.
bool interpolates(const RoundingModel& fitted) {
  // One right format among several broken ones reaches this, and a constant output does not.
  constexpr double kLeastShare = 0.15;
  int count = 0;
  int near = 0;
  for (const Sample& sample : fitted.samples) {
    const auto format = static_cast<Format>(sample.block.code);
    if (!info(format).has_profiles()) continue;
    const PortTexels wanted =
        fitted.precision.to_port(format, decode_as(fitted, sample.block, fitted.rounding.profile));
    for_values(fitted, sample, [&](std::size_t texel, std::size_t channel) {
      const Place place = place_of(format, sample.block.bytes, texel, channel);
      if (place.index < 2 || place.sum == Sum::stored || place.span < kLeastSpan) return;
      ++count;
      near += is_near(fitted.precision.channels[channel], format,
                      channel_of(sample.given[texel], channel), channel_of(wanted[texel], channel))
                  ? 1
                  : 0;
    });
  }
  return near > kLeastShare * count;
}

/// The profile and the scalings under which most values are exact.
void choose_profile(RoundingModel& fitted) {
  std::size_t most = 0;
  const bool is_fixed = fitted.precision.is_core;
  for (const Profile profile : golden::kProfiles) {
    std::array<std::array<std::size_t, kScalings.size()>, 4> exact{};
    for (const Sample& sample : fitted.samples) {
      const golden::Texels texels = decode_as(fitted, sample.block, profile);
      for_values(fitted, sample, [&](std::size_t texel, std::size_t channel) {
        ChannelPrecision own = fitted.precision.channels[channel];
        for (std::size_t scaling = 0; scaling < (is_fixed ? 1 : kScalings.size()); ++scaling) {
          own.scaling = kScalings[scaling];
          exact[channel][scaling] +=
              own.to_port(golden::kFormatOfCode[sample.block.code], texels[texel][channel]) ==
                      channel_of(sample.given[texel], channel)
                  ? 1
                  : 0;
        }
      });
    }
    std::size_t total = 0;
    for (const auto& counts : exact) total += std::ranges::max(counts);
    if (total <= most) continue;
    most = total;
    fitted.rounding.profile = profile;
    // A channel that no format holds can only repeat red.
    const auto counts_for = [&](std::size_t channel) -> const auto& {
      return exact[std::ranges::max(exact[channel]) > 0 ? channel : 0];
    };
    for (std::size_t channel = 0; channel < 4; ++channel)
      fitted.precision.channels[channel].scaling = kScalings[static_cast<std::size_t>(
          std::ranges::max_element(counts_for(channel)) - counts_for(channel).begin())];
  }
}

/// Adds the one fault that explains the most values of a format. Returns false if there is none.
bool confirm_a_fault(RoundingModel& fitted, Format format) {
  // Fewer values could agree with a fault by chance.
  constexpr int kLeastValues = 4;
  // Not all need agree yet, since a second fault may hide some. drop_unproven_faults() is stricter.
  constexpr int kLeastPercent = 70;
  struct Support {
    /// In each channel, the values that the fault would change, and those that the design gives so.
    std::array<int, 4> due{}, seen{};
    [[nodiscard]] bool holds(std::size_t channel) const {
      return due[channel] >= kLeastValues && 100 * seen[channel] >= kLeastPercent * due[channel];
    }
    [[nodiscard]] int weight() const {
      int sum = 0;
      for (std::size_t channel = 0; channel < 4; ++channel)
        sum += holds(channel) ? 2 * seen[channel] - due[channel] : 0;
      return sum;
    }
    /// Of two faults that explain the same values, the one that predicts no others wins.
    [[nodiscard]] std::pair<int, int> rank() const {
      int unseen = 0;
      for (std::size_t channel = 0; channel < 4; ++channel) unseen += due[channel] - seen[channel];
      return {weight(), -unseen};
    }
  };
  std::vector<Support> supports(golden::classic_faults(format).size());
  for (const Sample& sample : fitted.samples) {
    if (sample.block.code != code(format)) continue;
    const PortTexels correct =
        fitted.precision.to_port(format, decode_as(fitted, sample.block, fitted.rounding.profile));
    for (std::size_t fault = 0; fault < supports.size(); ++fault) {
      const PortTexels faulty = fitted.precision.to_port(
          format, decode_as(fitted, sample.block, fitted.rounding.profile, FaultSet{1} << fault));
      if (faulty == correct) continue;
      for_values(fitted, sample, [&](std::size_t texel, std::size_t channel) {
        const ChannelPrecision& own = fitted.precision.channels[channel];
        const unsigned theirs = channel_of(faulty[texel], channel);
        const unsigned right = channel_of(correct[texel], channel);
        // One step apart is what rounding does too, unless a step is large or the format is exact.
        if (distance(own, format, theirs, right) <
            (own.bits > 4 && !info(format).is_mobile() ? 2 : 1))
          return;
        ++supports[fault].due[channel];
        supports[fault].seen[channel] +=
            sides_with(own, format, channel_of(sample.given[texel], channel), theirs, right) ? 1
                                                                                             : 0;
      });
    }
  }
  const auto best = std::ranges::max_element(supports, {}, &Support::rank);
  for (std::size_t channel = 0; channel < 4; ++channel) {
    if (best->holds(channel))
      fitted.faults[code(format)][channel] |= FaultSet{1} << (best - supports.begin());
  }
  return best->weight() > 0;
}

/// The share of a channel's values that the design gives as its faults predict. With `fault`, only
/// of those that this one changes.
double reproduced_share(const RoundingModel& fitted, Format format, std::size_t channel,
                        FaultSet fault) {
  const FaultSet all = fitted.faults[code(format)][channel];
  const ChannelPrecision& own = fitted.precision.channels[channel];
  int count = 0;
  int near = 0;
  for (const Sample& sample : fitted.samples) {
    if (sample.block.code != code(format)) continue;
    const auto decode = [&](FaultSet faults) {
      return fitted.precision.to_port(
          format, decode_with_faults(format, fitted.rounding.profile, sample.block.bytes, faults,
                                     sample.block.tile));
    };
    const PortTexels faulty = decode(all);
    const PortTexels without = fault != 0 ? decode(all & ~fault) : faulty;
    for (std::size_t texel = 0; texel < 16; ++texel) {
      const unsigned predicted = channel_of(faulty[texel], channel);
      if (fault != 0 && predicted == channel_of(without[texel], channel)) continue;
      ++count;
      near += is_near(own, format, channel_of(sample.given[texel], channel), predicted) ? 1 : 0;
    }
  }
  return count == 0 ? 0 : 1.0 * near / count;
}

/// A fault is named only if it reproduces the design's outputs, and not by coincidence.
void drop_unproven_faults(RoundingModel& fitted, Format format) {
  constexpr double kLeastOfItsOwn = 0.9;
  // A channel that is mostly wrong in some other way, such as a constant one, meets many faults.
  constexpr double kLeastOfAll = 0.7;
  auto& faults = fitted.faults[code(format)];
  for (std::size_t channel = 0; channel < 4; ++channel) {
    for (FaultSet rest = faults[channel]; rest != 0; rest &= rest - 1) {
      const FaultSet fault = rest & -rest;
      if (reproduced_share(fitted, format, channel, fault) < kLeastOfItsOwn)
        faults[channel] &= ~fault;
    }
    if (faults[channel] != 0 && reproduced_share(fitted, format, channel, 0) < kLeastOfAll)
      faults[channel] = 0;
  }
  const auto list = golden::classic_faults(format);
  const auto swap = std::ranges::find(list, golden::kRedForBlueName, &golden::ClassicFault::name);
  if (swap == list.end()) return;
  // One channel that copies the other is no swap.
  const FaultSet one_sided = (faults[0] ^ faults[2]) & FaultSet{1} << (swap - list.begin());
  for (FaultSet& each : faults) each &= ~one_sided;
}

/// The values of one index of one sum in one channel of one format.
struct Cell {
  int count = 0, gross = 0;
  std::array<int, golden::kProfiles.size()> misses{};
};
using Cells = std::map<std::tuple<unsigned, unsigned, std::size_t>, Cell>;

/// Only between endpoints that are far apart, where a fault's values and a rounding's do not mix.
std::array<Cells, kSums> tally_misses(const RoundingModel& fitted) {
  std::array<Cells, kSums> sums;
  for (const Sample& sample : fitted.samples) {
    const auto format = static_cast<Format>(sample.block.code);
    if (info(format).is_mobile()) continue;
    std::array<PortTexels, golden::kProfiles.size()> wanted{};
    for (std::size_t number = 0; number < wanted.size(); ++number)
      wanted[number] = fitted.precision.to_port(
          format, decode_as(fitted, sample.block, golden::kProfiles[number]));
    for_values(fitted, sample, [&](std::size_t texel, std::size_t channel) {
      const Place place = place_of(format, sample.block.bytes, texel, channel);
      const ChannelPrecision& own = fitted.precision.channels[channel];
      const bool is_stored = place.sum == Sum::stored;
      // A stored value is rounded only on its way to another precision.
      if (is_stored ? own.is_native(info(format)) || fitted.precision.is_core ||
                          place.unit == Unit::colour || place.index > 1
                    : place.span < kLeastSpan && place.sum != Sum::endpoint)
        return;
      const unsigned given = channel_of(sample.given[texel], channel);
      Cell& cell =
          sums[static_cast<std::size_t>(place.sum)][{sample.block.code, place.index, channel}];
      ++cell.count;
      // The Direct3D 11 bound is one 255th and 3% of the span, and the reference rounds too.
      constexpr int kBaseHundredths = 200, kSpanPercent = 3;
      const int hundredths = kBaseHundredths + kSpanPercent * (place.index > 1 ? place.span : 0);
      const int reach = 1 + own.full(info(format)) * hundredths / (100 * 255);
      if (distance(own, format, given, channel_of(wanted[0][texel], channel)) > reach) {
        ++cell.gross;
        return;
      }
      for (std::size_t number = 0; number < wanted.size(); ++number)
        cell.misses[number] += given != channel_of(wanted[number][texel], channel) ? 1 : 0;
    });
  }
  return sums;
}

/// Rounding treats all indices, channels and formats of a sum alike. Small errors that keep to some
/// of them, or are rare, are a fault.
void fit_sum(Cells cells, std::size_t sum, Rounding& rounding) {
  // A cell with large errors in more than one value of so many has a fault, and tells no rounding.
  constexpr int kValuesPerGrossError = 30;
  // A rounding of its own differs from a profile in more than one value of so many.
  constexpr int kValuesPerMiss = 100;
  std::erase_if(cells, [](const Cells::value_type& entry) {
    return kValuesPerGrossError * entry.second.gross > entry.second.count;
  });
  const auto main = static_cast<std::size_t>(rounding.profile);
  Cell total;
  std::map<std::pair<int, std::size_t>, int> misses_along;
  for (const auto& [key, cell] : cells) {
    const auto [format, index, channel] = key;
    total.count += cell.count;
    for (std::size_t number = 0; number < total.misses.size(); ++number)
      total.misses[number] += cell.misses[number];
    // The ramps of BC4 and BC5 have their endpoints in the same sum, and those may be exact.
    if (index > 1 || sum == static_cast<std::size_t>(Sum::endpoint))
      misses_along[{0, index}] += cell.misses[main];
    misses_along[{1, format}] += cell.misses[main];
    misses_along[{2, channel}] += cell.misses[main];
  }
  if (total.misses[main] == 0) return;
  if (const auto exact = std::ranges::find(total.misses, 0); exact != total.misses.end()) {
    rounding.borrowed[sum] =
        golden::kProfiles[static_cast<std::size_t>(exact - total.misses.begin())];
    return;
  }
  // Weights such as 3/7 and 4/7 can be exact by themselves, so a ramp needs only most of its
  // indices.
  const auto spared =
      std::ranges::count_if(misses_along, [](const auto& entry) { return entry.second == 0; });
  const bool is_ramp = sum >= static_cast<std::size_t>(Sum::alpha7);
  if (spared <= (is_ramp ? std::ssize(misses_along) / 3 : 0) &&
      kValuesPerMiss * total.misses[main] >= total.count)
    rounding.own_sums |= 1U << sum;
}

}  // namespace

const golden::ClassicFault* RoundingModel::explain(const CodedBlock& block, std::size_t texel,
                                                   std::size_t channel, unsigned given) const {
  const FaultSet all = faults[block.code][channel];
  const auto format = static_cast<Format>(block.code);
  const ChannelPrecision& own = precision.channels[channel];
  const auto value = [&](FaultSet set) {
    return own.to_port(info(format), decode_with_faults(format, rounding.profile, block.bytes, set,
                                                        block.tile)[texel][channel]);
  };
  if (all == 0) return nullptr;
  const unsigned faulty = value(all);
  if (!sides_with(own, format, given, faulty, value(0))) return nullptr;
  for (FaultSet rest = all; rest != 0; rest &= rest - 1) {
    if (value(all ^ (rest & -rest)) != faulty || std::has_single_bit(rest))
      return &golden::classic_faults(format)[static_cast<std::size_t>(std::countr_zero(rest))];
  }
  return nullptr;
}

RoundingModel fit_rounding_model(Transactor& transactor) {
  // In one format. More would fit almost any wrong output.
  constexpr int kMostFaults = 6;
  RoundingModel fitted{take_samples(transactor), transactor.map().precision};
  if (!fitted.precision.is_core) observe_conventions(fitted);
  choose_profile(fitted);
  for (const Format format : formats_in(transactor.map().formats)) {
    const bool is_correct = std::ranges::all_of(fitted.samples, [&](const Sample& sample) {
      return sample.block.code != code(format) ||
             sample.given == fitted.precision.to_port(
                                 format, decode_as(fitted, sample.block, fitted.rounding.profile));
    });
    for (int round = 0; !is_correct && round < kMostFaults && confirm_a_fault(fitted, format);)
      ++round;
  }
  choose_profile(fitted);
  for (const Format format : formats_in(transactor.map().formats))
    drop_unproven_faults(fitted, format);
  fitted.shows_rounding = interpolates(fitted);
  if (!fitted.shows_rounding) {
    fitted.rounding = {};
    return fitted;
  }
  const auto sums = tally_misses(fitted);
  for (std::size_t sum = 0; sum < kSums; ++sum) fit_sum(sums[sum], sum, fitted.rounding);
  return fitted;
}

}  // namespace texdec::tb
