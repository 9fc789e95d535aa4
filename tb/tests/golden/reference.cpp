#include "golden/formats/reference.hpp"

#include <set>

#include "golden/analysis/explain.hpp"
#include "golden/analysis/sweep.hpp"
#include "golden/formats/bc6h.hpp"
#include "tb/tests/support/catch.hpp"
#include "tb/tests/support/surfaces.hpp"

namespace texdec::test {
namespace {

Texels decode_hex(Format format, const char* hex, Profile profile = Profile::d3d9) {
  return decode_block(format, profile, parse_block_hex(hex, format));
}

Texels all_texels(Texel texel) {
  Texels texels;
  texels.fill(texel);
  return texels;
}

TEST_CASE("the known answers of BC1 to BC3 hold") {
  CHECK(decode_hex(Format::bc1, "00F8 0000 AAAAAAAA") == all_texels({170, 0, 0, 255}));
  CHECK(decode_hex(Format::bc1, "0000 FFFF FFFFFFFF") == all_texels({0, 0, 0, 0}));
  CHECK(decode_hex(Format::bc1_rgb, "0000 FFFF FFFFFFFF") == all_texels({0, 0, 0, 255}));
  CHECK(decode_hex(Format::bc1, "0000 FFFF AAAAAAAA") == all_texels({127, 127, 127, 255}));
  CHECK(decode_hex(Format::bc1, "E007 E007 FFFFFFFF") == all_texels({0, 0, 0, 0}));
  CHECK(decode_hex(Format::bc2, "7777777777777777 0000 FFFF FFFFFFFF") ==
        all_texels({170, 170, 170, 119}));
  CHECK(decode_hex(Format::bc3, "FFFF 000000000000 0000 FFFF FFFFFFFF") ==
        all_texels({170, 170, 170, 255}));
  CHECK(decode_hex(Format::bc3, "0100 244992244992 0000 0000 00000000") ==
        all_texels({0, 0, 0, 1}));
  CHECK(decode_hex(Format::bc3, "8080 B66DDBB66DDB 0000 0000 00000000") ==
        all_texels({0, 0, 0, 0}));
}

TEST_CASE("BC4 and BC5 give 16 bits") {
  // Index 2 from 255 to 0 is 6/7 of 65535.
  CHECK(decode_hex(Format::bc4, "FF00 922449922449") == all_texels({56173, 0, 0, 65535}));
  CHECK(decode_hex(Format::bc4, "FF00 922449922449", Profile::truncate)[0][0] == 218 * 257);
  CHECK(decode_hex(Format::bc5s, "8000 000000000000 7F00 000000000000") ==
        all_texels({0x8001, 0x7FFF, 0, 0x7FFF}));
}

TEST_CASE("only the GPU profiles clamp -128 before they choose the ramp") {
  const char* index_7_from_minus_127_to_minus_128 = "8180 FFFFFFFFFFFF";
  CHECK(decode_hex(Format::bc4s, index_7_from_minus_127_to_minus_128)[0][0] == 0x8001);
  CHECK(decode_hex(Format::bc4s, index_7_from_minus_127_to_minus_128, Profile::amd)[0][0] ==
        0x7FFF);
}

TEST_CASE("the reserved modes of BC6H and BC7 are black") {
  CHECK(decode_hex(Format::bc7, "00FFFFFFFFFFFFFF FFFFFFFFFFFFFFFF") == all_texels({0, 0, 0, 0}));
  for (const char* hex :
       {"F3FFFFFFFFFFFFFF FFFFFFFFFFFFFFFF", "F7FFFFFFFFFFFFFF FFFFFFFFFFFFFFFF",
        "FBFFFFFFFFFFFFFF FFFFFFFFFFFFFFFF", "FFFFFFFFFFFFFFFF FFFFFFFFFFFFFFFF"}) {
    CHECK(decode_hex(Format::bc6h, hex) == all_texels({0, 0, 0, kHalfOne}));
    CHECK(decode_hex(Format::bc6hs, hex) == all_texels({0, 0, 0, kHalfOne}));
  }
}

TEST_CASE("the sweep holds every endpoint pair with every index") {
  std::set<std::uint64_t> greens;
  std::set<std::uint64_t> alphas;
  for (std::uint32_t number = 0; number < sweep_size(Format::bc1); ++number) {
    const std::uint64_t half = half_at(sweep_block(Format::bc1, number), 0);
    const std::uint64_t four_colours = (half & 0xFFFF) > (half >> 16 & 0xFFFF) ? 1 : 0;
    for (int texel = 0; texel < 16; ++texel)
      greens.insert((half & 0x07E007E0) << 3 | (half >> (32 + 2 * texel) & 3) << 1 | four_colours);
  }
  for (std::uint32_t number = 0; number < sweep_size(Format::bc3); ++number) {
    const std::uint64_t half = half_at(sweep_block(Format::bc3, number), 0);
    for (int texel = 0; texel < 16; ++texel)
      alphas.insert((half & 0xFFFF) << 3 | (half >> (16 + 3 * texel) & 7));
  }
  CHECK(greens.size() == 64 * 64 * 4 * 2);
  CHECK(alphas.size() == 256 * 256 * 8);
}

}  // namespace
}  // namespace texdec::test
