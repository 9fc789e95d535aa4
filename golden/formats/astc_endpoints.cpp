#include "golden/formats/astc_endpoints.hpp"

#include <algorithm>

namespace texdec::golden::astc {
namespace {

using Rgba = std::array<int, 4>;
using Ends = std::array<Rgba, 2>;
using Values = std::array<int, 8>;

/// 1.0 in the logarithmic scale.
constexpr int kHdrOne = 0x780;

int sign_extended(int value, int bits) {
  return ((value & ((1 << bits) - 1)) ^ 1 << (bits - 1)) - (1 << (bits - 1));
}
Ends greys(int first, int second, int first_alpha, int second_alpha) {
  return {{{first, first, first, first_alpha}, {second, second, second, second_alpha}}};
}

/// Makes each pair of a base and a signed offset the two values that they stand for.
void add_offsets(Values& v) {
  for (std::size_t at = 0; at < v.size(); at += 2) {
    v[at] = v[at] >> 1 | (v[at + 1] & 0x80);
    v[at + 1] = v[at] + sign_extended(v[at + 1] >> 1, 6);
  }
}

Ends ldr_ends(unsigned mode, Values v) {
  if (mode == 5 || mode == 9 || mode == 13) add_offsets(v);
  if (mode == 0) return greys(v[0], v[1], 255, 255);
  if (mode == 1) {
    const int base = v[0] >> 2 | (v[1] & 0xC0);
    return greys(base, base + (v[1] & 0x3F), 255, 255);
  }
  if (mode == 4 || mode == 5) return greys(v[0], v[1], v[2], v[3]);
  if (mode == 6) v[4] = v[5] = 255;
  if (mode == 6 || mode == 10)
    return {
        {{v[0] * v[3] >> 8, v[1] * v[3] >> 8, v[2] * v[3] >> 8, v[4]}, {v[0], v[1], v[2], v[5]}}};
  if (mode < 12) v[6] = v[7] = 255;
  if (v[1] + v[3] + v[5] >= v[0] + v[2] + v[4])
    return {{{v[0], v[2], v[4], v[6]}, {v[1], v[3], v[5], v[7]}}};
  const auto blue_contracted = [](int r, int g, int b, int a) {
    return Rgba{(r + b) >> 1, (g + b) >> 1, b, a};
  };
  return {blue_contracted(v[1], v[3], v[5], v[7]), blue_contracted(v[0], v[2], v[4], v[6])};
}

Ends hdr_luminance(unsigned mode, const Values& v) {
  if (mode == 2)
    return v[1] >= v[0] ? greys(v[0] << 4, v[1] << 4, kHdrOne, kHdrOne)
                        : greys((v[1] << 4) + 8, (v[0] << 4) - 8, kHdrOne, kHdrOne);
  const bool is_coarse = (v[0] & 0x80) != 0;
  const int base =
      is_coarse ? (v[1] & 0xE0) << 4 | (v[0] & 0x7F) << 2 : (v[1] & 0xF0) << 4 | (v[0] & 0x7F) << 1;
  return greys(base, base + (is_coarse ? (v[1] & 0x1F) << 2 : (v[1] & 0x0F) << 1), kHdrOne,
               kHdrOne);
}

/// The stored red is the major channel's.
Ends with_major(int major, Ends ends) {
  for (Rgba& end : ends) std::swap(end[0], end[static_cast<std::size_t>(major)]);
  return ends;
}

Ends hdr_base_and_scale(const Values& v) {
  const int code = v[0] >> 6 | (v[1] >> 7) << 2 | (v[2] >> 7) << 3;
  const int mode = code < 12 ? code & 3 : code < 15 ? 4 : 5;
  const int major = code < 12 ? code >> 2 : code < 15 ? code & 3 : 0;
  const std::array x{v[1] >> 6, v[1] >> 5, v[2] >> 6, v[2] >> 5, v[3] >> 7, v[3] >> 6, v[3] >> 5};
  // In the submodes of the mask, a spare bit goes to that place.
  const auto in = [&](int mask, std::size_t spare, int place) {
    return (mask >> mode & x[spare] & 1) << place;
  };
  const int shift = std::max(mode, 1);
  const int red = ((v[0] & 0x3F) | in(0x3B, 4, 6) | in(0x04, 3, 6) | in(0x10, 5, 7) |
                   in(0x0F, 2, 7) | in(0x05, 1, 8) | in(0x0A, 0, 8) | in(0x05, 0, 9) |
                   in(0x02, 6, 9) | in(0x01, 3, 10) | in(0x02, 5, 10))
                  << shift;
  int green = ((v[1] & 0x1F) | in(0x3A, 1, 5) | in(0x30, 0, 6)) << shift;
  int blue = ((v[2] & 0x1F) | in(0x3A, 3, 5) | in(0x30, 2, 6)) << shift;
  const int scale = ((v[3] & 0x1F) | in(0x3D, 6, 5) | in(0x2D, 5, 6) | in(0x04, 4, 7)) << shift;
  if (mode != 5) {
    green = red - green;
    blue = red - blue;
  }
  return with_major(
      major, {{{red - scale, green - scale, blue - scale, kHdrOne}, {red, green, blue, kHdrOne}}});
}

Ends hdr_direct(const Values& v) {
  const int major = v[4] >> 7 | (v[5] >> 7) << 1;
  if (major == 3)
    return {{{v[0] << 4, v[2] << 4, (v[4] & 0x7F) << 5, kHdrOne},
             {v[1] << 4, v[3] << 4, (v[5] & 0x7F) << 5, kHdrOne}}};
  const int mode = v[1] >> 7 | (v[2] >> 7) << 1 | (v[3] >> 7) << 2;
  const std::array x{v[2] >> 6, v[3] >> 6, v[4] >> 6, v[5] >> 6, v[4] >> 5, v[5] >> 5};
  const auto in = [&](int mask, std::size_t spare, int place) {
    return (mask >> mode & x[spare] & 1) << place;
  };
  const int unit = 8 >> mode / 2;
  const int a = unit * (v[0] | (v[1] & 0x40) << 2 | in(0xA4, 0, 9) | in(0x08, 2, 9) |
                        in(0x50, 4, 9) | in(0x50, 5, 10) | in(0xA0, 1, 10) | in(0xC0, 2, 11));
  const int b0 = unit * ((v[2] & 0x3F) | in(0x5B, 0, 6) | in(0x12, 2, 7));
  const int b1 = unit * ((v[3] & 0x3F) | in(0x5B, 1, 6) | in(0x12, 3, 7));
  const int c = unit * ((v[1] & 0x3F) | in(0x04, 1, 6) | in(0xE8, 3, 6) | in(0x20, 2, 7));
  const int d_bits = std::array{7, 6, 7, 6, 5, 6, 5, 6}[static_cast<std::size_t>(mode)];
  const int d0 = unit * sign_extended(v[4], d_bits);
  const int d1 = unit * sign_extended(v[5], d_bits);
  return with_major(
      major, {{{a - c, a - b0 - c - d0, a - b1 - c - d1, kHdrOne}, {a, a - b0, a - b1, kHdrOne}}});
}

std::array<int, 2> hdr_alphas(int v6, int v7) {
  const int mode = v6 >> 7 | (v7 >> 7) << 1;
  if (mode == 3) return {(v6 & 0x7F) << 5, (v7 & 0x7F) << 5};
  const int base = (v6 & 0x7F) | ((v7 & 0x7F) << (mode + 1) & 0x780);
  return {base * (16 >> mode), (base + sign_extended(v7, 6 - mode)) * (16 >> mode)};
}

}  // namespace

Endpoints decode_endpoints(unsigned mode, std::array<int, 8> v) {
  const bool is_hdr = is_hdr_mode(mode);
  Endpoints made{!is_hdr     ? ldr_ends(mode, v)
                 : mode < 4  ? hdr_luminance(mode, v)
                 : mode == 7 ? hdr_base_and_scale(v)
                             : hdr_direct(v),
                 is_hdr, is_hdr && mode != 14};
  for (std::size_t end = 0; end < 2; ++end) {
    if (mode >= 14) made.ends[end][3] = mode == 14 ? v[6 + end] : hdr_alphas(v[6], v[7])[end];
    for (int& channel : made.ends[end]) channel = std::clamp(channel, 0, is_hdr ? 4095 : 255);
  }
  return made;
}

}  // namespace texdec::golden::astc
