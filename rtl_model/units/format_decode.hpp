// Turns the format code into the conditions that steer the datapath.
#pragma once

#include "config/config.hpp"
#include "units/lanes.hpp"

namespace texdec::model {

/// A condition that must hold for `wanted` and fail for the other `relevant` codes. The remaining
/// codes are free, and are chosen to make it look at as few bits of the code as can be.
/// A constant condition is what removes the logic of a format that is not built.
constexpr Table<4, 1> format_condition(const char* name, FormatSet wanted, FormatSet relevant) {
  for (const int bits : {0, 1, 2, 4, 8, 3, 5, 6, 9, 10, 12, 7, 11, 13, 14}) {
    FormatSet alike = 0;  // The codes that a wanted one equals in those bits.
    for (int pair = 0; pair < 256; ++pair) {
      const int code = pair / 16;
      if (((wanted & relevant) >> pair % 16 & 1) != 0 && ((code ^ pair) & bits) == 0)
        alike |= 1U << code;
    }
    if (((alike ^ wanted) & relevant) == 0) return {name, [&](int code) { return alike >> code; }};
  }
  return {name, [&](int code) { return (wanted & relevant) >> code; }};
}

/// The first bit of a texel's field in a block's low half: a ramp's index, BC1's, or BC2's alpha.
constexpr int low_field_start(bool has_ramp, bool is_bc1, int texel) {
  return has_ramp ? 16 + 3 * texel : is_bc1 ? 32 + 2 * texel : 4 * texel;
}

struct FormatTables {
  Table<4, 1> built, bc1, punch_through, bc2, bc3, ramp, signed_ramp, rgtc, bc5, bptc, bc6h,
      signed_half;
  /// A row of those fields lies within one even and one odd byte. These say which, by {code, y}: a
  /// condition in between would be one more LUT on the longest path.
  Table<6, 2> even_byte, odd_byte;
  FormatSet formats;

  constexpr explicit FormatTables(FormatSet all) : FormatTables(all & kAllFormats, all) {}

 private:
  constexpr FormatTables(FormatSet set, FormatSet all)
      : built(format_condition("IS_BUILT", set, 0xFFFF)),
        bc1(format_condition("IS_BC1", kBc1Family, set & kS3tc)),
        punch_through(format_condition("IS_PUNCH_THROUGH", set_of({kBc1}), set & kBc1Family)),
        bc2(format_condition("IS_BC2", set_of({kBc2}), set & (kBc1Family | set_of({kBc2})))),
        bc3(format_condition("IS_BC3", set_of({kBc3}), set & kS3tc)),
        ramp(format_condition("HAS_RAMP", kRgtc | set_of({kBc3}), set & (kS3tc | kRgtc))),
        signed_ramp(format_condition("HAS_SIGNED_RAMP", set_of({kBc4s, kBc5s}),
                                     set & (kRgtc | set_of({kBc3})))),
        rgtc(format_condition("IS_RGTC", kRgtc, set & (kS3tc | kRgtc))),
        bc5(format_condition("IS_BC5", set_of({kBc5, kBc5s}), set & kRgtc)),
        bptc(format_condition("IS_BPTC", kBc6hFamily | set_of({kBc7}), set)),
        bc6h(format_condition("IS_BC6H", kBc6hFamily, set & (kBc6hFamily | set_of({kBc7})))),
        signed_half(format_condition("IS_SIGNED_HALF", set_of({kBc6hs}),
                                     set & (kBc6hFamily | set_of({kBc7})))),
        even_byte("EVEN_BYTE", [&](int at) { return std::min((row_start(at) + 8) / 16, 3); }),
        odd_byte("ODD_BYTE", [&](int at) { return row_start(at) / 16; }),
        formats(all) {}

  [[nodiscard]] constexpr int row_start(int code_and_y) const {
    const auto code = static_cast<std::size_t>(code_and_y / 4);
    return low_field_start(ramp.entries[code] != 0, bc1.entries[code] != 0, code_and_y % 4 * 4);
  }
};

inline constexpr FormatTables kS3tcTables(kS3tc);

/// What the datapath is asked for in one beat.
template <class D>
struct BeatRequest {
  BlockWord<D> block;
  UInt<D, 4> format;
  UInt<D, 4> first_texel;
  const FormatTables* tables;
  /// Only cores with ETC2 or ASTC have these: the code's top four bits, and the top two of y and x.
  UInt<D, 4> family{}, tile{};

  [[nodiscard]] bool builds(FormatSet any) const { return (tables->formats & any) != 0; }
  [[nodiscard]] UInt<D, 4> x() const { return concat(low<2>(tile), low<2>(first_texel)); }
  [[nodiscard]] UInt<D, 4> y() const { return concat(top<2>(tile), top<2>(first_texel)); }

  /// One of the tables' conditions, as a named signal.
  Bit<D> condition(const char* name, Table<4, 1> FormatTables::*table) const {
    return wire(name, lookup(tables->*table, format));
  }
};

}  // namespace texdec::model
