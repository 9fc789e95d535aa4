#include "tb/discovery/texel_ports.hpp"

#include "tb/discovery/channels.hpp"
#include "tb/portmap/port_names.hpp"
#include "tb/protocols/transactor.hpp"

namespace texdec::tb {
namespace {

using Channels = std::vector<TexelGroup::Channel>;

/// `channels` with the roles that `letters` give from the lowest, or nothing if the widths do not
/// allow it. A name of three letters leaves alpha or padding where it is.
std::optional<Channels> relabelled(const Channels& channels, const std::string& letters) {
  Channels changed = channels;
  auto letter = letters.begin();
  for (TexelGroup::Channel& channel : changed) {
    if (letters.size() == 3 && channel.which >= kAlpha) continue;
    if (letter == letters.end()) return std::nullopt;
    const std::size_t which = std::min(kChannelLetters.find(*letter++), kAlpha);
    const auto source = std::ranges::find_if(
        channels, [&](const auto& each) { return std::min(each.which, kAlpha) == which; });
    if (source == channels.end() || source->bits != channel.bits) return std::nullopt;
    channel = *source;
  }
  return letter == letters.end() ? std::optional(changed) : std::nullopt;
}

/// How one channel behaved over some random blocks of each format.
struct ChannelSurvey {
  std::set<unsigned> values;
  bool is_held = false;  ///< Some format's blocks hold it.
  bool is_right_somewhere = false;
};

std::array<ChannelSurvey, 4> survey_channels(const Dut& dut, const PortMap& map) {
  constexpr std::uint64_t kBlocks = 48;
  // Chance gives half. Opaque and other texels count apart, since most of BC1's are opaque.
  constexpr double kLeastShare = 0.75;
  const auto design = dut.instantiate(map.clock_port());
  Transactor transactor(map, *design, kProbeTimeout);
  std::array<ChannelSurvey, 4> surveys;
  for (const golden::Format format : formats_in(map.formats)) {
    CodeSet alone;
    alone.add(code(format));
    const Stimulus blocks = random_stimulus(alone, kBlocks, 1, false);
    std::array<std::array<double, 2>, 4> margins{};
    for (std::uint64_t number = 0; number < kBlocks; ++number) {
      const CodedBlock block = map.fitted(blocks.block(number));
      const auto given = transactor.ask(block);
      const PortTexels wanted = map.expected(golden::Profile::d3d9, block);
      for (std::size_t at = 0; given && at < 64; ++at) {
        const unsigned theirs = channel_of((*given)[at / 4], at % 4);
        const unsigned ours = channel_of(wanted[at / 4], at % 4);
        const unsigned one = map.precision.channels[at % 4].unsigned_one();
        const bool is_near = std::max(theirs, ours) - std::min(theirs, ours) <= one / 14;
        surveys[at % 4].values.insert(theirs);
        margins[at % 4][ours == one ? 1 : 0] += (is_near ? 1 : 0) - kLeastShare;
      }
    }
    for (std::size_t channel = 0; channel < 4; ++channel) {
      surveys[channel].is_held |= !map.precision.is_constant(format, channel);
      surveys[channel].is_right_somewhere |= std::ranges::min(margins[channel]) >= 0;
    }
  }
  return surveys;
}

}  // namespace

std::string channel_word(const std::string& port_name) {
  for (const std::string& word : name_words(port_name)) {
    if (has_word(word, "rgba bgra argb abgr rgbx bgrx xrgb xbgr rgb bgr")) return word;
  }
  return "";
}

void obey_channel_names(std::vector<TexelGroup>& groups) {
  for (TexelGroup& group : groups) {
    const std::string name = group.port.parts()[0].port.name;
    const std::string word = channel_word(name);
    std::vector<std::string> readings{{word.rbegin(), word.rend()}};
    if (!has_word(name, "565")) readings.push_back(word);
    const Channels found = group.channels;
    int most_kept = -1;
    for (const std::string& letters : readings) {
      const auto channels = relabelled(found, letters);
      int kept = 0;
      for (std::size_t at = 0; channels && at < found.size(); ++at)
        kept += (*channels)[at] == found[at] ? 1 : 0;
      if (channels && kept > most_kept)
        std::tie(group.channels, most_kept) = std::pair(*channels, kept);
    }
  }
}

void drop_unsupported_channels(const Dut& dut, Interface& interface) {
  const auto surveys = survey_channels(dut, {dut.ports, interface});
  const std::vector<Port> ports(dut.ports.begin(), dut.ports.end());
  std::erase_if(interface.result.texels, [&](const TexelGroup& group) {
    return group.channels.size() == 1 && group.channels[0].which == kAlpha &&
           named_channel(group.port.parts()[0].port, ports) != kAlpha &&
           !surveys[kAlpha].is_right_somewhere;
  });
  for (TexelGroup& group : interface.result.texels) {
    const std::string word = channel_word(group.port.parts()[0].port.name);
    for (TexelGroup::Channel& channel : group.channels) {
      if (channel.which == kPadding || group.channels.size() == 1 ||
          word.find(kChannelLetters[channel.which]) != std::string::npos)
        continue;
      const ChannelSurvey& survey = surveys[channel.which];
      // An alpha that is always opaque is a classic fault, unless the port's name has no alpha.
      const bool is_filler =
          survey.is_held ? channel.which == kAlpha && !word.empty() : !survey.is_right_somewhere;
      if (survey.values.size() == 1 && is_filler) channel = {kPadding, channel.bits};
    }
  }
}

}  // namespace texdec::tb
