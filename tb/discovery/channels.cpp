#include "tb/discovery/channels.hpp"

#include <numeric>

#include <utility>

#include "tb/discovery/one_bit_fit.hpp"
#include "tb/discovery/roles.hpp"
#include "tb/discovery/texel_ports.hpp"

namespace texdec::tb {
namespace {

using Channels = std::vector<TexelGroup::Channel>;

std::size_t colour_channels(const golden::FormatInfo& format) {
  return static_cast<std::size_t>(std::min(format.stored_channels(), 3));
}

std::string letters_of(const Channels& channels) {
  std::string letters;
  for (const TexelGroup::Channel& channel : channels)
    letters += kChannelLetters[std::min(channel.which, kAlpha)];
  return letters;
}

/// Every order and scale of channels with these widths; a width of 0 leaves one out.
void add_layouts(std::array<int, 4> widths, std::vector<Channels>& layouts) {
  Channels channels;
  for (std::size_t which = 0; which < 4; ++which) {
    if (widths[which] > 0)
      channels.push_back({widths[which] > 16 ? kPadding : which, widths[which]});
  }
  const int bits = channels[0].bits;
  const bool is_even = std::ranges::all_of(channels, [&](const auto& channel) {
    return channel.which >= kAlpha || channel.bits == bits;
  });
  for (const unsigned one : {0U, 1U << (bits - 1), 255U}) {
    if (one != 0 && (!is_even || bits < 5 || (one == 255 && bits <= 8))) continue;
    for (TexelGroup::Channel& channel : channels) channel.one = channel.which < kAlpha ? one : 0;
    do {
      layouts.push_back(channels);
    } while (std::ranges::next_permutation(channels, {}, &TexelGroup::Channel::which).found);
  }
}

/// The texels of that many bits that a designer would choose. None has padding inside a channel,
/// which would hide endpoints that are widened with zeros.
std::vector<Channels> texel_layouts(int bits) {
  std::vector<Channels> layouts;
  for (std::size_t which = 0; which < 3 && bits <= 16 && bits >= 3; ++which) {
    std::array<int, 4> widths{};
    widths[which] = bits;
    add_layouts(widths, layouts);
  }
  if (bits % 2 == 0 && bits >= 8 && bits <= 32) add_layouts({bits / 2, bits / 2}, layouts);
  std::vector<std::array<int, 3>> colours{{11, 11, 10}, {3, 3, 2}};
  for (int each = 2; each <= 16; ++each) colours.push_back({each, each, each});
  for (int each = 3; each <= 10; ++each) colours.push_back({each, each + 1, each});
  for (const auto [red, green, blue] : colours) {
    const int rest = bits - red - green - blue;
    if (rest >= 0 && rest <= std::max(16, bits / 4)) add_layouts({red, green, blue, rest}, layouts);
  }
  return layouts;
}

class PortFitter {
 public:
  PortFitter(const Port& port, const SolidAnswers& answers) : port_(port), answers_(answers) {}

  /// With `only` below 3, the port must be that channel alone, however badly it fits.
  ChannelFit best(const std::vector<int>& counts, std::size_t only) {
    ChannelFit best{{}, -1};
    for (const int count : counts) {
      if (port_.bits() % count != 0) continue;
      for (const Channels& channels : texel_layouts(port_.bits() / count)) {
        if (only < 3 && (channels.size() != 1 || channels[0].which != only)) continue;
        const TexelGroup group{port_, count, channels};
        // More than rounding can make up for, and far less than a channel in the wrong place costs.
        constexpr double kOdd = 0.05;
        const TexelGroup::Channel widest =
            std::ranges::max(channels, {}, &TexelGroup::Channel::bits);
        const bool has_wide_alpha =
            widest.which == kAlpha && channels.size() > 1 &&
            std::ranges::count(channels, widest.bits, &TexelGroup::Channel::bits) == 1;
        double score = (is_usual_order(group) ? 0 : -kOdd) - (has_wide_alpha ? kOdd : 0);
        int low = 0;
        for (const TexelGroup::Channel& channel : channels) {
          score += goodness(low, channel) - (channel.bits == 8 && channel.one == 0 ? 0 : 0.0001);
          low += channel.bits;
        }
        if (score > best.score) best = {{group}, score};
      }
    }
    return best;
  }

