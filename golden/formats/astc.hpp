// ASTC, after the Khronos Data Format Specification: decode_unorm8 in LDR, and decode_float16 in
// HDR.
#pragma once

#include "golden/formats/astc_endpoints.hpp"
#include "golden/formats/astc_header.hpp"

namespace texdec::golden::astc {

BlockBits reversed(BlockBits bits);

/// value / 65536, rounded towards zero; but the largest is 1.
int half_of_unorm(int value);
int half_of_logarithm(int value);

/// A block of fewer than 31 texels is small.
unsigned partition_of(unsigned seed, unsigned partitions, bool is_small, unsigned x, unsigned y);

/// Where a texel lies along one side of the weight grid, in sixteenths.
unsigned grid_place(unsigned texel, unsigned block_side, unsigned grid_side);

/// The weight between four of the grid, in rows, at fractions in sixteenths.
inline int infill(const std::array<int, 4>& corners, int across, int down) {
  const int both = (across * down + 8) >> 4;
  return (corners[0] * (16 - across - down + both) + corners[1] * (across - both) +
          corners[2] * (down - both) + corners[3] * both + 8) >>
         4;
}

class Unpacked {
 public:
  Unpacked(Format format, const Block& block);

  Header header;
  std::array<Endpoints, 4> endpoints{};
  Texel constant{};  ///< Of a void extent, as stored.

  [[nodiscard]] unsigned partition(unsigned x, unsigned y) const;
  [[nodiscard]] int weight(unsigned x, unsigned y, unsigned plane) const;
  [[nodiscard]] Texel texel(unsigned x, unsigned y) const;
  [[nodiscard]] Texel error_colour() const;

 private:
  [[nodiscard]] bool is_hdr() const { return format_.channel == ChannelType::half; }
  [[nodiscard]] std::uint16_t result_of(int value, bool is_logarithmic) const;

  const FormatInfo& format_;
  /// With room for the neighbours past the grid's end, which get no share.
  std::array<std::uint8_t, 96> weights_{};
};

}  // namespace texdec::golden::astc
