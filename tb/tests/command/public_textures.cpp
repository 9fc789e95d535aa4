// Files that other tools wrote. They are not part of the project, so these tests may be skipped.
#include "golden/image/png.hpp"
#include "tb/design/sha256.hpp"
#include "tb/tests/support/sandbox.hpp"

namespace texdec::test {
namespace {

TEST_CASE("every row of the public textures' table holds") {
  if (lacks_public_textures()) return;
  const Sandbox box;
  const Words rows = split(golden::read_text(public_texture("expected.tsv")), '\n');
  REQUIRE(rows.size() > 100);
  for (std::size_t number = 1; number < rows.size(); ++number) {
    const Words row = split(rows[number], '\t');
    INFO(rows[number]);
    if (row[1] == "refuse" || row[8] == "refuse") {
      CHECK_THAT(box.refusal("decode -o out.raw", {public_texture(row[0])}),
                 has("not") && has("BCn"));
      continue;
    }
    box.texdec("decode -o out.raw", {public_texture(row[0]), "--level", row[2], "--layer", row[3],
                                     "--face", row[4], "--slice", row[5]});
    CHECK(tb::sha256(box.bytes("out.raw")) == row[8]);
  }
}

TEST_CASE("khronos equals the reference pictures of image-dds") {
  if (lacks_public_textures()) return;
  const Sandbox box;
  for (const std::string name :
       {"BC1a_RGBA", "DX10_BC1_UNORM", "DX10_BC2_UNORM_SRGB", "DX10_BC3_UNORM"}) {
    INFO(name);
    box.texdec("decode --profile khronos -o out.png",
               {public_texture("image-dds/" + name + ".dds")});
    CHECK((golden::read_png(box / "out.png").texels ==
           golden::read_png(public_texture("image-dds/" + name + ".png")).texels));
  }
}

TEST_CASE("both cores decode every public texture", "[flow]") {
  if (lacks_public_textures()) return;
  const Json result = Json::parse(Sandbox().texdec("verify --json", {TEXDEC_TEXTURES}));
  CHECK(result.at("pass") == true);
  CHECK(result.at("cores").at(1).at("jobs").size() > 60);
  CHECK(result.at("unreadable").empty());
}

}  // namespace
}  // namespace texdec::test