 private:
  /// 1 where those bits are the channel, and 0 where they have little to do with it.
  double goodness(int low, const TexelGroup::Channel& channel) {
    const golden::FormatInfo& format = info(answers_.format);
    if (channel.which == kAlpha && format.stored_channels() < 4) return opaque_bonus(low, channel);
    if (channel.which >= colour_channels(format)) return 0;
    const auto [known, is_new] = known_.try_emplace(
        {low, channel.bits, static_cast<int>(channel.one), static_cast<int>(channel.which)});
    if (!is_new) return known->second;
    const Signal field = port_.slice(low, channel.bits);
    const ChannelPrecision theirs{channel.bits, channel.one};
    const ChannelPrecision ours{8 * static_cast<int>(format.channel_bytes())};
    double sum = 0;
    OneBitFit one_bit(format, theirs);
    for (std::size_t number = 0; number < answers_.probes.size(); ++number) {
      const double wanted =
          1.0 * channel_value(format, answers_.probes[number].texels[0][channel.which]) /
          ours.full(format);
      const double given =
          1.0 * theirs.value(format, static_cast<unsigned>(field.get(answers_.beats[number]))) /
          theirs.full(format);
      sum += std::max(0.0, 1 - 4 * std::abs(given - wanted));
      one_bit.add(static_cast<unsigned>(field.get(answers_.beats[number])),
                  theirs.to_port(format, answers_.probes[number].texels[0][channel.which]));
    }
    const double mean =
        std::max(sum / static_cast<double>(answers_.probes.size()), one_bit.score());
    return known->second = mean < 0.55 ? 0 : mean;
  }

  /// Where red fills several channels, only the constant tells which end alpha is at.
  [[nodiscard]] double opaque_bonus(int low, const TexelGroup::Channel& channel) const {
    // More than rounding, and less than the cost of an unusual order.
    constexpr double kBonus = 0.02;
    const Signal field = port_.slice(low, channel.bits);
    const std::uint64_t first = field.get(answers_.beats[0]);
    const auto is_same = [&](const Pins& beat) { return field.get(beat) == first; };
    return first != 0 && std::ranges::all_of(answers_.beats, is_same) ? kBonus : 0;
  }

