// Which bits each channel of ETC2 and EAC depends on. Bits are numbered as in the specification, in
// a big-endian word.
#include <fmt/core.h>

#include "golden/formats/etc.hpp"
#include "tb/proof/fields.hpp"

namespace texdec::tb {
namespace etc {

using golden::BlockBits;
using golden::EtcMode;
using golden::Format;
using Runs = std::vector<std::array<int, 2>>;  ///< Each is its highest bit and its lowest.

/// Of the word that starts at byte `at`.
int block_bit(int at, int bit) { return 8 * (at + 7 - bit / 8) + bit % 8; }
int colour_offset(Format format) { return format == Format::etc2_rgba ? 8 : 0; }

/// The lowest first.
std::vector<int> block_bits(int at, const Runs& runs) {
  std::vector<int> bits;
  for (const auto [high, low] : runs) {
    for (int bit = high; bit >= low; --bit) bits.insert(bits.begin(), block_bit(at, bit));
  }
  return bits;
}

const std::array<Runs, 3> kFirstOfT{{{{60, 59}, {57, 56}}, {{55, 52}}, {{51, 48}}}};
const std::array<Runs, 3> kFirstOfH{{{{62, 59}}, {{58, 56}, {52, 52}}, {{51, 51}, {49, 47}}}};
/// O, H and V. Red's H also has bit 32, which the region fixes.
const std::array<Runs, 3> kPlanar{{{{62, 57}, {38, 34}, {18, 13}},
                                   {{56, 56}, {54, 49}, {31, 25}, {12, 6}},
                                   {{48, 48}, {44, 43}, {41, 39}, {24, 19}, {5, 0}}}};

/// For a block whose bit 33 does not choose the individual mode.
Literal is_in(EtcMode mode, int at, Graph& graph, const Bits& block) {
  Literal all = 1;
  for (int channel = 0; channel < 3; ++channel) {
    const auto byte = block.begin() + 8 * (at + channel);
    const Literal overflows = graph.sum(joined({byte + 3, byte + 8}, {0}),
                                        {byte[0], byte[1], byte[2], byte[2], byte[2], byte[2]})[5];
    if (channel == static_cast<int>(mode) - static_cast<int>(EtcMode::t))
      return graph.and_of(all, overflows);
    all = graph.and_of(all, overflows ^ 1);
  }
  return all;
}

class ColourCases {
 public:
  ColourCases(Format format, const Region& region, std::size_t texel, std::size_t channel)
      : format_(format),
        region_(region),
        texel_(texel),
        channel_(channel),
        at_(colour_offset(format)),
        flip_(fixed(32)),
        flag_(fixed(33)),
        subblock_((flip_ ? texel / 4 : texel % 4) < 2 ? 0 : 1) {}

  [[nodiscard]] std::vector<Case> all() const {
    const int top = 63 - 8 * static_cast<int>(channel_);
    const std::array table{39 - 3 * subblock_, 37 - 3 * subblock_};
    if (!flag_ && format_ != Format::etc2_rgba1)
      return {
          indexed(EtcMode::individual, {{top - 4 * subblock_, top - 4 * subblock_ - 3}, table})};
    Runs of_t = kFirstOfT[channel_ % 3];
    of_t.insert(
        of_t.end(),
        {{47 - 4 * static_cast<int>(channel_), 44 - 4 * static_cast<int>(channel_)}, {35, 34}});
    return {indexed(EtcMode::differential, {{top, top - 7}, table}), indexed(EtcMode::t, of_t),
            h_case(true), h_case(false), planar_case()};
  }

 private:
  [[nodiscard]] bool fixed(int bit) const {
    return (region_.value >> block_bit(at_, bit) & 1) != 0;
  }

  [[nodiscard]] Case in_mode(EtcMode mode, const Runs& runs) const {
    Case made{std::string(golden::kEtcModeNames[static_cast<std::size_t>(mode)]),
              block_bits(at_, channel_ < 3 ? runs : Runs())};
    made.witness = region_.value;
    if (mode != EtcMode::individual)
      made.holds = [mode, at = at_](Graph& graph, const Bits& block) {
        return is_in(mode, at, graph, block);
      };
    const int last = static_cast<int>(mode) - static_cast<int>(EtcMode::t);
    for (int byte = 0; byte <= last; ++byte) made.fillers.push_back({at_ + byte, byte == last});
    return made;
  }

