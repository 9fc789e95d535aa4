// Files whose rows or levels are padded, whose texels are not RGBA8, or whose FourCC is unofficial.
#include <functional>

#include "golden/container/open.hpp"
#include "golden/io/error.hpp"
#include "tb/tests/support/catch.hpp"
#include "tb/tests/support/file_builders.hpp"
#include "tb/tests/support/surfaces.hpp"

namespace texdec::test {
namespace {

constexpr std::uint32_t multiple_above(std::size_t value, std::size_t step) {
  return static_cast<std::uint32_t>((value + step - 1) / step * step);
}

/// A writer of texture files. Each byte of a block or texel depends on its place, so a reader that
/// is off by a row, a column or a channel gets other bytes.
struct PaddingWriter {
  Shape shape;
  std::uint32_t block_width = 1, block_height = 1;
  std::string order{};  ///< Of an uncompressed texel's bytes; empty for blocks.
  bool rounds_chain = false;
  std::function<std::size_t(std::size_t row, std::uint32_t level)> pitch =
      [](std::size_t row, std::uint32_t) { return row; };

  [[nodiscard]] std::uint32_t blocks_along(std::uint32_t side, std::uint32_t block,
                                           std::uint32_t level, bool rounded) const {
    for (; level > 0; --level)
      side = std::max((rounded ? multiple_above(side, block) : side) / 2, 1U);
    return multiple_above(side, block) / block;
  }

  /// As stored, or else as the reader must give it.
  [[nodiscard]] Bytes slice(SurfaceId id, bool as_stored) const {
    const bool rounded = as_stored && rounds_chain;
    const std::string channels = order.empty() || as_stored ? order : "rgba";
    Bytes bytes;
    for (std::uint32_t y = 0; y < blocks_along(shape.height, block_height, id.level, rounded);
         ++y) {
      const std::size_t start = bytes.size();
      for (std::uint32_t x = 0; x < blocks_along(shape.width, block_width, id.level, rounded);
           ++x) {
        const auto byte = [&](std::size_t number) {
          return static_cast<std::uint8_t>(Random(tag_of(id), y << 20 | x << 8 | number).next());
        };
        for (std::size_t at = 0; at < shape.block_bytes && order.empty(); ++at)
          bytes.push_back(byte(at));
        for (const char letter : channels)
          bytes.push_back(order.find(letter) != std::string::npos
                              ? byte(static_cast<std::size_t>(letter))
                              : 255);
      }
      if (as_stored) bytes.resize(start + pitch(bytes.size() - start, id.level), 0xEE);
    }
    return bytes;
  }

  void append(Bytes& file, std::uint32_t level, std::uint32_t image) const {
    for (std::uint32_t z = 0; z < shape.slices(level); ++z)
      std::ranges::copy(slice({level, image / shape.faces, image % shape.faces, z}, true),
                        std::back_inserter(file));
  }

  /// With no FourCC the header has channel masks.
  [[nodiscard]] Bytes dds(std::string_view four_cc = "", std::uint32_t dxgi = 0) const {
    Bytes file = dds_file(shape, four_cc, dxgi);
    file.resize(dxgi != 0 ? 148 : 128);
    if (!order.empty()) {
      poke(file, 8, 0x2100F);
      poke(file, 20, pitch(shape.width * order.size(), 0));
    }
    if (four_cc.empty()) {
      poke(file, 80, order.find('a') != std::string::npos ? 0x41 : 0x40);
      poke(file, 88, 8 * order.size());
      for (std::size_t channel = 0; channel < 4; ++channel) {
        const std::size_t at = order.find("rgba"[channel]);
        poke(file, 92 + 4 * channel, at < 4 ? 0xFFU << 8 * at : 0);
      }
    }
    for (std::uint32_t image = 0; image < shape.layers * shape.faces; ++image) {
      for (std::uint32_t level = 0; level < shape.levels; ++level) append(file, level, image);
    }
    return file;
  }

  /// `gl` is glType, glFormat and glInternalFormat.
  [[nodiscard]] Bytes ktx1(std::array<std::uint32_t, 3> gl, std::size_t image_step = 4,
                           std::size_t level_step = 4, bool big_endian = false) const {
    Bytes file = ktx1_file(shape, gl[2], big_endian);
    file.resize(76);
    poke(file, 16, gl[0], big_endian);
    poke(file, 24, gl[1], big_endian);
    for (std::uint32_t level = 0; level < shape.levels; ++level) {
      Bytes images;
      std::size_t first_image = 0;
      for (std::uint32_t image = 0; image < shape.layers * shape.faces; ++image) {
        append(images, level, image);
        if (image == 0) first_image = images.size();
        images.resize(multiple_above(images.size(), image_step));
      }
      poke(file, file.size(), shape.layers == 1 && shape.faces == 6 ? first_image : images.size(),
           big_endian);
      images.resize(multiple_above(images.size(), level_step));
      file.insert(file.end(), images.begin(), images.end());
    }
    return file;
  }

