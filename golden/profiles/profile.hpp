// A profile is one way to round BC1 to BC5. docs/arithmetic.md has the formulas.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace texdec::golden {

enum class Profile : std::uint8_t { d3d9, truncate, khronos, nvidia, amd, intel };

inline constexpr std::array kProfiles{Profile::d3d9,   Profile::truncate, Profile::khronos,
                                      Profile::nvidia, Profile::amd,      Profile::intel};

/// One colour channel's two raw endpoints, of 5 or 6 bits.
struct ChannelEndpoints {
  int x, y, bits;

  [[nodiscard]] int max() const { return (1 << bits) - 1; }
  [[nodiscard]] int a() const { return widen(x); }
  [[nodiscard]] int b() const { return widen(y); }
  [[nodiscard]] ChannelEndpoints swapped() const { return {y, x, bits}; }
  /// To 8 bits, by repeating the top bits.
  [[nodiscard]] int widen(int raw) const { return raw << (8 - bits) | raw >> (2 * bits - 8); }
};

/// Point `step` of `steps` (7 or 5) on the way from a to b.
struct RampPoint {
  int a, b, step, steps;
  bool is_signed;

  [[nodiscard]] int numerator() const { return (steps - step) * a + step * b; }
  [[nodiscard]] int unit() const { return is_signed ? 127 : 255; }
  [[nodiscard]] int full() const { return is_signed ? 32767 : 65535; }
};

struct Arithmetic {
  std::string_view name;
  int (*endpoint)(ChannelEndpoints);  ///< x itself, in 8 bits.
  int (*third)(ChannelEndpoints);     ///< A third of the way from x to y.
  int (*midpoint)(ChannelEndpoints);
  int (*ramp8)(RampPoint);     ///< BC3's alpha.
  int (*ramp16)(RampPoint);    ///< BC4 and BC5.
  bool clamps_before_compare;  ///< Whether -128 is -127 already when the ramp's mode is chosen.
};

const Arithmetic& arithmetic(Profile profile);

/// Ignores case. Throws Error, which lists the names.
Profile parse_profile(std::string_view name);

}  // namespace texdec::golden
