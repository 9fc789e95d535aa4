#include <ImfRgbaFile.h>

#include "golden/container/dds.hpp"
#include "golden/image/png.hpp"
#include "tb/tests/support/file_builders.hpp"
#include "tb/tests/support/sandbox.hpp"
#include "tb/tests/support/surfaces.hpp"

namespace texdec::test {
namespace {

TEST_CASE("the three engines write the same texels") {
  const Sandbox box;
  for (const Format format : {Format::bc1, Format::bc2, Format::bc3}) {
    const Texture texture = random_texture(format, {37, 10});
    box.write("in.PNG", serialise_dds(texture));
    for (const std::string engine :
         {"golden", "model", "rtl", "rtl --core texel", "model --lanes 1 --formats all"}) {
      box.texdec("decode in.PNG -o out.raw --engine " + engine);
      CHECK(box.bytes("out.raw") == decoded(texture));
    }
    box.texdec("decode in.PNG -o out.raw --profile NVIDIA");
    CHECK(box.bytes("out.raw") == decoded(texture, Profile::nvidia));
  }
}

TEST_CASE("decode picks a surface and names the last one there is") {
  const Sandbox box;
  box.write("cubes.ktx2", ktx2_file({.levels = 2, .layers = 3, .faces = 6}, 139, 3));
  box.texdec("decode cubes.ktx2 --level 1 --layer 2 --face 4 -o out.raw");
  Texture expected = random_texture(Format::bc4, {4, 4});
  std::ranges::fill(expected.bytes, tag_of({1, 2, 4}));
  CHECK(box.bytes("out.raw") == decoded(expected));
  CHECK_THAT(box.refusal("decode cubes.ktx2 --layer 3 -o out.raw"), has("the last layer is 2"));
}

TEST_CASE("a dump with no header opens with a format and a size") {
  const Sandbox box;
  const Texture texture = random_texture(Format::bc7, {9, 5});
  box.write("dump", texture.bytes);
  box.texdec("decode dump --format BC7 --size 9x5 -o out.raw");
  CHECK(box.bytes("out.raw") == decoded(texture));
  CHECK_THAT(box.refusal("decode dump -o out.raw"), has("--format and --size"));
  CHECK_THAT(box.refusal("decode dump --format bc7 --size 9x9 -o out.raw"),
             has("144") && has("96"));
}

TEST_CASE("only PNG takes the alpha out of premultiplied colour") {
  const Sandbox box;
  box.write("block",
            Bytes{0x88, 0x88, 0x88, 0x88, 0x88, 0x88, 0x88, 0x88, 0x00, 0x40, 0, 0, 0, 0, 0, 0});
  const std::string decode = "decode block --format dxt2 --size 1x1 -o ";
  box.texdec(decode + "out.raw");
  box.texdec(decode + "straight.png");
  box.texdec(decode + "kept.png --keep-premultiplied");
  CHECK(box.bytes("out.raw") == Bytes{66, 0, 0, 136});
  CHECK(read_png(box / "straight.png").at(0, 0) == Texel{124 * 257, 0, 0, 136 * 257});
  CHECK(read_png(box / "kept.png").at(0, 0) == Texel{66 * 257, 0, 0, 136 * 257});
}

TEST_CASE("a signed texture's PNG has 16 bits with zero in the middle") {
  const Sandbox box;
  box.write("block", Bytes{0x81, 0, 0, 0, 0, 0, 0, 0, 0x7F, 0, 0, 0, 0, 0, 0, 0});
  box.texdec("decode block --format bc5s --size 1x1 -o out.png");
  CHECK(read_png(box / "out.png").at(0, 0) == Texel{1, 65535, 32768, 65535});
}

TEST_CASE("BC6H goes to OpenEXR bit for bit and to a tone-mapped PNG") {
  const Sandbox box;
  const Texture texture = random_texture(Format::bc6hs, {21, 40});
  box.write("in.dds", serialise_dds(texture));
  box.texdec("decode in.dds -o out.exr");
  box.texdec("decode in.dds -o out.png");
  std::vector<Imf::Rgba> pixels(std::size_t{21} * 40);
  Imf::RgbaInputFile file((box / "out.exr").c_str());
  file.setFrameBuffer(pixels.data(), 1, 21);
  file.readPixels(0, 39);
  const Bytes expected = decoded(texture);
  CHECK(std::memcmp(pixels.data(), expected.data(), expected.size()) == 0);
  const Picture picture = read_png(box / "out.png");
  for (std::size_t i = 0; i < pixels.size(); ++i) {
    // 1.0 maps to one half, which the sRGB curve makes 188.
    const int red = to_byte(picture.texels[i][0]);
    CHECK((pixels[i].r >= 1 ? red >= 188 : pixels[i].r <= 0 ? red == 0 : red <= 188));
  }
  CHECK_THAT(box.refusal("decode -o out.exr", {sample("dxt1.dds")}), has("OpenEXR is for BC6H"));
}

TEST_CASE("a bad input is named and leaves the output as it was") {
  const Sandbox box;
  box.write("out.png", "precious");
  box.write("cut.dds", ByteView(read_file(sample("dxt5.dds"))).first(1000));
  box.write("astc.ktx2", ktx2_file({}, 1000288000));
  box.write("empty.dds", "");
  for (const auto& [file, cause] : {std::pair{"none.dds", "No such file"},
                                    {"cut.dds", "cut short"},
                                    {"astc.ktx2", "ASTC"},
                                    {"empty.dds", "is empty"},
                                    {".", "directory"}}) {
    CHECK_THAT(box.refusal("decode -o out.png", {file}), has(file) && has(cause));
  }
  CHECK(box.text("out.png") == "precious");
  CHECK(box.entries() == 4);
}

}  // namespace
}  // namespace texdec::test
