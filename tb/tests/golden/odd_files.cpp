// Files as real writers leave them.
#include "golden/container/dds.hpp"
#include "golden/container/key_values.hpp"
#include "golden/container/ktx2.hpp"
#include "golden/container/open.hpp"
#include "golden/encode/encoder.hpp"
#include "golden/image/png.hpp"
#include "tb/tests/support/file_builders.hpp"
#include "tb/tests/support/sandbox.hpp"
#include "tb/tests/support/surfaces.hpp"

namespace texdec::test {
namespace {

std::string warnings_of(const Texture& texture) {
  return fmt::format("{}", fmt::join(texture.warnings, "\n"));
}

/// A cube whose faces have these sizes of levels. Face f is filled with f + 1.
Bytes cube_with_levels(std::uint32_t side, std::uint32_t declared,
                       const std::vector<std::size_t>& sizes) {
  Bytes file = dds_file({side, side, 1, declared, 1, 6});
  file.resize(128);
  for (std::uint8_t face = 1; face <= 6; ++face) {
    for (const std::size_t size : sizes) file.resize(file.size() + size, face);
  }
  return file;
}

TEST_CASE("a cube whose size fits another known layout opens with every face in its place") {
  struct Case {
    std::uint32_t side, declared;
    std::vector<std::size_t> sizes;
    std::uint32_t whole_levels;
  };
  for (const Case& each : {Case{16, 5, {128, 32, 8, 2, 0}, 3},
                           {16, 5, {128, 32, 8, 2, 1}, 3},
                           {16, 5, {128, 32, 8}, 3},
                           {20, 5, {200, 32, 8, 8, 8}, 1},
                           {20, 5, {200, 50, 12, 8, 8}, 1},
                           {16, 1, {128, 32, 8, 8, 8}, 1}}) {
    INFO(fmt::format("{}", each.sizes));
    const Texture cube = parse_texture(cube_with_levels(each.side, each.declared, each.sizes));
    CHECK(cube.level_count() == each.whole_levels);
    CHECK_THAT(warnings_of(cube), has("level") && !has("doubt"));
    for (std::uint32_t face = 0; face < 6; ++face) {
      const ByteView blocks = cube.blocks({.level = each.whole_levels - 1, .face = face});
      CHECK(std::ranges::count(blocks, face + 1) == std::ssize(blocks));
    }
  }
  for (const std::size_t last : {5U, 100U})
    CHECK_THAT(warnings_of(parse_texture(cube_with_levels(16, 5, {128, 32, 8, 8, last}))),
               has("in doubt"));
}

TEST_CASE("swizzle tags and NVIDIA's flag and a height of 0 are read from DDS") {
  const Shape shape{.block_bytes = 16};
  for (const char* name : {"GXRB", "GRXB", "BRGX", "xGxR", "RxBG"})
    CHECK_THAT(parse_texture(dds_file(shape, name)).stored_as, has(name) && has("DXT5"));
  for (const char* name : {"RGBG", "RGBX", "xxxx"})
    CHECK_THROWS_WITH(parse_texture(dds_file(shape, name)), has(name));

  Bytes file = dds_file(shape, "DXT5");
  poke_text(file, 88, "xGBR");
  poke(file, 80, 0x40000004);
  const Sandbox box;
  box.write("in.dds", file);
  CHECK_THAT(box.texdec("info in.dds"), has("xGBR"));
  CHECK(Json::parse(box.texdec("info in.dds --json")).at("srgb") == true);

  Bytes line = dds_file({.height = 1}, "DX10", 71);
  poke(line, 12, 0);
  CHECK_THROWS_WITH(parse_texture(line), has("cannot be empty"));
  poke(line, 132, 2);
  CHECK(parse_texture(line).extent.height == 1);
}

Bytes ktx2_with_keys(const Texture& texture, const std::string& orientation,
                     const std::string& swizzle) {
  Bytes file = serialise_ktx2(texture);
  const std::size_t start = file.size();
  for (const Bytes& entry :
       {key_value("KTXorientation", orientation), key_value("KTXswizzle", swizzle)})
    file.insert(file.end(), entry.begin(), entry.end());
  poke(file, 56, start);
  poke(file, 60, file.size() - start);
  return file;
}

TEST_CASE("a PNG follows a file's orientation and swizzle and a raw file does not") {
  const Sandbox box;
  // Wide enough to be written in several strips.
  const Texture texture = random_texture(Format::bc3, {30001, 19});
  const Bytes stored = decoded(texture);
  box.write("in.ktx2", ktx2_with_keys(texture, "lu", "a0r1"));
  box.texdec("decode in.ktx2 -o out.png");
  box.texdec("decode in.ktx2 -o out.raw");
  CHECK(first_difference(box.bytes("out.raw"), stored) == "none");
  std::vector<Texel> shown;
  for (std::size_t at = stored.size(); at > 0; at -= 4)
    shown.push_back({static_cast<std::uint16_t>(257 * stored[at - 1]), 0,
                     static_cast<std::uint16_t>(257 * stored[at - 4]), 65535});
  CHECK((read_png(box / "out.png").texels == shown));
  CHECK_THAT(box.texdec("info in.ktx2"), has("from the bottom") && has("a0r1"));
  CHECK_THAT(box.texdec("identify in.ktx2 out.png"), has("d3d9 matches exactly"));
  CHECK_THAT(warnings_of(parse_texture(ktx2_with_keys(texture, "up", "rgb"))),
             has("'up'") && has("'rgb'"));
}

TEST_CASE("KTX 1 has an orientation too, and LATC is luminance and alpha") {
  Bytes file = ktx1_file({4, 4, 1, 1, 1, 1, 16}, 0x8C72);
  const Bytes entry = key_value("KTXorientation", "S=r,T=u");
  file.insert(file.begin() + 64, entry.begin(), entry.end());
  poke(file, 60, 12 + entry.size());
  for (const auto& [back, word] : {std::pair{16U, 0xC8C8U}, {12U, 0U}, {8U, 0x3232U}, {4U, 0U}})
    poke(file, file.size() - back, word);
  CHECK(parse_texture(file).presentation.bottom_up);
  const Sandbox box;
  box.write("in.ktx", file);
  box.texdec("decode in.ktx -o out.png");
  CHECK(read_png(box / "out.png").at(0, 0) == Texel{200 * 257, 200 * 257, 200 * 257, 50 * 257});
}

TEST_CASE("our KTX2 files name their writer") {
  const Bytes file = serialise_ktx2(random_texture(Format::bc1, {4, 4}));
  const HeaderFields header(file);
  CHECK(header.text(header.u32(56) + 4, 17) == std::string_view("KTXwriter\0texdec ", 17));
  CHECK(header.u32(56) == header.u32(48) + header.u32(52));
  CHECK(header.u32(60) % 4 == 0);
}

Texture dump_of(const std::string& text, DumpLayout layout = {{Format::bc1}, {8, 4}}) {
  return parse_dump(Bytes(text.begin(), text.end()), layout);
}

TEST_CASE("a dump may be $readmemh text in any usual form") {
  const Bytes red_then_blue{0, 0xF8, 0, 0, 0, 0, 0, 0, 0x1F, 0, 0, 0, 0, 0, 0, 0};
  const std::string plain = "000000000000f800\n00000000_0000001F\n";
  std::string wide = "\xFF\xFE";
  for (const char letter : plain) wide += {letter, '\0'};
  for (const std::string& text :
       {plain, wide, wide.substr(2), "\xEF\xBB\xBF// caf\xE9\r\n/* a\r\nb */" + plain,
        std::string("f800\r1f\r"), std::string("@101 000000000000001f @100 000000000000f800"),
        std::string("0000f800 00000000 0000001f 00000000"),
        std::string("000000000000001f000000000000f800"),
        std::string("00 f8 00 00 00 00 00 00\n1f 00 00 00 00 00 00 00")}) {
    INFO(text);
    const Texture dump = dump_of(text);
    CHECK(std::ranges::equal(dump.blocks({}), red_then_blue));
    CHECK(dump.warnings.empty());
  }
  CHECK_THROWS_WITH(dump_of("000000000000f800\n0000000000xx001f\n"),
                    has("line 2") && has("X or Z"));
  CHECK_THROWS_WITH(dump_of("000000000000f800\n\n0000000000g0001f\n"), has("line 3"));
  CHECK_THROWS_WITH(dump_of("000000000000f800\n@2 000000000000001f\n"), has("@1"));
  CHECK_THROWS_WITH(dump_of("000000000000f800\n"), has("cut short"));
  CHECK_THAT(warnings_of(dump_of("000000000000f800")), has("looks like text"));
}

TEST_CASE("a dump of bytes is never taken for text, and its swaps and padding are undone") {
  Random random(3);
  for (unsigned trial = 0; trial < 2000; ++trial) {
    const std::uint32_t rows = 1 + random.below(3);
    Texture texture = random_texture(Format::bc1, {4, 4 * rows}, trial);
    if (trial < 256) std::ranges::fill(texture.bytes, trial);
    const DumpLayout layout{
        {Format::bc1}, texture.extent, std::size_t{1} << random.below(4), 8 + 8 * random.below(2)};
    Bytes file(layout.pitch * rows);
    for (std::size_t at = 0; at < texture.bytes.size(); ++at)
      file[at / 8 * layout.pitch + (at % 8 ^ (layout.swapped_bytes - 1))] = texture.bytes[at];
    REQUIRE(std::ranges::equal(parse_dump(file, layout).blocks({}), texture.bytes));
  }
  const Sandbox box;
  box.write("dump", Bytes{0xF8, 0, 0, 0, 0, 0, 0, 0, 9, 9, 0, 0x1F, 0, 0, 0, 0, 0, 0});
  box.texdec("decode dump --format bc1 --size 1x5 --swap 16 --pitch 10 -o out.png");
  CHECK(read_png(box / "out.png").at(0, 0) == Texel{65535, 0, 0, 65535});
  CHECK(read_png(box / "out.png").at(0, 4) == Texel{0, 0, 65535, 65535});
  CHECK_THAT(box.refusal("info dump --format bc1 --size 8x8 --pitch 10"), has("takes 16"));
  CHECK_THAT(box.refusal("info dump --format rgba8 --size 1x1 --swap 64 --pitch 8"),
             has("ends inside a swapped word"));
  CHECK_THAT(box.refusal("info dump --swap 32"), has("--format"));
}

}  // namespace
}  // namespace texdec::test
