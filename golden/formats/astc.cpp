#include "golden/formats/astc.hpp"

namespace texdec::golden::astc {
namespace {

std::uint32_t hash52(std::uint32_t p) {
  p ^= p >> 15;
  p -= p << 17;
  p += p << 7;
  p += p << 4;
  p ^= p >> 5;
  p += p << 16;
  p ^= p >> 7;
  p ^= p >> 3;
  p ^= p << 6;
  return p ^ p >> 17;
}

}  // namespace

BlockBits reversed(BlockBits bits) {
  const auto half = [](std::uint64_t word) {
    word = (word & 0x5555555555555555) << 1 | (word >> 1 & 0x5555555555555555);
    word = (word & 0x3333333333333333) << 2 | (word >> 2 & 0x3333333333333333);
    return __builtin_bswap64((word & 0x0F0F0F0F0F0F0F0F) << 4 | (word >> 4 & 0x0F0F0F0F0F0F0F0F));
  };
  return BlockBits{half(static_cast<std::uint64_t>(bits))} << 64 |
         half(static_cast<std::uint64_t>(bits >> 64));
}

int half_of_unorm(int value) {
  if (value == 0xFFFF) return 0x3C00;
  const int exponent = static_cast<int>(std::bit_width(static_cast<unsigned>(value))) - 2;
  return exponent < 1 ? value << 8 : exponent << 10 | (value << 10 >> (exponent + 1) & 0x3FF);
}

int half_of_logarithm(int value) {
  const int m = value & 0x7FF;
  const int bent = m < 512 ? 3 * m : m >= 1536 ? 5 * m - 2048 : 4 * m - 512;
  return std::min(((value >> 11) << 10) + (bent >> 3), 0x7BFF);
}

unsigned partition_of(unsigned seed, unsigned partitions, bool is_small, unsigned x, unsigned y) {
  const std::uint32_t random = hash52(seed + 1024 * (partitions - 1));
  std::array<unsigned, 2> shifts{partitions == 3 ? 6U : 5U, (seed & 2) != 0 ? 4U : 5U};
  if ((seed & 1) != 0) std::swap(shifts[0], shifts[1]);
  std::array<unsigned, 4> heights{};
  for (unsigned part = 0; part < partitions; ++part) {
    const auto slope = [&](unsigned axis) {
      const unsigned nibble = random >> (8 * part + 4 * axis) & 15;
      return nibble * nibble >> shifts[axis];
    };
    heights[part] =
        ((slope(0) * x + slope(1) * y) * (is_small ? 2 : 1) + (random >> (14 - 4 * part))) % 64;
  }
  return static_cast<unsigned>(std::ranges::max_element(heights) - heights.begin());
}

unsigned grid_place(unsigned texel, unsigned block_side, unsigned grid_side) {
  const unsigned scale = (1024 + block_side / 2) / (block_side - 1);
  return (scale * texel * (grid_side - 1) + 32) >> 6;
}

Unpacked::Unpacked(Format format, const Block& block)
    : header(info(format), block), format_(info(format)) {
  constant = std::bit_cast<Texel>(half_at(block, 8));
  if (header.kind != Kind::weighted) return;
  const Range colours = kRanges[header.values_range];
  for (unsigned part = 0, next = 0; part < header.partitions; ++part) {
    std::array<int, 8> values{};
    for (unsigned own = 0; own < values_of_mode(header.endpoint_modes[part]); ++own)
      values[own] = unquantise_colour(colours, sequence_value(bits_of(block) >> header.values_at,
                                                              colours, header.values, next++));
    endpoints[part] = decode_endpoints(header.endpoint_modes[part], values);
  }
  // The weights start at the block's last bit.
  const BlockBits sequence = reversed(bits_of(block));
  const Range range = kRanges[header.mode.range];
  for (unsigned number = 0; number < header.mode.weights(); ++number)
    weights_[number] = static_cast<std::uint8_t>(
        unquantise_weight(range, sequence_value(sequence, range, header.mode.weights(), number)));
}

unsigned Unpacked::partition(unsigned x, unsigned y) const {
  return header.partitions == 1 ? 0
                                : partition_of(header.seed, header.partitions,
                                               format_.width * format_.height < 31, x, y);
}

int Unpacked::weight(unsigned x, unsigned y, unsigned plane) const {
  const BlockMode& mode = header.mode;
  const unsigned s = grid_place(x, format_.width, mode.width);
  const unsigned t = grid_place(y, format_.height, mode.height);
  const auto at = [&](unsigned right, unsigned down) -> int {
    return weights_[((t / 16 + down) * mode.width + s / 16 + right) * (mode.is_dual ? 2 : 1) +
                    plane];
  };
  return infill({at(0, 0), at(1, 0), at(0, 1), at(1, 1)}, static_cast<int>(s % 16),
                static_cast<int>(t % 16));
}

Texel Unpacked::error_colour() const {
  return is_hdr() ? Texel{0xFFFF, 0xFFFF, 0xFFFF, 0xFFFF} : Texel{255, 0, 255, 255};
}

std::uint16_t Unpacked::result_of(int value, bool is_logarithmic) const {
  return static_cast<std::uint16_t>(!is_hdr()        ? value >> 8
                                    : is_logarithmic ? half_of_logarithm(value)
                                                     : half_of_unorm(value));
}

Texel Unpacked::texel(unsigned x, unsigned y) const {
  if (!header.is_legal()) return error_colour();
  Texel made = constant;
  if (header.kind == Kind::void_extent) {
    if (header.is_hdr_void) return is_hdr() ? constant : error_colour();
    for (std::uint16_t& channel : made) channel = result_of(channel, false);
    return made;
  }
  const Endpoints& own = endpoints[partition(x, y)];
  if (own.hdr_colour && !is_hdr()) return error_colour();
  const int first_plane = weight(x, y, 0);
  for (std::size_t channel = 0; channel < 4; ++channel) {
    const bool is_logarithmic = channel < 3 ? own.hdr_colour : own.hdr_alpha;
    const auto widened = [&](std::size_t end) {
      const int value = own.ends[end][channel];
      return is_logarithmic ? value << 4 : value << 8 | (format_.is_srgb_astc() ? 0x80 : value);
    };
    const int share = channel == header.second_plane ? weight(x, y, 1) : first_plane;
    made[channel] =
        result_of((widened(0) * (64 - share) + widened(1) * share + 32) / 64, is_logarithmic);
  }
  return made;
}

}  // namespace texdec::golden::astc
