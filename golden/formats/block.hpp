// A compressed block, and the 4x4 texels that it stands for.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstring>

#include "golden/io/bytes.hpp"

namespace texdec::golden {

static_assert(std::endian::native == std::endian::little, "texdec needs a little-endian host");

/// An 8-byte format uses the first half.
using Block = std::array<std::uint8_t, 16>;

/// R, G, B, A as stored in a .raw file: 0 to 255 in 8-bit formats, else a 16-bit pattern.
using Texel = std::array<std::uint16_t, 4>;

/// Texel (x, y) is number 4y + x.
using Texels = std::array<Texel, 16>;

__extension__ using BlockBits = unsigned __int128;

/// The block as one number, with byte 0 lowest.
inline BlockBits bits_of(const Block& block) { return std::bit_cast<BlockBits>(block); }
inline Block block_of(BlockBits bits) { return std::bit_cast<Block>(bits); }

inline Block block_of(ByteView bytes) {
  Block block{};
  std::copy_n(bytes.begin(), std::min(bytes.size(), block.size()), block.begin());
  return block;
}

/// The 8 bytes from `offset`, which is 0 or 8, as one little-endian number.
inline std::uint64_t half_at(const Block& block, int offset) {
  std::uint64_t half = 0;
  std::memcpy(&half, block.data() + (offset & 8), sizeof half);
  return half;
}

inline void set_half(Block& block, int offset, std::uint64_t half) {
  std::memcpy(block.data() + (offset & 8), &half, sizeof half);
}

/// Takes fields from a block, lowest bit first.
class BitReader {
 public:
  explicit BitReader(const Block& block) : rest_(bits_of(block)) {}

  std::uint64_t take_long(unsigned count) {
    const std::uint64_t field =
        static_cast<std::uint64_t>(rest_) & ((std::uint64_t{1} << count) - 1);
    rest_ >>= count;
    return field;
  }
  unsigned take(unsigned count) { return static_cast<unsigned>(take_long(count)); }

 private:
  BlockBits rest_;
};

}  // namespace texdec::golden