  [[nodiscard]] Bytes ktx2(std::uint32_t vk_format, std::uint32_t scheme) const {
    Bytes file = ktx2_file(shape, vk_format, scheme);
    for (std::uint32_t level = 0; level < shape.levels; ++level) {
      Bytes plain;
      for (std::uint32_t image = 0; image < shape.layers * shape.faces; ++image)
        append(plain, level, image);
      const Bytes stored = packed(plain, scheme);
      poke(file, 80 + 24 * level, file.size());
      poke(file, 88 + 24 * level, stored.size());
      poke(file, 96 + 24 * level, plain.size());
      file.insert(file.end(), stored.begin(), stored.end());
    }
    return file;
  }

  /// Requires every surface of the file to be right. Returns the warnings.
  std::string reads_back(const Bytes& file) const {  // NOLINT(modernize-use-nodiscard)
    INFO(fmt::format("{}x{}x{}, {} levels, {} layers, {} faces, '{}'", shape.width, shape.height,
                     shape.depth, shape.levels, shape.layers, shape.faces, order));
    Texture texture = parse_texture(file);
    texture.unpack();
    REQUIRE(std::array{texture.level_count(), texture.layers, texture.faces} ==
            std::array{shape.levels, shape.layers, shape.faces});
    for (std::uint32_t level = 0; level < shape.levels; ++level) {
      for (std::uint32_t number = 0; number < shape.layers * shape.faces * shape.slices(level);
           ++number) {
        const std::uint32_t image = number / shape.slices(level);
        const SurfaceId id{level, image / shape.faces, image % shape.faces,
                           number % shape.slices(level)};
        const ByteView blocks = texture.blocks(id);
        REQUIRE(first_difference({blocks.begin(), blocks.end()}, slice(id, false)) == "none");
      }
    }
    return fmt::format("{}", fmt::join(texture.warnings, "\n"));
  }
};

Shape random_shape(Random& random, unsigned longest_side) {
  Shape shape{1 + random.below(longest_side), 1 + random.below(longest_side)};
  if (random.chance(25)) {
    shape.depth = 2 + random.below(3);
  } else {
    shape.layers = 1 + random.below(2) * random.below(4);
    shape.faces = random.chance(30) ? 6 : 1;
  }
  const std::uint32_t full = Extent{shape.width, shape.height, shape.depth}.full_chain();
  shape.levels = random.chance(50) ? full : 1 + random.below(full);
  return shape;
}

constexpr std::uint32_t kGlByte = 0x1401, kGlRgb = 0x1907, kGlRgba = 0x1908, kGlBgr = 0x80E0,
                        kGlBgra = 0x80E1, kGlRgb8 = 0x8051, kGlRgba8 = 0x8058;

TEST_CASE("levels that were rounded up before they were halved are cropped") {
  PaddingWriter writer{{36, 36, 1, 6}, 4, 4, "", true};
  REQUIRE(writer.dds("DXT1").size() == 128 + 8 * (81 + 25 + 9 + 4 + 1 + 1));
  CHECK_THAT(writer.reads_back(writer.dds("DXT1")), has("rounded each level up"));
  CHECK_THAT(writer.reads_back(writer.ktx1({0, 0, 0x83F1})), has("rounded each level up"));
  Bytes spare = writer.dds("DXT1");
  spare.push_back(0);
  CHECK_THAT(parse_texture(spare).warnings.at(0), has("small levels are in doubt"));
  writer.shape.faces = 6;
  Bytes counts_faces = writer.dds("DX10", 71);
  poke(counts_faces, 140, 6);
  CHECK_THAT(writer.reads_back(counts_faces), has("counts faces"));

  Random random(1);
  for (int trial = 0; trial < 150; ++trial) {
    const unsigned footprint = random.below(kFootprints);
    const FormatInfo& format = info(astc_format(Format::astc_4x4, footprint));
    writer = {random_shape(random, 100), format.width, format.height, "", random.chance(75)};
    writer.shape.block_bytes = 16;
    const std::string warnings = writer.reads_back(writer.dds("DX10", 134 + 4 * footprint));
    CHECK(writer.reads_back(writer.ktx1({0, 0, 0x93B0 + footprint})) == warnings);
    CHECK(writer.reads_back(writer.ktx2(157 + 2 * footprint,
                                        std::array{0U, 2U, 3U}[random.below(3)])) == warnings);
    CHECK((writer.rounds_chain || warnings.empty()));
  }
}

TEST_CASE("a DDS pitch counts if the file's size confirms it") {
  Random random(2);
  for (int trial = 0; trial < 150; ++trial) {
    PaddingWriter writer{random_shape(random, 20), 1, 1, "bgra"};
    const std::size_t step = std::size_t{8} << random.below(6);
    writer.pitch = [step](std::size_t row, std::uint32_t) { return multiple_above(row, step); };
    // A first level that needs no padding says nothing about the others.
    if (4 * writer.shape.width % step == 0) writer.shape.levels = 1;
    CHECK(writer.reads_back(writer.dds("DX10", 87)).empty());
  }
  PaddingWriter writer{{7, 5, 1, 3}, 1, 1, "rgb"};
  for (const std::uint32_t halvings : {0U, 1U}) {
    writer.pitch = [halvings](std::size_t, std::uint32_t level) { return 52U >> halvings * level; };
    CHECK(writer.reads_back(writer.dds()).empty());
  }
  writer.pitch = [](std::size_t row, std::uint32_t) { return multiple_above(row, 4); };
  Bytes unstated = writer.dds();
  poke(unstated, 20, 0);
  CHECK_THAT(writer.reads_back(unstated), has("multiples of 4"));

  writer = {{13, 9}, 4, 4, "", false, [](std::size_t, std::uint32_t) { return 256; }};
  Bytes blocks = writer.dds("DXT1");
  poke(blocks, 20, 256);
  CHECK(writer.reads_back(blocks).empty());
  blocks.resize(128 + 2 * 256 + 4 * 8);
  CHECK(writer.reads_back(blocks).empty());
  blocks.push_back(0);
  CHECK_THAT(parse_texture(blocks).warnings.at(0), has("pitch of 256"));

  writer = {{7, 5}, 1, 1, "rgba"};
  Bytes wrong_pitch = writer.dds();
  poke(wrong_pitch, 20, 64);
  CHECK(writer.reads_back(wrong_pitch).empty());
  wrong_pitch.resize(128 + 64 * 5 + 1);
  CHECK_THAT(writer.reads_back(wrong_pitch), has("pitch of 64"));

  // Two rows of blocks and as many spare bytes would also fit the linear size taken for a pitch.
  writer = {{8, 8}, 4, 4};
  Bytes linear_size = writer.dds("DXT1");
  poke(linear_size, 20, 32);
  linear_size.resize(128 + 64);
  CHECK(writer.reads_back(linear_size).empty());
}

TEST_CASE("DDS texels of three or four bytes open as RGBA8 in any order") {
  Bytes known = PaddingWriter{{1, 1}, 1, 1, "bgr"}.dds();
  poke_text(known, 128, "\x01\x02\x03");
  CHECK(decoded(parse_texture(known)) == Bytes{3, 2, 1, 255});
  CHECK(parse_texture(known).stored_as == "R8G8B8");

  Random random(3);
  for (std::string order : {"bgr", "abgr", "bgrx"}) {
    do {
      PaddingWriter writer{random_shape(random, 9), 1, 1, order};
      writer.shape.layers = 1;
      CHECK(writer.reads_back(writer.dds()).empty());
    } while (std::ranges::next_permutation(order).found);
  }
  const PaddingWriter opaque{{5, 3, 1, 2, 2}, 1, 1, "bgrx"};
  for (const std::uint32_t dxgi : {88U, 92U, 93U}) opaque.reads_back(opaque.dds("DX10", dxgi));
  const PaddingWriter three{{5, 3, 1, 2}, 1, 1, "bgr"};
  three.reads_back(three.dds("\x14"));
  three.reads_back(three.dds("GLI1", 31));

  const PaddingWriter alpha{{5, 3}, 1, 1, "rgba"};
  Bytes file = alpha.dds();
  poke(file, 80, 0x40);
  CHECK_THAT(alpha.reads_back(file), has("alpha flag"));
  for (const auto& [field, value] : {std::pair{92U, 0x3FFU},
                                     {92U, 0xFF00U},
                                     {96U, 0U},
                                     {104U, 0xC0000000U},
                                     {88U, 16U},
                                     {80U, 0x80000U}}) {
    Bytes other = alpha.dds();
    poke(other, field, value);
    CHECK_THROWS_AS(parse_texture(other), NotBcn);
  }
}

TEST_CASE("three-byte texels open from KTX with any writer's padding, and from KTX2") {
  Random random(4);
  for (int trial = 0; trial < 150; ++trial) {
    const bool blue_first = random.chance(50);
    PaddingWriter writer{random_shape(random, 11), 1, 1, blue_first ? "bgr" : "rgb"};
    const std::array gl{kGlByte, blue_first ? kGlBgr : kGlRgb, kGlRgb8};
    CHECK(
        writer
            .reads_back(writer.ktx2(blue_first ? 30 : 23, std::array{0U, 2U, 3U}[random.below(3)]))
            .empty());
    for (const std::size_t level_step : {1U, 4U})
      CHECK(writer.reads_back(writer.ktx1(gl, 1, level_step)).empty());
    // With fewer rows, padding an image can give the same size as padding its rows.
    if (writer.shape.height >= 4) CHECK(writer.reads_back(writer.ktx1(gl)).empty());
    writer.pitch = [](std::size_t row, std::uint32_t) { return multiple_above(row, 4); };
    Bytes file = writer.ktx1(gl, 4, 4, random.chance(50));
    CHECK(writer.reads_back(file).empty());
  }
  PaddingWriter writer{{7, 5}, 1, 1, "rgb"};
  CHECK(parse_texture(writer.ktx2(29, 0)).srgb);
  CHECK(parse_texture(writer.ktx1({kGlByte, kGlRgb, 0x8C41})).srgb);
  writer.pitch = [](std::size_t, std::uint32_t) { return 24; };
  Bytes cut = writer.ktx1({kGlByte, kGlRgb, kGlRgb8});
  cut.pop_back();
  CHECK_THROWS_WITH(parse_texture(cut), has("120 bytes, but 119"));
}

TEST_CASE("a KTX header may leave glType and glFormat open, or pack a texel in a word") {
  using Gl = std::array<std::uint32_t, 3>;
  for (const auto& [order, gl] : {std::pair{"rgba", Gl{0, 0, kGlRgba8}},
                                  {"rgba", {0, kGlRgba, kGlRgba8}},
                                  {"bgra", {0, 0, kGlBgra}},
                                  {"bgra", {0, kGlBgra, kGlRgba8}},
                                  {"rgb", {0, 0, kGlRgb8}},
                                  {"rgb", {kGlByte, kGlRgb, kGlRgba8}},
                                  {"rgbx", {kGlByte, kGlRgba, kGlRgb8}},
                                  {"bgra", {0x8367, kGlBgra, kGlRgba8}},
                                  {"abgr", {0x8035, kGlRgba, kGlRgba8}}}) {
    const PaddingWriter writer{{5, 6, 1, 3}, 1, 1, order};
    writer.reads_back(writer.ktx1(gl));
  }
  const PaddingWriter writer{{5, 6}, 1, 1, "abgr"};
  writer.reads_back(writer.ktx1({0x8367, kGlRgba, kGlRgba8}, 4, 4, true));
  CHECK_THROWS_WITH(parse_texture(writer.ktx1({0x1403, kGlRgba, kGlRgba8})), has("glType 0x1403"));
}

TEST_CASE("other writers' FourCCs name ASTC and ETC2 and BCn") {
  const auto opened = [](std::string_view four_cc, std::uint32_t number = 0) {
    return parse_texture(dds_file({.block_bytes = 16}, four_cc, number));
  };
  for (const auto& [four_cc, name] : {std::pair{"AS44", "astc_4x4"},
                                      {"AS65", "astc_6x5"},
                                      {"AS88", "astc_8x8"},
                                      {"ASA5", "astc_10x5"},
                                      {"AS:6", "astc_10x6"},
                                      {"ASCA", "astc_12x10"},
                                      {"AS<<", "astc_12x12"},
                                      {"ETCA", "etc2_rgba"},
                                      {"ETCP", "etc2_rgba1"},
                                      {"ET2 ", "etc2_rgb"},
                                      {"EAR ", "eac_r"},
                                      {"EARG", "eac_rg"},
                                      {"BC3 ", "bc3"},
                                      {"BC7x", "bc7"}}) {
    CHECK(info(opened(four_cc).format).name == name);
  }
  CHECK(opened("ETCT").srgb);
  CHECK_FALSE(opened("ETCA").srgb);
  CHECK(opened("GLI1", 94).format == Format::eac_rs);
  CHECK_THROWS_WITH(opened("AS45"), has("'AS45'"));
  CHECK_THROWS_WITH(opened("ASTC"), has("block size"));
}

TEST_CASE("a header whose size overflows 64 bits is refused") {
  Bytes file = ktx1_file({}, kGlRgba8);
  for (const std::size_t side : {36U, 40U, 44U}) poke(file, side, kMaxSide);
  poke(file, 48, kMaxLayers);
  poke(file, 76, 0);
  CHECK_THROWS_WITH(parse_texture(file), has("more than a file can hold"));
}

}  // namespace
}  // namespace texdec::test
