#include "golden/container/dds.hpp"
#include "golden/container/ktx2.hpp"
#include "tb/tests/fuzz/exercise.hpp"
#include "tb/tests/support/catch.hpp"
#include "tb/tests/support/file_builders.hpp"
#include "tb/tests/support/surfaces.hpp"

namespace texdec::test {
namespace {

/// The file has this shape, and each surface's bytes are its own. Returns the warnings.
std::string opens_as(const Bytes& file, const Shape& shape) {
  Texture texture = parse_texture(file);
  REQUIRE(std::array{texture.extent.width, texture.extent.height, texture.extent.depth,
                     texture.level_count(), texture.layers,
                     texture.faces} == std::array{shape.width, shape.height, shape.depth,
                                                  shape.levels, shape.layers, shape.faces});
  Texture unpacked = texture;
  unpacked.unpack();
  for (std::uint32_t level = 0; level < shape.levels; ++level) {
    for (std::uint32_t number = 0; number < shape.layers * shape.faces * shape.slices(level);
         ++number) {
      const std::uint32_t image = number / shape.slices(level);
      const SurfaceId id{level, image / shape.faces, image % shape.faces,
                         number % shape.slices(level)};
      const Bytes expected(shape.surface_bytes(level), tag_of(id));
      CHECK(std::ranges::equal(unpacked.blocks(id), expected));
      CHECK(std::ranges::equal(SurfaceReader(texture, id).next(expected.size()), expected));
    }
  }
  return fmt::format("{}", fmt::join(texture.warnings, "\n"));
}

Bytes poked(Bytes file, std::size_t offset, std::uint32_t value) {
  poke(file, offset, value);
  return file;
}

Bytes resized(Bytes file, std::ptrdiff_t change) {
  file.resize(static_cast<std::size_t>(std::ssize(file) + change));
  return file;
}

constexpr Shape kChain{.levels = 4};

TEST_CASE("levels and arrays and cubes and volumes open in every container") {
  for (const Shape& shape : kShapes) {
    CHECK(opens_as(dds_file(shape, "DX10", 71), shape).empty());
    if (shape.layers == 1) CHECK(opens_as(dds_file(shape), shape).empty());
    for (const bool big_endian : {false, true})
      CHECK(opens_as(ktx1_file(shape, 0x83F1, big_endian), shape).empty());
    for (const std::uint32_t scheme : {0U, 2U, 3U})
      CHECK(opens_as(ktx2_file(shape, 133, scheme), shape).empty());
  }
}

TEST_CASE("each level is rounded up to whole blocks") {
  const Texture texture =
      parse_texture(dds_file({.width = 12, .height = 12, .levels = 4, .block_bytes = 16}, "DXT5"));
  CHECK(std::array{texture.surface_bytes(0), texture.surface_bytes(1), texture.surface_bytes(2),
                   texture.surface_bytes(3)} == std::array<std::uint64_t, 4>{144, 64, 16, 16});
  CHECK(opens_as(dds_file({1, 1}), {1, 1}).empty());
}

TEST_CASE("the DDS fields that exporters get wrong are ignored") {
  CHECK(opens_as(poked(dds_file({}), 28, 0), {}).empty());
  CHECK(opens_as(poked(dds_file({}, "DX10", 71), 140, 0), {}).empty());
  // The header's size, its flags, the linear size, and the pixel format's size and flags.
  for (const std::size_t field : {4U, 8U, 20U, 76U, 80U}) {
    for (const std::uint32_t value : {0U, 24U})
      CHECK(opens_as(poked(dds_file(kChain), field, value), kChain).empty());
  }
  CHECK(opens_as(resized(dds_file(kChain), 100), kChain).empty());
}

TEST_CASE("whole levels open with a warning about the rest") {
  CHECK_THAT(opens_as(poked(dds_file(kChain), 28, 9), kChain), has("9 levels are declared"));
  CHECK_THAT(opens_as(resized(dds_file(kChain), -1), {.levels = 3}),
             has("levels from 3 on are missing"));
  CHECK_THAT(opens_as(resized(ktx1_file(kChain), -1), {.levels = 3}),
             has("levels from 3 on are missing"));
  const Shape short_cube{.levels = 2, .faces = 6};
  CHECK_THAT(opens_as(poked(dds_file(short_cube), 28, 4), short_cube), has("2 of 4 levels"));
}

TEST_CASE("one cube written with array size 6 is one cube") {
  const Shape cube{.levels = 2, .faces = 6};
  CHECK_THAT(opens_as(poked(dds_file(cube, "DX10", 71), 140, 6), cube), has("counts faces"));
}

TEST_CASE("a cut first surface is an error with both sizes") {
  for (const Bytes& file : {dds_file({}), ktx1_file({}), ktx2_file({})})
    CHECK_THROWS_WITH(parse_texture(resized(file, -1)), has("needs 32 bytes, but 31"));
}

TEST_CASE("damaged supercompression is an error when the file opens") {
  for (const std::uint32_t scheme : {2U, 3U}) {
    Bytes file = ktx2_file({}, 133, scheme);
    file[80 + 24 + 48] ^= 0xFF;
    CHECK_THROWS_WITH(parse_texture(file), has("corrupt"));
    CHECK_THROWS_WITH(parse_texture(poked(poked(ktx2_file({}, 133, scheme), 20, 16), 96, 64)),
                      has("holds only 32 bytes"));
  }
}

TEST_CASE("what a file claims about its format is kept") {
  const Shape shape{.block_bytes = 16};
  CHECK(parse_texture(dds_file(shape, "RXGB")).stored_as.starts_with("RXGB"));
  CHECK(parse_texture(dds_file(shape, "RXGB")).format == Format::bc3);
  CHECK_THAT(parse_texture(dds_file(shape, "DX10", 76)).stored_as, has("TYPELESS"));
  CHECK(parse_texture(dds_file(shape, "DX10", 99)).srgb);
  CHECK(parse_texture(dds_file(shape, "DXT2")).premultiplied);
  CHECK_FALSE(parse_texture(dds_file(shape, "DXT3")).premultiplied);
  CHECK(parse_texture(ktx1_file({}, 0x83F0)).format == Format::bc1_rgb);
  CHECK(parse_texture(ktx2_file(shape, 144)).format == Format::bc6hs);
}

TEST_CASE("other formats are refused by name") {
  const auto text = [](std::string_view words) { return Bytes(words.begin(), words.end()); };
  CHECK_THROWS_WITH(parse_texture(ktx2_file({}, 1000288000)), has("ASTC with 3D blocks"));
  CHECK_THROWS_WITH(parse_texture(ktx1_file({}, 0x8C00)), has("PVRTC"));
  CHECK_THROWS_WITH(parse_texture(poked(ktx2_file({}, 0), 44, 1)), has("Basis"));
  CHECK_THROWS_WITH(parse_texture(dds_file({}, "DX10", 10)), has("uncompressed"));
  CHECK_THROWS_WITH(parse_texture(text("\x89PNG\r\n\x1A\n and more")), has("PNG"));
  CHECK_THROWS_WITH(parse_texture(text("version https://git-lfs.github.com/spec/v1\n")),
                    has("Git LFS"));
}

TEST_CASE("the promised sizes open and larger ones are refused") {
  for (const Shape& shape :
       {Shape{kMaxSide, 1}, {1, kMaxSide}, {.width = 4, .height = 4, .layers = 2048}})
    CHECK(opens_as(ktx2_file(shape), shape).empty());
  CHECK_THROWS_WITH(parse_texture(dds_file({kMaxSide + 1, 1})), has("the limit is 65536"));
  CHECK_THROWS_WITH(parse_texture(dds_file({0, 4})), has("cannot be empty"));
}

TEST_CASE("written textures read back the same") {
  for (const FormatInfo& format : kFormats) {
    const Texture texture = random_texture(format.format, {13, 6});
    for (const auto serialise : {serialise_dds, serialise_ktx2}) {
      const Texture again = parse_texture(serialise(texture));
      CHECK(again.format == (format.format == Format::bc1_rgb && serialise == serialise_dds
                                 ? Format::bc1
                                 : format.format));
      CHECK(std::ranges::equal(again.blocks({}), texture.blocks({})));
    }
  }
}

TEST_CASE("a damaged file is refused or can be read to its end") {
  Random random(1);
  std::array<int, 2> outcomes{};
  for (const auto& [kind, whole] : files_of_every_kind()) {
    for (int trial = 0; trial < 300; ++trial) {
      Bytes file = whole;
      const std::array<std::uint64_t, 6> values{0, 1, 6, 0x10000, 0xFFFFFFFF, random.next()};
      for (unsigned count = random.below(3); count-- > 0;)
        poke(file, std::size_t{4} * random.below(40), values[random.below(values.size())]);
      if (random.chance(30)) file.resize(random.below(file.size()));
      ++outcomes[tb::exercise_file(file) ? 1 : 0];
    }
  }
  CHECK(outcomes[0] > 1000);
  CHECK(outcomes[1] > 1000);
}

}  // namespace
}  // namespace texdec::test
