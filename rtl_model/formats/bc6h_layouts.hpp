// Where each bit of BC6H's endpoints lies, by mode. The figures are those of the Khronos Data
// Format Specification, here listed by field and not in stored order.
#pragma once

#include <array>
#include <cstdint>
#include <initializer_list>

namespace texdec::model {

/// A field's low bits stand together at a place that all modes share; its other bits are strays.
struct Bc6hField {
  int together = 0;
  int stray_count = 0;
  std::array<std::uint8_t, 6> strays{};  ///< Their places in the block, lowest bit first.

  constexpr Bc6hField() = default;
  constexpr Bc6hField(int together_bits, std::initializer_list<std::uint8_t> stray_places = {})
      : together(together_bits) {
    for (const std::uint8_t place : stray_places)
      strays[static_cast<std::size_t>(stray_count++)] = place;
  }
  [[nodiscard]] constexpr int bits() const { return together + stray_count; }
};

/// By endpoint and channel.
inline constexpr std::array<std::array<int, 3>, 4> kBc6hFieldStart{
    {{5, 15, 25}, {35, 45, 55}, {65, 41, 61}, {71, 51, 0}}};

struct Bc6hLayout {
  bool differences;                  ///< Later endpoints are stored relative to the first.
  std::array<Bc6hField, 12> fields;  ///< Red, green and blue of each endpoint.

  [[nodiscard]] constexpr int precision() const { return fields[0].bits(); }
  [[nodiscard]] constexpr const Bc6hField& field(int endpoint, int channel) const {
    return fields[3 * static_cast<std::size_t>(endpoint) + static_cast<std::size_t>(channel)];
  }
};

/// Rows 0 to 7 are modes 2, 6 ... 30; rows 8 to 11 modes 3, 7, 11 and 15; rows 12 and 13 modes 0
/// and 1.
// clang-format off
inline constexpr std::array<Bc6hLayout, 14> kBc6hLayouts{{
  {true,  {{{10, {40}}, {10, {49}}, {10, {59}}, 5, 4, 4, 5, 4, 4,
            5, 4, {0, {50, 60, 70, 76}}}}},
  {true,  {{{10, {39}}, {10, {50}}, {10, {59}}, 4, 5, 4, 4, {4, {75}}, 4,
            4, {4, {40}}, {0, {69, 60, 70, 76}}}}},
  {true,  {{{10, {39}}, {10, {49}}, {10, {60}}, 4, 4, 5, 4, 4, {4, {40}},
            4, 4, {0, {50, 69, 70, 76, 75}}}}},
  {true,  {{9, 9, 9, 5, 5, 5, 5, {4, {24}}, {4, {14}},
            5, {4, {40}}, {0, {50, 60, 70, 76, 34}}}}},
  {true,  {{8, 8, 8, 6, 5, 5, 6, {4, {24}}, {4, {14}},
            6, {4, {13}}, {0, {50, 60, 23, 33, 34}}}}},
  {true,  {{8, 8, 8, 5, 6, 5, 5, {4, {24, 23}}, {4, {14}},
            5, {4, {40, 33}}, {0, {13, 60, 70, 76, 34}}}}},
  {true,  {{8, 8, 8, 5, 5, 6, 5, {4, {24}}, {4, {14, 23}},
            5, {4, {40}}, {0, {50, 13, 70, 76, 34, 33}}}}},
  {false, {{6, 6, 6, 6, 6, 6, 6, {4, {24, 21}}, {4, {14, 22}},
            6, {4, {11, 31}}, {0, {12, 13, 23, 32, 34, 33}}}}},
  {false, {{10, 10, 10, 10, 10, 10}}},
  {true,  {{{10, {44}}, {10, {54}}, {10, {64}}, 9, 9, 9}}},
  {true,  {{{10, {44, 43}}, {10, {54, 53}}, {10, {64, 63}}, 8, 8, 8}}},
  {true,  {{{10, {44, 43, 42, 41, 40, 39}}, {10, {54, 53, 52, 51, 50, 49}},
            {10, {64, 63, 62, 61, 60, 59}}, 4, 4, 4}}},
  {true,  {{10, 10, 10, 5, 5, 5, 5, {4, {2}}, {4, {3}},
            5, {4, {40}}, {0, {50, 60, 70, 76, 4}}}}},
  {true,  {{7, 7, 7, 6, 6, 6, 6, {4, {24, 2}}, {4, {14, 22}},
            6, {4, {3, 4}}, {0, {12, 13, 23, 32, 34, 33}}}}},
}};
// clang-format on

/// The row for the five mode bits. The reserved modes get that of a neighbour.
constexpr int bc6h_row(int mode_bits) {
  if ((mode_bits & 2) == 0) return 12 + (mode_bits & 1);
  return (mode_bits & 1) == 0 ? mode_bits >> 2 : 8 + (mode_bits >> 2 & 3);
}

/// Rows 14 and 15 never occur; as copies of the two before them they cost no logic.
constexpr const Bc6hLayout& bc6h_layout(int row) {
  return kBc6hLayouts[static_cast<std::size_t>(row < 14 ? row : row - 2)];
}

}  // namespace texdec::model
