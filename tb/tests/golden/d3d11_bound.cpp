#include "golden/analysis/d3d11_bound.hpp"

#include "golden/analysis/explain.hpp"
#include "golden/analysis/sweep.hpp"
#include "tb/tests/support/catch.hpp"
#include "tb/tests/support/surfaces.hpp"

namespace texdec::test {
namespace {

TEST_CASE("the Direct3D 11 bound accepts d3d9 and the three GPU profiles") {
  for (const Profile profile : {Profile::d3d9, Profile::nvidia, Profile::amd, Profile::intel}) {
    for (const Format format : {Format::bc1, Format::bc3, Format::bc4, Format::bc4s}) {
      INFO(info(format).name << " in " << arithmetic(profile).name);
      const SweepAgainstBound sweep(format, profile);
      CHECK(sweep.refused == 0);
      CHECK(sweep.largest_share > 0);
      CHECK(sweep.largest_share < 1);
      CHECK((sweep.inexact_crossings > 0) ==
            (format == Format::bc4s && (profile == Profile::amd || profile == Profile::nvidia)));
    }
  }
}

TEST_CASE("the Direct3D 11 bound refuses truncate on BC4 and khronos at equal endpoints") {
  CHECK(SweepAgainstBound(Format::bc4, Profile::truncate).largest_share > 10);
  const SweepAgainstBound khronos(Format::bc1, Profile::khronos);
  CHECK(khronos.refused > 0);
  CHECK(khronos.largest_share == 1);
}

TEST_CASE("the Direct3D 11 bound wants 0 and 1 and all of BC7 exactly") {
  const D3d11Bound white_to_black(Format::bc1, parse_block_hex("FFFF 0000 E4000000", Format::bc1));
  CHECK_FALSE(white_to_black.check(0, 0, 254).accepted());
  CHECK_FALSE(white_to_black.check(1, 0, 1).accepted());
  CHECK(white_to_black.check(2, 0, 178).accepted());
  CHECK_FALSE(white_to_black.check(2, 0, 179).accepted());
  const Block block = sweep_block(Format::bc7, 5);
  const std::uint16_t exact = decode_block(Format::bc7, Profile::d3d9, block)[3][1];
  CHECK(D3d11Bound(Format::bc7, block).check(3, 1, exact).accepted());
  CHECK_FALSE(D3d11Bound(Format::bc7, block).check(3, 1, exact ^ 1).accepted());
}

}  // namespace
}  // namespace texdec::test
