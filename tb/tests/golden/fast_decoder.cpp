#include <hwy/targets.h>

#include "golden/analysis/mobile_blocks.hpp"
#include "golden/analysis/sweep.hpp"
#include "tb/tests/support/catch.hpp"
#include "tb/tests/support/surfaces.hpp"

namespace texdec::test {
namespace {

template <class Check>
void on_every_vector_target(Check check) {
  for (const auto target : hwy::SupportedAndGeneratedTargets()) {
    INFO(hwy::TargetName(target));
    hwy::SetSupportedTargetsForTest(target);
    check();
  }
  hwy::SetSupportedTargetsForTest(0);
}

TEST_CASE("the fast decoder equals the reference on the sweep on every vector target") {
  for (const FormatInfo& format : kFormats) {
    const Texture sweep = probe_texture(format.format);
    for (const Profile profile : kProfiles) {
      INFO(format.name << " in " << arithmetic(profile).name);
      const Bytes expected = decoded(sweep, profile);
      on_every_vector_target([&] {
        CHECK(first_difference(decoded(sweep, profile, decode_image), expected) == "none");
      });
    }
  }
}

TEST_CASE("the fast decoder equals the reference on every mobile format, with cropped edges") {
  for (unsigned number = code(Format::etc2_rgb); number < kCodes; ++number) {
    const auto format = format_of_code(number);
    if (!format) continue;
    const FormatInfo& layout = info(*format);
    INFO(layout.name);
    const std::vector<Block> corners = mobile_corners(*format);
    const auto rows =
        static_cast<std::uint32_t>(corners.size() / 64 + (layout.is_astc() ? 32 : 512));
    Texture texture = random_texture(*format, {64 * layout.width - 1, rows * layout.height - 2});
    Random random(number);
    for (std::size_t at = 0; at < std::size_t{64} * rows; ++at) {
      const Block block = at < corners.size() ? corners[at] : random_mobile_block(*format, random);
      std::copy_n(block.begin(), layout.block_bytes, &texture.bytes[at * layout.block_bytes]);
    }
    const Bytes expected = decoded(texture);
    const auto check = [&] {
      CHECK(first_difference(decoded(texture, Profile::d3d9, decode_image), expected) == "none");
    };
    layout.is_astc() ? check() : on_every_vector_target(check);
  }
}

TEST_CASE("threads share an image's rows with none lost") {
  for (const Format format : {Format::bc3, Format::rgba8, astc_format(Format::astc_4x4, 13)}) {
    for (const Extent extent : {Extent{5, 3}, {301, 499}, {20001, 5}}) {
      const Texture texture = random_texture(format, extent);
      CHECK(first_difference(decoded(texture, Profile::d3d9, decode_image_on_all_cores),
                             decoded(texture)) == "none");
    }
  }
}

TEST_CASE("the fast decoder crops any size and leaves the gaps between rows alone") {
  for (const FormatInfo& format : kFormats) {
    for (const Extent extent : {Extent{1, 1}, {3, 9}, {4, 4}, {13, 5}, {33, 7}, {270, 250}}) {
      INFO(format.name << " " << extent.width << "x" << extent.height);
      const Texture texture = random_texture(format.format, extent);
      const auto padded = [&](auto decode) {
        const std::size_t pitch = extent.width * format.texel_bytes() + 3;
        Bytes texels(1 + pitch * extent.height, 0xA5);
        decode(format.format, Profile::d3d9, texture.blocks({}),
               {&texels[1], extent.width, extent.height, pitch});
        return texels;
      };
      const Bytes expected = padded(decode_image_reference);
      CHECK(expected.back() == 0xA5);
      on_every_vector_target(
          [&] { CHECK(first_difference(padded(decode_image), expected) == "none"); });
    }
  }
}

}  // namespace
}  // namespace texdec::test
