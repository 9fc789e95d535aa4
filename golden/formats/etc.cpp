#include "golden/formats/etc.hpp"

namespace texdec::golden {
namespace etc {

constexpr std::array<std::array<int, 8>, 16> kEacModifiers{{{-3, -6, -9, -15, 2, 5, 8, 14},
                                                            {-3, -7, -10, -13, 2, 6, 9, 12},
                                                            {-2, -5, -8, -13, 1, 4, 7, 12},
                                                            {-2, -4, -6, -13, 1, 3, 5, 12},
                                                            {-3, -6, -8, -12, 2, 5, 7, 11},
                                                            {-3, -7, -9, -11, 2, 6, 8, 10},
                                                            {-4, -7, -8, -11, 3, 6, 7, 10},
                                                            {-3, -5, -8, -11, 2, 4, 7, 10},
                                                            {-2, -6, -8, -10, 1, 5, 7, 9},
                                                            {-2, -5, -8, -10, 1, 4, 7, 9},
                                                            {-2, -4, -8, -10, 1, 3, 7, 9},
                                                            {-2, -5, -7, -10, 1, 4, 6, 9},
                                                            {-3, -4, -7, -10, 2, 3, 6, 9},
                                                            {-1, -2, -3, -10, 0, 1, 2, 9},
                                                            {-4, -6, -8, -9, 3, 5, 7, 8},
                                                            {-3, -5, -7, -9, 2, 4, 6, 8}}};

struct Word {
  Word(const Block& block, int offset) : bits(__builtin_bswap64(half_at(block, offset))) {}
  int operator()(int high, int low) const {
    return static_cast<int>(bits >> low & ((2U << (high - low)) - 1));
  }