  [[nodiscard]] Case indexed(EtcMode mode, const Runs& runs) const {
    Case made = in_mode(mode, runs);
    const auto place = static_cast<int>(texel_ % 4 * 4 + texel_ / 4);
    made.bits.insert(made.bits.begin(), {block_bit(at_, place), block_bit(at_, 16 + place)});
    made.index_bits = 2;
    made.kind += fmt::format(", subblock {}, bits 33 and 32 of {:d}{:d}",
                             mode < EtcMode::t ? subblock_ : 0, flag_, flip_);
    return made;
  }

  /// The order of the two colours is a bit of the distance. In a witness the other channels are as
  /// far apart as they can be, which keeps the order wherever this one allows it.
  [[nodiscard]] Case h_case(bool is_in_order) const {
    Runs runs = kFirstOfH[channel_ % 3];
    runs.insert(
        runs.end(),
        {{46 - 4 * static_cast<int>(channel_), 43 - 4 * static_cast<int>(channel_)}, {34, 34}});
    Case made = indexed(EtcMode::h, runs);
    made.kind += is_in_order ? ", in order" : ", reversed";
    const std::array colours{block_bits(at_, {{62, 56}, {52, 51}, {49, 47}}),
                             block_bits(at_, {{46, 35}})};
    for (const int bit : colours[is_in_order ? 0 : 1]) made.witness |= BlockBits{1} << bit;
    made.holds = [is_h = made.holds, colours, is_in_order](Graph& graph, const Bits& block) {
      std::array<Bits, 2> values;
      for (std::size_t at = 0; at < 24; ++at)
        values[at / 12].push_back(block[static_cast<std::size_t>(colours[at / 12][at % 12])]);
      return graph.and_of(is_h(graph, block),
                          graph.greater(values[1], values[0]) ^ (is_in_order ? 1 : 0));
    };
    return made;
  }

  [[nodiscard]] Case planar_case() const {
    Case made = in_mode(EtcMode::planar, kPlanar[channel_ % 3]);
    if (channel_ == 3) return made;
    made.kind += fmt::format(", texel {}, bit 32 of {:d}", texel_, flip_ && channel_ == 0);
    made.palette = [format = format_, texel = texel_,
                    channel = channel_](const golden::Block& block) {
      return std::array<std::uint16_t, 16>{
          static_cast<std::uint16_t>(golden::EtcBlock::of(format, block).colour(texel, channel))};
    };
    return made;
  }

  Format format_;
  const Region& region_;
  std::size_t texel_, channel_;
  int at_;
  bool flip_, flag_;
  int subblock_;
};

}  // namespace etc

void Case::fill(Graph& graph, Bits& block) const {
  for (const auto [number, overflows] : fillers) {
    const auto byte = block.begin() + 8 * number;
    if (overflows) {
      const Literal carry = graph.sum({byte[0], byte[1], 0}, {byte[3], byte[4], 0})[2];
      byte[2] = carry ^ 1;
      byte[5] = byte[6] = carry;
    }
    byte[7] = overflows ? byte[6] : byte[2];
  }
}

golden::BlockBits Case::filled(golden::BlockBits block) const {
  golden::Block bytes = golden::block_of(block);
  for (const auto [number, overflows] : fillers) {
    std::uint8_t& byte = bytes[static_cast<std::size_t>(number)];
    const bool carries = byte % 4 + byte / 8 % 4 > 3;
    byte = static_cast<std::uint8_t>(overflows ? (byte & 0x1B) | (carries ? 0xE0 : 0x04)
                                               : (byte & 0x7F) | (byte & 4) << 5);
  }
  return golden::bits_of(bytes);
}

std::vector<Region> etc_regions(golden::Format format) {
  if (info(format).is_eac()) return {{}};
  std::vector<Region> regions;
  const int low = etc::block_bit(etc::colour_offset(format), 32);
  for (golden::BlockBits value = 0; value < 4; ++value)
    regions.push_back({"", golden::BlockBits{3} << low, value << low});
  return regions;
}

std::vector<Case> etc_cases(golden::Format format, const Region& region, std::size_t texel,
                            std::size_t channel) {
  const int half = eac_half_of(format, channel);
  if (half < 0)
    return info(format).is_eac() ? std::vector<Case>{{"constant"}}
                                 : etc::ColourCases(format, region, texel, channel).all();
  const int low = 45 - 3 * static_cast<int>(texel % 4 * 4 + texel / 4);
  return {{"eac", etc::block_bits(8 * half, {{63, 48}, {low + 2, low}}), 3, region.value}};
}

}  // namespace texdec::tb