  Signal port_;
  const SolidAnswers& answers_;
  std::map<std::array<int, 4>, double> known_;
};

bool holds(const std::vector<TexelGroup>& groups, std::size_t which) {
  return std::ranges::any_of(groups, [&](const TexelGroup& group) {
    return std::ranges::count(group.channels, which, &TexelGroup::Channel::which) > 0;
  });
}

}  // namespace

std::size_t named_channel(const Port& port, const std::vector<Port>& outputs) {
  const bool letters =
      std::ranges::any_of(outputs, [](const Port& other) { return has_word(other.name, "r"); }) &&
      std::ranges::any_of(outputs, [](const Port& other) { return has_word(other.name, "g"); });
  const std::array<std::string_view, 4> names{"red", "green grn", "blue blu", words::kAlpha};
  for (std::size_t which = 4; which-- > 0;) {
    if (has_word(port.name, names[which])) return which;
  }
  for (const std::size_t which : {1U, 2U, 3U, 0U}) {
    if (letters && has_word(port.name, kChannelLetters.substr(which, 1))) return which;
  }
  return has_word(port.name, words::kTransparent) ? kAlpha : 4;
}

bool is_usual_order(const TexelGroup& group) {
  const std::string letters = letters_of(group.channels);
  return letters.size() == 1 ||
         std::string_view(" rgba bgra argb abgr rgb bgr rg gr ").find(" " + letters + " ") !=
             std::string_view::npos;
}

double top_bit_agreement(const std::vector<Port>& outputs, const SolidAnswers& answers) {
  const golden::FormatInfo& format = info(answers.format);
  const auto count = static_cast<int>(answers.probes.size());
  const int top = format.channel == golden::ChannelType::half
                      ? 14
                      : 8 * static_cast<int>(format.channel_bytes()) - 1;
  std::array<unsigned, 3> wanted{};
  for (std::size_t which = 0; which < 3; ++which) {
    for (const Probe& probe : answers.probes)
      wanted[which] = wanted[which] << 1 | (probe.texels[0][which] >> top & 1U);
  }
  std::array<int, 3> best{};
  for (const Port& port : outputs) {
    for (std::size_t bit = 0; bit < static_cast<std::size_t>(std::min(port.bits, 64)); ++bit) {
      unsigned given = 0;
      for (const Pins& beat : answers.beats)
        given = given << 1 | static_cast<unsigned>(beat[port.word] >> bit & 1);
      for (std::size_t which = 0; which < colour_channels(format); ++which)
        best[which] = std::max(best[which], count - std::popcount(given ^ wanted[which]));
    }
  }
  return std::accumulate(best.begin(), best.end(), 0.0, [&](double sum, int same) {
    return sum + (same > count - 3 ? 1.0 * same / count : 0);
  });
}

ChannelFit fit_channels(const std::vector<Port>& outputs, const SolidAnswers& answers, int lanes) {
  std::vector<int> counts;
  for (int count = lanes; count > 0; count /= 2) counts.push_back(count);
  // Ports of one width with the same channels share the lanes among them.
  std::map<std::pair<int, std::string>, std::vector<Port>> kinds;
  for (const Port& port : outputs) {
    const std::size_t named = named_channel(port, outputs);
    if (named == kAlpha) continue;
    const ChannelFit fit = PortFitter(port, answers).best(counts, named);
    if (!fit.groups.empty() && (fit.score > 0.5 || named < 3))
      kinds[{port.bits, letters_of(fit.groups[0].channels)}].push_back(port);
  }
  std::multimap<double, std::vector<TexelGroup>, std::greater<>> ranked;
  for (auto& [kind, ports] : kinds) {
    if (lanes % std::ssize(ports) != 0) ports.resize(1);
    const ChannelFit fit =
        PortFitter(ports[0], answers)
            .best({lanes / static_cast<int>(ports.size())}, named_channel(ports[0], outputs));
    if (fit.groups.empty() || (fit.score <= 0.5 && named_channel(ports[0], outputs) > 2)) continue;
    std::vector<TexelGroup>& groups = ranked.emplace(fit.score, std::vector<TexelGroup>())->second;
    for (const Port& port : ports)
      groups.push_back({Signal(port), fit.groups[0].count, fit.groups[0].channels});
  }
  ChannelFit whole;
  for (const auto& [score, groups] : ranked) {
    if (std::ranges::any_of(groups[0].channels, [&](const auto& channel) {
          return holds(whole.groups, channel.which);
        }))
      continue;
    whole.groups.insert(whole.groups.end(), groups.begin(), groups.end());
    // Names may contradict what the ports hold. That is for verify to report, not a reason to give
    // up.
    whole.score +=
        named_channel(groups[0].port.parts()[0].port, outputs) < 3 ? std::max(score, 0.6) : score;
  }
  std::ranges::stable_sort(whole.groups, {},
                           [](const TexelGroup& group) { return group.channels[0].which; });
  return whole;
}

void fit_alpha(const std::vector<Port>& outputs, const SolidAnswers& answers,
               const std::vector<Pins>& varied, int lanes, std::vector<TexelGroup>& groups) {
  std::array<std::vector<Port>, 2> candidates;  // By name, and by changing with the block.
  for (const Port& port : outputs) {
    const Signal signal(port);
    if (std::ranges::any_of(
            groups, [&](const TexelGroup& group) { return group.port.name() == port.name; }))
      continue;
    const bool changes = std::ranges::any_of(
        varied, [&](const Pins& beat) { return signal.get(beat) != signal.get(varied[0]); });
    if (named_channel(port, outputs) == kAlpha)
      candidates[0].push_back(port);
    else if (changes && !has_word(port.name, words::kSideband) &&
             !has_word(port.name, "x y idx index count cnt mode") &&
             channel_word(port.name).empty())
      candidates[1].push_back(port);
  }
  const std::vector<Port>& ports = candidates[candidates[0].empty() ? 1 : 0];
  const int count = ports.empty() ? 0 : lanes / static_cast<int>(ports.size());
  if (!holds(groups, kAlpha) && count > 0 && count * std::ssize(ports) == lanes &&
      ports[0].bits % count == 0 && ports[0].bits <= 16 * count &&
      std::ranges::count(ports, ports[0].bits, &Port::bits) == std::ssize(ports)) {
    const bool inverted =
        ports[0].bits == count &&
        std::ranges::none_of(answers.beats,
                             [&](const Pins& beat) { return Signal(ports[0]).is_high(beat); }) &&
        !has_word(ports[0].name, "a alpha opaque");
    for (const Port& port : ports)
      groups.push_back({inverted ? Signal(port).inverted() : Signal(port),
                        count,
                        {{kAlpha, port.bits / count}}});
  }

  const TexelGroup::Channel colour =
      *std::ranges::min_element(groups[0].channels, {}, &TexelGroup::Channel::which);
  for (TexelGroup& group : groups) {
    int low = 0;
    for (TexelGroup::Channel& channel : group.channels) {
      const Signal field = group.port.slice(std::exchange(low, low + channel.bits), channel.bits);
      if (channel.which != kAlpha) continue;
      if (channel.bits == colour.bits) channel.one = colour.one;
      const bool is_named =
          channel_word(group.port.parts()[0].port.name).find('a') != std::string::npos;
      if (group.channels.size() > 1 && !is_named &&
          std::ranges::none_of(varied, [&](const Pins& beat) { return field.is_high(beat); }))
        channel = {kPadding, channel.bits};
    }
  }
}

}  // namespace texdec::tb
