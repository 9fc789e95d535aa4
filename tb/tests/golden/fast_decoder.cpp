#include <hwy/targets.h>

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

TEST_CASE("the fast decoder crops any size and leaves the gaps between rows alone") {
  for (const FormatInfo& format : kFormats) {
    for (const Extent extent : {Extent{1, 1}, {3, 9}, {4, 4}, {13, 5}, {33, 7}, {258, 250}}) {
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
