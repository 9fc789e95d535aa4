#include <texdec.h>

#include <future>

#include "tb/tests/support/file_builders.hpp"
#include "tb/tests/support/sandbox.hpp"
#include "tb/tests/support/surfaces.hpp"

namespace texdec::test {
namespace {

bool library_agrees_on_everything() {
  for (const FormatInfo& format : kFormats) {
    for (const Profile profile : kProfiles) {
      const Texture texture = random_texture(format.format, {4, 4});
      const auto number = static_cast<int>(format.format);
      Bytes image(16 * texdec_texel_bytes(number));
      Bytes block = image;
      texdec_decode_image(number, static_cast<int>(profile), texture.bytes.data(),
                          texdec_block_bytes(number), 4, 4, image.data(), image.size() / 4);
      texdec_decode_block(number, static_cast<int>(profile), texture.bytes.data(), block.data());
      if (image != decoded(texture, profile) || block != image) return false;
    }
  }
  return true;
}

TEST_CASE("the C API decodes every format and profile from several threads at once") {
  std::array<std::future<bool>, 4> threads;
  for (auto& thread : threads)
    thread = std::async(std::launch::async, library_agrees_on_everything);
  for (auto& thread : threads) CHECK(thread.get());
}

TEST_CASE("the C API refuses bad arguments and says why") {
  Bytes blocks(32);
  Bytes texels(256, 7);
  CHECK(texdec_decode_image(12, 0, blocks.data(), 32, 8, 8, texels.data(), 32) ==
        TEXDEC_BAD_ARGUMENT);
  CHECK_THAT(texdec_last_error(), has("12"));
  CHECK(std::async(std::launch::async, [] { return std::string(texdec_last_error()); })
            .get()
            .empty());
  CHECK(texdec_decode_image(0, 6, blocks.data(), 32, 8, 8, texels.data(), 32) ==
        TEXDEC_BAD_ARGUMENT);
  CHECK(texdec_decode_image(0, 0, nullptr, 32, 8, 8, texels.data(), 32) == TEXDEC_BAD_ARGUMENT);
  CHECK(texdec_decode_image(0, 0, blocks.data(), 31, 8, 8, texels.data(), 32) ==
        TEXDEC_BAD_ARGUMENT);
  CHECK(texdec_decode_image(0, 0, blocks.data(), 32, 8, 8, texels.data(), 31) ==
        TEXDEC_BAD_ARGUMENT);
  CHECK(texdec_decode_image(0, 0, blocks.data(), 32, UINT32_MAX, UINT32_MAX, texels.data(),
                            SIZE_MAX) == TEXDEC_BAD_ARGUMENT);
  CHECK(texdec_encode_image(TEXDEC_BC7, 0, texels.data(), 16, 4, 4, blocks.data(), 32) ==
        TEXDEC_BAD_ARGUMENT);
  CHECK(texels == Bytes(256, 7));
  CHECK(std::string(texdec_error_text(TEXDEC_BAD_FILE)) != texdec_error_text(99));
}

TEST_CASE("the C API encodes what a format can hold exactly") {
  for (const FormatInfo& format : kFormats) {
    if (format.is_bptc()) continue;
    INFO(format.name);
    // With index 0 everywhere, each block is one of its own endpoints.
    Texture texture = random_texture(format.format, {12, 8});
    for (std::size_t at = 0; at < texture.bytes.size(); ++at) {
      if (at % 8 >= 2) texture.bytes[at] = 0;
    }
    const Bytes texels = decoded(texture);
    std::ranges::fill(texture.bytes, 0);
    REQUIRE(texdec_encode_image(static_cast<int>(format.format), 0, texels.data(),
                                texels.size() / 8, 12, 8, texture.bytes.data(),
                                texture.bytes.size()) == TEXDEC_OK);
    CHECK(first_difference(decoded(texture), texels) == "none");
  }
}

TEST_CASE("the C API opens files") {
  const Sandbox box;
  box.write("cube.ktx2", ktx2_file({.levels = 2, .faces = 6}, 133, 2));
  box.write("pvrtc.ktx2", ktx2_file({}, 1000054001));
  texdec_texture* texture = nullptr;
  CHECK(texdec_open((box / "none.dds").c_str(), &texture) == TEXDEC_BAD_FILE);
  CHECK_THAT(texdec_last_error(), has("none.dds"));
  CHECK(texdec_open((box / "pvrtc.ktx2").c_str(), &texture) == TEXDEC_NOT_BCN);
  REQUIRE(texdec_open((box / "cube.ktx2").c_str(), &texture) == TEXDEC_OK);
  texdec_info facts{};
  texdec_surface surface{};
  CHECK(texdec_get_info(texture, &facts) == TEXDEC_OK);
  CHECK(facts.faces == 6);
  CHECK(texdec_get_surface(texture, 2, 0, 0, 0, &surface) == TEXDEC_BAD_ARGUMENT);
  REQUIRE(texdec_get_surface(texture, 1, 0, 4, 0, &surface) == TEXDEC_OK);
  CHECK(surface.size == 8);
  CHECK(*static_cast<const std::uint8_t*>(surface.blocks) == tag_of({1, 0, 4}));
  CHECK(texdec_get_warning(texture, 0) == nullptr);
  texdec_close(texture);
}

TEST_CASE("the C API clamps limits of the level of detail that Q8.8 cannot hold") {
  // The 2x1 level is black, and the 1x1 level white.
  const Bytes levels{0, 0, 0, 0, 0, 0, 0, 0, 255, 255, 255, 255};
  const auto red = [&](std::int32_t min_lod, std::int32_t max_lod, std::int32_t lod) {
    const texdec_sampling sampling{TEXDEC_RGBA8,      0, 2, 1,       2,       0, 0, 1, 1,
                                   TEXDEC_MIP_LINEAR, 1, 0, min_lod, max_lod, {}};
    const std::array<std::int32_t, 3> point{0, 0, lod};
    std::array<std::uint16_t, 4> colour{};
    REQUIRE(texdec_sample(&sampling, TEXDEC_D3D9, levels.data(), levels.size(), point.data(), 0,
                          colour.data()) == TEXDEC_OK);
    return colour[0];
  };
  CHECK(red(-1000 * 256, 1000 * 256, 0) == 0);
  CHECK(red(INT32_MIN, INT32_MAX, 256) == 65535);
  CHECK(red(1000 * 256, 1000 * 256, 0) == 65535);
}

TEST_CASE("libtexdec exports only its C functions and needs no simulator", "[flow]") {
  const Sandbox box;
  const std::string library = built("lib/libtexdec.so");
  for (const std::string& line :
       split(box.expect(0, {"nm", "-D", "--defined-only", library}), '\n'))
    CHECK_THAT(line, has(" texdec_") || has(" A "));
  CHECK_THAT(box.expect(0, {"ldd", library}), !has("systemc") && !has("png"));
}

}  // namespace
}  // namespace texdec::test
