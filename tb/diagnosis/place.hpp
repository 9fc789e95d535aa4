// Where in a decoder one channel of one texel is made.
#pragma once

#include "golden/formats/reference.hpp"

namespace texdec::tb {

enum class Unit : std::uint8_t {
  colour,
  explicit_alpha,
  ramp,
  bc7,
  bc6h,
  constant,
  etc,
  eac,
  astc
};

/// ASTC's modes are its sixteen endpoint modes, and these.
inline constexpr unsigned kVoidExtent = 16, kIllegalBlock = 17;

/// The sums that a designer may round each in its own way. `stored` values have none.
enum class Sum : std::uint8_t { endpoint, third, midpoint, alpha7, alpha5, wide7, wide5, stored };
inline constexpr std::size_t kSums = 8;

inline constexpr unsigned kLess = 1, kEqual = 2, kGreater = 4;

struct Place {
  Unit unit = Unit::constant;
  unsigned mode =
      0;  ///< 3 or 4 colours, 6 or 8 values, EAC's multiplier up to 1, or the format's own.
  unsigned index = 0;
  Sum sum = Sum::stored;
  unsigned relation = 0;        ///< Of the first endpoint to the second.
  std::uint32_t endpoints = 0;  ///< The first is in the low 16 bits.
  int span = 0;                 ///< Between them in this channel, in 255ths.
};

Place place_of(golden::Format format, const golden::Block& block, std::size_t texel,
               std::size_t channel, unsigned tile = 0);

}  // namespace texdec::tb
