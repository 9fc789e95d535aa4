#include "golden/analysis/mobile_blocks.hpp"

#include "golden/analysis/corners.hpp"
#include "golden/analysis/sweep.hpp"
#include "golden/formats/astc.hpp"
#include "golden/formats/etc.hpp"

namespace texdec::golden {
namespace {

/// Runs of zeros or ones make extreme values in any layout.
BlockBits lopsided_bits(Random& random) {
  const BlockBits bits = random.bits();
  if (random.chance(75)) return bits;
  const BlockBits sparse = bits & random.bits() & (random.chance(50) ? random.bits() : bits);
  return random.chance(50) ? sparse : ~sparse;
}

BlockBits with_field(BlockBits bits, unsigned low, unsigned count, BlockBits value) {
  return (bits & ~(((BlockBits{1} << count) - 1) << low)) | value << low;
}

Block etc_block(Format format, unsigned mode, Random& random) {
  const auto wanted = static_cast<EtcMode>(format == Format::etc2_rgba1 && mode == 0 ? 1 : mode);
  for (;;) {
    const Block block = block_of(lopsided_bits(random));
    if (info(format).is_eac() || EtcBlock::of(format, block).mode == wanted) return block;
  }
}

/// Its two colours are equal, but for one bit of the second, if `turned` is below 12.
Block close_h_block(Format format, unsigned turned, Random& random) {
  const int at = format == Format::etc2_rgba ? 8 : 0;
  Block block = etc_block(format, static_cast<unsigned>(EtcMode::h), random);
  const auto [red, green, blue] = EtcBlock::of(format, block).colours[0];

  const unsigned second =
      static_cast<unsigned>(red / 17 << 8 | green / 17 << 4 | blue / 17) ^ (1U << turned & 0xFFF);
  set_half(block, at,
           __builtin_bswap64(static_cast<std::uint64_t>(
               with_field(__builtin_bswap64(half_at(block, at)), 35, 12, second))));
  return block;
}

BlockBits void_extent(bool is_hdr, Random& random) {
  BlockBits bits =
      with_field(lopsided_bits(random), 0, 64, ~std::uint64_t{0} << 10 | (is_hdr ? 0x3FC : 0x1FC));
  for (unsigned axis = random.chance(50) ? 0 : 2; axis < 2; ++axis) {
    const unsigned start = random.below(8191);
    bits = with_field(
        bits, 12 + 26 * axis, 26,
        (start + 1 + (random.chance(30) ? 0 : random.below(8191 - start))) << 13 | start);
  }
  for (unsigned channel = 0; channel < 4; ++channel) {
    const unsigned value = static_cast<unsigned>(bits >> (64 + 16 * channel)) & 0xFFFF;
    // A half is finite, as the specification wants. A fraction may be of any size.
    bits = with_field(bits, 64 + 16 * channel, 16,
                      is_hdr ? ((value & 0x7C00) == 0x7C00 ? value ^ 0x400 : value)
                             : value >> (random.chance(25) ? random.below(17) : 0));
  }
  return bits;
}

/// A void extent with one thing changed, which mostly makes it illegal.
BlockBits spoilt_void_extent(Random& random) {
  const BlockBits bits = void_extent(random.chance(20), random);
  const unsigned axis = 12 + 26 * random.below(2);
  if (random.chance(30)) return with_field(bits, axis + 13, 13, bits >> axis & 0x1FFF);
  return bits ^ BlockBits { 1 } << (10 + random.below(random.chance(40) ? 2 : 54));
}

unsigned legal_mode(const FormatInfo& format, Random& random) {
  for (;;) {
    const unsigned bits = random.below(2048);
    const auto mode = astc::BlockMode::of(bits);
    if (mode && mode->judged_for(format) == astc::Kind::weighted) return bits;
  }
}

/// Draws blocks until one suits. Gives up, with the last one, if they are very rare or impossible.
template <class Draw, class Suits>
Block astc_block_where(const FormatInfo& format, Draw draw, Suits suits) {
  Block block{};
  for (int tries = 0; tries < 3000; ++tries) {
    block = block_of(draw());
    if (suits(astc::Header(format, block))) break;
  }
  return block;
}

/// `header` gives its lowest bits, of which `count` are fixed.
template <class Draw>
Block weighted_block(const FormatInfo& format, Random& random, unsigned count, Draw header) {
  const bool takes_hdr = format.channel == ChannelType::half || random.chance(8);
  return astc_block_where(
      format,
      [&] {
        const BlockBits rest = lopsided_bits(random);
        return with_field(rest, 0, count, header());
      },
      [&](const astc::Header& made) {
        return made.kind == astc::Kind::weighted && (takes_hdr || !made.has_hdr());
      });
}

std::vector<Block> astc_corners(const FormatInfo& format, Random& random) {
  std::vector<Block> blocks;
  const auto any_layout = [&] {
    const BlockBits rest = random.bits();
    return with_field(rest, 0, 11, legal_mode(format, random));
  };
  for (unsigned bits = 0; bits < 2048; ++bits) {
    const auto mode = astc::BlockMode::of(bits);
    if (mode && mode->judged_for(format) == astc::Kind::weighted)
      blocks.push_back(weighted_block(format, random, 11, [&] { return bits; }));
    else if (bits % kFootprints == code(format.format) % 16)
      blocks.push_back(block_of(with_field(random.bits(), 0, 13, bits)));
  }
  for (unsigned at = 0; at < 64; ++at) {
    const unsigned partitions = at / 16 + 1;
    if (partitions > 2 && at % 16 >= 12) continue;
    blocks.push_back(astc_block_where(
        format, [&] { return with_field(any_layout(), 11, 2, partitions - 1); },
        [&](const astc::Header& made) {
          return made.kind == astc::Kind::weighted && made.endpoint_modes[0] == at % 16;
        }));
  }
  for (unsigned range = astc::kFirstColourRange; range < astc::kRanges.size(); ++range)
    blocks.push_back(astc_block_where(format, any_layout, [&](const astc::Header& made) {
      return made.kind == astc::Kind::weighted && made.values_range == range;
    }));
  for (std::size_t kind = 2; kind < astc::kKindNames.size(); ++kind)
    blocks.push_back(astc_block_where(
        format,
        [&] {
          return random.chance(30)   ? spoilt_void_extent(random)
                 : random.chance(50) ? any_layout()
                                     : random.bits();
        },
        [&](const astc::Header& made) { return made.kind == static_cast<astc::Kind>(kind); }));
  for (unsigned number = 0; number < 36; ++number)
    blocks.push_back(
        block_of(number < 18 ? void_extent(number % 3 == 0, random) : spoilt_void_extent(random)));
  return blocks;
}

}  // namespace

Block legal_mobile_block(Format format, Random& random) {
  const FormatInfo& layout = info(format);
  if (!layout.is_astc()) return etc_block(format, random.below(5), random);
  if (random.chance(6))
    return block_of(
        void_extent(random.chance(layout.channel == ChannelType::half ? 50 : 8), random));
  const unsigned partitions = random.below(4);
  return weighted_block(layout, random, 13,
                        [&] { return partitions << 11 | legal_mode(layout, random); });
}

Block random_mobile_block(Format format, Random& random) {
  if (!info(format).is_astc() || random.chance(90)) return legal_mobile_block(format, random);
  if (random.chance(30)) return block_of(spoilt_void_extent(random));
  const BlockBits bits = random.bits();
  return block_of(random.chance(50) ? bits
                                    : with_field(bits, 0, 11, legal_mode(info(format), random)));
}

std::vector<Block> mobile_corners(Format format) {
  Random random(code(format), 3);
  if (info(format).is_astc()) return astc_corners(info(format), random);
  std::vector<Block> blocks;
  for (unsigned number = 0; number < 640; ++number) {
    Block& block = blocks.emplace_back(!info(format).is_eac() && number % 8 == 7
                                           ? close_h_block(format, number / 8 % 16, random)
                                           : etc_block(format, number % 5, random));
    for (std::size_t channel = 0; channel < 4; ++channel) {
      if (const int half = eac_half_of(format, channel); half >= 0) {
        // Every multiplier and table meets every index.
        const std::uint64_t header =
            corner_value(random.below(kCorners), 8) << 8 | (number * (1 + 2 * channel) & 255);
        set_half(block, 8 * half, __builtin_bswap64(header << 48 | turning_indices(3, number / 3)));
      }
    }
  }
  return blocks;
}

std::uint32_t mobile_sweep_size(Format format) { return info(format).is_astc() ? 3 * 1024 : 65536; }

Block mobile_sweep_block(Format format, std::uint32_t number) {
  Random random(code(format), number);
  if (info(format).is_astc())
    return weighted_block(info(format), random, 23, [&] {
      return number % 1024 << 13 | (1 + number / 1024) << 11 | legal_mode(info(format), random);
    });
  Block block = etc_block(format, number % 5, random);
  for (std::size_t channel = 0; channel < 4; ++channel) {
    // An odd factor reorders the headers, so that red and green differ.
    const auto header = static_cast<std::uint16_t>(number * (1 + 40502 * channel));
    if (const int half = eac_half_of(format, channel); half >= 0)
      std::memcpy(block.data() + 8 * half, &header, sizeof header);
  }
  return block;
}

}  // namespace texdec::golden