  std::uint64_t bits;
};

int widened(int value, int bits) { return value << (8 - bits) | value >> (2 * bits - 8); }
EtcBlock::Colour of_nibbles(int red, int green, int blue) {
  return {17 * red, 17 * green, 17 * blue};
}
EtcBlock::Colour of_676(int red, int green, int blue) {
  return {widened(red, 6), widened(green, 7), widened(blue, 6)};
}

/// The indices run down the columns.
std::size_t stored_place(std::size_t texel) { return texel % 4 * 4 + texel / 4; }

void read_subblocks(Word word, EtcBlock& made) {
  for (std::size_t channel = 0; channel < 3; ++channel) {
    const int top = 63 - 8 * static_cast<int>(channel);
    if (made.mode == EtcMode::individual) {
      made.colours[0][channel] = 17 * word(top, top - 3);
      made.colours[1][channel] = 17 * word(top - 4, top - 7);
      continue;
    }
    const int second = word(top, top - 4) + (word(top - 5, top - 7) ^ 4) - 4;
    // The first sum that leaves five bits names one of the other modes.
    if (second < 0 || second > 31) {
      made.mode = std::array{EtcMode::t, EtcMode::h, EtcMode::planar}[channel];
      return;
    }
    made.colours[0][channel] = widened(word(top, top - 4), 5);
    made.colours[1][channel] = widened(second, 5);
  }
  made.tables = {static_cast<unsigned>(word(39, 37)), static_cast<unsigned>(word(36, 34))};
  made.flipped = word(32, 32) != 0;
}

}  // namespace etc

EtcBlock EtcBlock::of(Format format, const Block& block) {
  using namespace etc;
  const Word word(block, format == Format::etc2_rgba ? 8 : 0);
  EtcBlock made;
  made.indices = static_cast<std::uint32_t>(word.bits);
  // With punch-through, the bit that would choose the individual mode says "opaque".
  if (format == Format::etc2_rgba1) made.opaque = word(33, 33) != 0;
  if (format == Format::etc2_rgba1 || word(33, 33) != 0) made.mode = EtcMode::differential;
  read_subblocks(word, made);
  if (made.mode == EtcMode::t) {
    made.colours = {of_nibbles(word(60, 59) << 2 | word(57, 56), word(55, 52), word(51, 48)),
                    of_nibbles(word(47, 44), word(43, 40), word(39, 36))};
    made.tables[0] = static_cast<unsigned>(word(35, 34) << 1 | word(32, 32));
  } else if (made.mode == EtcMode::h) {
    made.colours = {of_nibbles(word(62, 59), word(58, 56) << 1 | word(52, 52),
                               word(51, 51) << 3 | word(49, 47)),
                    of_nibbles(word(46, 43), word(42, 39), word(38, 35))};
    made.tables[0] = static_cast<unsigned>(word(34, 34) << 2 | word(32, 32) << 1 |
                                           (made.colours[0] >= made.colours[1] ? 1 : 0));
  } else if (made.mode == EtcMode::planar) {
    made.colours = {of_676(word(62, 57), word(56, 56) << 6 | word(54, 49),
                           word(48, 48) << 5 | word(44, 43) << 3 | word(41, 39)),
                    of_676(word(38, 34) << 1 | word(32, 32), word(31, 25), word(24, 19)),
                    of_676(word(18, 13), word(12, 6), word(5, 0))};
  }
  return made;
}

unsigned EtcBlock::index(std::size_t texel) const {
  const std::size_t at = etc::stored_place(texel);
  return (indices >> (16 + at) & 1) << 1 | (indices >> at & 1);
}

int EtcBlock::colour(std::size_t texel, std::size_t channel) const {
  const int first = colours[0][channel];
  const int second = colours[1][channel];
  const int distance = etc::kDistances[tables[0]];
  const unsigned own = index(texel);
  int value = 0;
  if (mode == EtcMode::planar) {
    const auto x = static_cast<int>(texel % 4);
    const auto y = static_cast<int>(texel / 4);
    value = (x * (second - first) + y * (colours[2][channel] - first) + 4 * first + 2) >> 2;
  } else if (mode == EtcMode::t) {
    value = std::array{first, second + distance, second, second - distance}[own];
  } else if (mode == EtcMode::h) {
    value =
        std::array{first + distance, first - distance, second + distance, second - distance}[own];
  } else {
    const auto [small, large] = etc::kModifiers[tables[subblock(texel)]];
    value = colours[subblock(texel)][channel] + (opaque ? std::array{small, large, -small, -large}
                                                        : std::array{0, large, 0, -large})[own];
  }
  return std::clamp(value, 0, 255);
}

Texel EtcBlock::texel(std::size_t number) const {
  if (is_transparent(number)) return {};
  const auto channel = [&](std::size_t which) {
    return static_cast<std::uint16_t>(colour(number, which));
  };
  return {channel(0), channel(1), channel(2), 255};
}

EacBlock EacBlock::of(Format format, const Block& block, int half) {
  const etc::Word word(block, 8 * half);
  EacBlock made{info(format).channel,
                word(63, 56),
                word(55, 52),
                word(55, 52),
                static_cast<unsigned>(word(51, 48)),
                word.bits};
  if (made.type != ChannelType::unorm8) made.step = made.multiplier == 0 ? 1 : 8 * made.multiplier;
  if (made.type == ChannelType::snorm16) made.base = std::max((made.base ^ 128) - 128, -127);
  return made;
}

unsigned EacBlock::index(std::size_t texel) const {
  return indices >> (45 - 3 * etc::stored_place(texel)) & 7;
}

int EacBlock::unclamped(std::size_t texel) const {
  const int start =
      type == ChannelType::unorm8 ? base : 8 * base + (type == ChannelType::unorm16 ? 4 : 0);
  return start + step * etc::kEacModifiers[table][index(texel)];
}

std::uint16_t EacBlock::value(std::size_t texel) const {
  const int held = std::clamp(unclamped(texel), least(), greatest());
  if (type == ChannelType::unorm8) return static_cast<std::uint16_t>(held);
  if (type == ChannelType::unorm16) return static_cast<std::uint16_t>(held << 5 | held >> 6);
  const int size = std::abs(held) << 5 | std::abs(held) >> 5;
  return static_cast<std::uint16_t>(held < 0 ? -size : size);
}

int eac_half_of(Format format, std::size_t channel) {
  if (format == Format::etc2_rgba) return channel == 3 ? 0 : -1;
  const auto half = static_cast<int>(channel);
  return info(format).is_eac() && half < info(format).stored_channels() ? half : -1;
}

Texels decode_etc(Format format, const Block& block) {
  Texels texels;
  if (info(format).is_eac()) {
    texels.fill(
        {0, 0, 0, info(format).signed_ramps() ? std::uint16_t{32767} : std::uint16_t{65535}});
  } else {
    const EtcBlock colour = EtcBlock::of(format, block);
    for (std::size_t i = 0; i < 16; ++i) texels[i] = colour.texel(i);
  }
  for (std::size_t channel = 0; channel < 4; ++channel) {
    if (eac_half_of(format, channel) < 0) continue;
    const EacBlock own = EacBlock::of(format, block, eac_half_of(format, channel));
    for (std::size_t i = 0; i < 16; ++i) texels[i][channel] = own.value(i);
  }
  return texels;
}

}  // namespace texdec::golden
