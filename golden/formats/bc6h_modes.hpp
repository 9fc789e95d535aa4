// BC6H's 14 modes. The figures are those of the Khronos Data Format Specification's BPTC chapter.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace texdec::golden {

/// Consecutive bits of the block that belong to one channel of one endpoint.
struct Bc6hRun {
  std::uint8_t channel, endpoint, low, count;
};

struct Bc6hMode {
  unsigned number;  ///< The value of the 2 or 5 mode bits.
  unsigned subsets;
  bool transformed;  ///< Endpoints after the first are stored as differences from it.
  unsigned endpoint_bits;
  std::array<unsigned, 3> delta_bits;
  std::array<Bc6hRun, 24> runs{};  ///< In stored order; the unused ones are empty.

  /// A word of the layout is a channel, an endpoint, a colon, and a bit or a range, in hexadecimal.
  constexpr Bc6hMode(unsigned mode_number, bool is_transformed, unsigned bits,
                     std::array<unsigned, 3> deltas, std::string_view layout)
      : number(mode_number),
        subsets(mode_number % 4 == 3 ? 1 : 2),
        transformed(is_transformed),
        endpoint_bits(bits),
        delta_bits(deltas) {
    const auto place = [](std::string_view digits, char digit) {
      return static_cast<std::uint8_t>(digits.find(digit));
    };
    constexpr std::string_view kHex = "0123456789abcdef";
    for (Bc6hRun& run : runs) {
      if (layout.empty()) break;
      const std::string_view word = layout.substr(0, layout.find(' '));
      const std::uint8_t low = place(kHex, word.back());
      run = {place("rgb", word[0]), place(kHex, word[1]), low,
             static_cast<std::uint8_t>(place(kHex, word[3]) - low + 1)};
      layout.remove_prefix(word.size() < layout.size() ? word.size() + 1 : word.size());
    }
  }

  [[nodiscard]] constexpr unsigned mode_bits() const { return number < 2 ? 2 : 5; }
};

inline constexpr std::array<Bc6hMode, 14> kBc6hModes{{
    {0,
     true,
     10,
     {5, 5, 5},
     "g2:4 b2:4 b3:4 r0:9-0 g0:9-0 b0:9-0 r1:4-0 g3:4 g2:3-0 g1:4-0 b3:0 g3:3-0 b1:4-0 b3:1 b2:3-0 "
     "r2:4-0 b3:2 r3:4-0 b3:3"},
    {1,
     true,
     7,
     {6, 6, 6},
     "g2:5 g3:5-4 r0:6-0 b3:1-0 b2:4 g0:6-0 b2:5 b3:2 g2:4 b0:6-0 b3:3 b3:5 b3:4 r1:5-0 g2:3-0 "
     "g1:5-0 g3:3-0 b1:5-0 b2:3-0 r2:5-0 r3:5-0"},
    {2,
     true,
     11,
     {5, 4, 4},
     "r0:9-0 g0:9-0 b0:9-0 r1:4-0 r0:a g2:3-0 g1:3-0 g0:a b3:0 g3:3-0 b1:3-0 b0:a b3:1 b2:3-0 "
     "r2:4-0 b3:2 r3:4-0 b3:3"},
    {6,
     true,
     11,
     {4, 5, 4},
     "r0:9-0 g0:9-0 b0:9-0 r1:3-0 r0:a g3:4 g2:3-0 g1:4-0 g0:a g3:3-0 b1:3-0 b0:a b3:1 b2:3-0 "
     "r2:3-0 b3:0 b3:2 r3:3-0 g2:4 b3:3"},
    {10,
     true,
     11,
     {4, 4, 5},
     "r0:9-0 g0:9-0 b0:9-0 r1:3-0 r0:a b2:4 g2:3-0 g1:3-0 g0:a b3:0 g3:3-0 b1:4-0 b0:a b2:3-0 "
     "r2:3-0 b3:2-1 r3:3-0 b3:4 b3:3"},
    {14,
     true,
     9,
     {5, 5, 5},
     "r0:8-0 b2:4 g0:8-0 g2:4 b0:8-0 b3:4 r1:4-0 g3:4 g2:3-0 g1:4-0 b3:0 g3:3-0 b1:4-0 b3:1 b2:3-0 "
     "r2:4-0 b3:2 r3:4-0 b3:3"},
    {18,
     true,
     8,
     {6, 5, 5},
     "r0:7-0 g3:4 b2:4 g0:7-0 b3:2 g2:4 b0:7-0 b3:4-3 r1:5-0 g2:3-0 g1:4-0 b3:0 g3:3-0 b1:4-0 b3:1 "
     "b2:3-0 r2:5-0 r3:5-0"},
    {22,
     true,
     8,
     {5, 6, 5},
     "r0:7-0 b3:0 b2:4 g0:7-0 g2:5 g2:4 b0:7-0 g3:5 b3:4 r1:4-0 g3:4 g2:3-0 g1:5-0 g3:3-0 b1:4-0 "
     "b3:1 b2:3-0 r2:4-0 b3:2 r3:4-0 b3:3"},
    {26,
     true,
     8,
     {5, 5, 6},
     "r0:7-0 b3:1 b2:4 g0:7-0 b2:5 g2:4 b0:7-0 b3:5 b3:4 r1:4-0 g3:4 g2:3-0 g1:4-0 b3:0 g3:3-0 "
     "b1:5-0 b2:3-0 r2:4-0 b3:2 r3:4-0 b3:3"},
    {30,
     false,
     6,
     {6, 6, 6},
     "r0:5-0 g3:4 b3:1-0 b2:4 g0:5-0 g2:5 b2:5 b3:2 g2:4 b0:5-0 g3:5 b3:3 b3:5 b3:4 r1:5-0 g2:3-0 "
     "g1:5-0 g3:3-0 b1:5-0 b2:3-0 r2:5-0 r3:5-0"},
    {3, false, 10, {10, 10, 10}, "r0:9-0 g0:9-0 b0:9-0 r1:9-0 g1:9-0 b1:9-0"},
    {7, true, 11, {9, 9, 9}, "r0:9-0 g0:9-0 b0:9-0 r1:8-0 r0:a g1:8-0 g0:a b1:8-0 b0:a"},
    {11,
     true,
     12,
     {8, 8, 8},
     "r0:9-0 g0:9-0 b0:9-0 r1:7-0 r0:b r0:a g1:7-0 g0:b g0:a b1:7-0 b0:b b0:a"},
    {15,
     true,
     16,
     {4, 4, 4},
     "r0:9-0 g0:9-0 b0:9-0 r1:3-0 r0:f r0:e r0:d r0:c r0:b r0:a g1:3-0 g0:f g0:e g0:d g0:c g0:b "
     "g0:a b1:3-0 b0:f b0:e b0:d b0:c b0:b b0:a"},
}};

}  // namespace texdec::golden
