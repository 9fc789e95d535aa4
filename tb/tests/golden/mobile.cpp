// ETC2, EAC and ASTC: known answers, other decoders run live, their files, and the model.
#define ASTCENC_DYNAMIC_LIBRARY
#include <astcenc.h>
#include <texdec.h>

#include "golden/analysis/explain.hpp"
#include "golden/analysis/mobile_blocks.hpp"
#include "golden/container/open.hpp"
#include "rtl_model/cores/model.hpp"
#include "tb/bench/testbench.hpp"
#include "tb/tests/support/file_builders.hpp"
#include "tb/tests/support/sandbox.hpp"
#include "tb/tests/support/surfaces.hpp"

namespace texdec::test {
namespace {

TEST_CASE("the blocks that other mobile decoders got wrong decode right") {
  for (const auto& [name, hex, wanted] : std::vector<std::array<const char*, 3>>{
           {"astc_4x4", "fcfdffffffffffff0081ff80ff00ffff", "129 128 0 255"},
           {"astc_4x4", "fc3596057f2750db65083562d90bbd50", "255 0 255 255"},
           {"astc_4x4_hdr", "fc3596057f2750db65083562d90bbd50", "ffff ffff ffff ffff"},
           {"astc_4x4_hdr", "fcffffffffffffff00c0003c0000003c", "c000 3c00 0000 3c00"},
           {"astc_4x4", "fcffffffffffffff00c0003c0000003c", "255 0 255 255"},
           {"astc_4x4_srgb", "de0bb0ce47d696c189d03edcb38707ec", "55 55 55 83"},
           {"astc_4x4", "de0bb0ce47d696c189d03edcb38707ec", "54 54 54 82"},
           {"etc2_rgba1", "80808000ffff0000", "0 0 0 0"},
           {"eac_r", "8000ffffffffffff", "33360 0 0 65535"},
           {"eac_rs", "8000ffffffffffff", "-32095 0 0 32767"}}) {
    const Format format = parse_format(name).format;
    CHECK(texel_text(format, decode_block(format, Profile::nvidia,
                                          parse_block_hex(hex, format))[0]) == wanted);
  }
}

/// `draw` gives each of columns x rows blocks.
Texture drawn_texture(Format format, unsigned columns, unsigned rows,
                      Block (*draw)(Format, Random&)) {
  Texture texture =
      random_texture(format, {columns * info(format).width, rows * info(format).height});
  Random random(code(format));
  for (std::size_t at = 0; at < texture.bytes.size(); at += info(format).block_bytes)
    std::memcpy(&texture.bytes[at], draw(format, random).data(), info(format).block_bytes);
  return texture;
}

void compare_with_mesa(const Texture& texture, const Bytes& file) {
  INFO(info(texture.format).name);
  const Sandbox box;
  box.write("texture", file);
  box.expect(0, Words{"env", "ASAN_OPTIONS=detect_leaks=0", "GALLIUM_DRIVER=softpipe",
                      built("bin/texdec_mesa_decode"), "texture", "mesa.raw"} +
                    (info(texture.format).is_srgb_astc() ? Words{"astc_srgb"} : Words{}));
  CHECK(first_difference(decoded(texture), box.bytes("mesa.raw")) == "none");
}

TEST_CASE("ETC2 and EAC equal Mesa's softpipe on a million blocks", "[flow]") {
  for (const unsigned type : {1, 3, 4, 5, 6, 7, 8}) {
    const Texture texture = drawn_texture(parse_texture(pkm_file(type, {4, 4}, Bytes(16))).format,
                                          512, 280, legal_mobile_block);
    compare_with_mesa(texture, pkm_file(type, texture.extent, texture.bytes));
  }
}

TEST_CASE("LDR ASTC equals Mesa's softpipe on a million legal blocks", "[flow]") {
  for (const Format format : tb::formats_in(model::kAstc)) {
    // Each footprint gets about as many texels.
    const unsigned rows = 6300 / (info(format).width * info(format).height);
    const Texture texture = drawn_texture(format, 256, rows + 10, legal_mobile_block);
    compare_with_mesa(
        texture, astc_file(info(format).width, info(format).height, texture.extent, texture.bytes));
  }
}

Bytes decoded_by_astcenc(const Texture& texture) {
  const FormatInfo& format = info(texture.format);
  astcenc_config config;
  astcenc_context* context = nullptr;
  REQUIRE(astcenc_config_init(format.is_srgb_astc() ? ASTCENC_PRF_LDR_SRGB : ASTCENC_PRF_HDR,
                              format.width, format.height, 1, ASTCENC_PRE_FASTEST,
                              ASTCENC_FLG_DECOMPRESS_ONLY, &config) == ASTCENC_SUCCESS);
  REQUIRE(astcenc_context_alloc(&config, 1, &context) == ASTCENC_SUCCESS);
  Bytes texels(format.texel_bytes() * texture.extent.width * texture.extent.height);
  void* slice = texels.data();
  astcenc_image image{texture.extent.width, texture.extent.height, 1,
                      format.is_srgb_astc() ? ASTCENC_TYPE_U8 : ASTCENC_TYPE_F16, &slice};
  const astcenc_swizzle order{ASTCENC_SWZ_R, ASTCENC_SWZ_G, ASTCENC_SWZ_B, ASTCENC_SWZ_A};
  CHECK(astcenc_decompress_image(context, texture.bytes.data(), texture.bytes.size(), &image,
                                 &order, 0) == ASTCENC_SUCCESS);
  astcenc_context_free(context);
  return texels;
}

TEST_CASE("HDR ASTC equals astcenc on a million legal blocks", "[flow]") {
  for (unsigned footprint = 0; footprint < kFootprints; ++footprint) {
    const FormatInfo& format = info(astc_format(Format::astc_4x4_hdr, footprint));
    INFO(format.name);
    const Texture texture = drawn_texture(
        format.format, 512, 6300 / (format.width * format.height) + 10, legal_mobile_block);
    CHECK(first_difference(decoded(texture), decoded_by_astcenc(texture)) == "none");
  }
}

TEST_CASE("astcenc finds the same ASTC blocks illegal") {
  for (unsigned footprint = 0; footprint < kFootprints; ++footprint) {
    const Texture texture = drawn_texture(
        astc_format(Format::astc_4x4_hdr, footprint), 64, 64, [](Format format, Random& random) {
          return random.chance(50) ? block_of(random.bits()) : random_mobile_block(format, random);
        });
    const Bytes ours = decoded(texture);
    const Bytes theirs = decoded_by_astcenc(texture);
    const auto is_error = [](const Bytes& texels, std::size_t at) {
      return (load_texel(8, &texels[at])[0] & 0x7FFF) > 0x7C00;
    };
    std::size_t illegal = 0;
    std::size_t differing = 0;
    for (std::size_t at = 0; at < ours.size(); at += 8) {
      illegal += is_error(ours, at) ? 1 : 0;
      differing += is_error(ours, at) != is_error(theirs, at) ? 1 : 0;
    }
    CHECK(illegal > ours.size() / 8 / 3);
    CHECK(differing == 0);
  }
}

TEST_CASE("each container names the mobile formats, and damaged bare files are refused") {
  const Shape shape{.width = 4, .height = 4, .block_bytes = 16};
  const auto name_of = [](const Bytes& file) {
    return std::string(info(parse_texture(file).format).name);
  };
  CHECK(name_of(dds_file(shape, "DX10", 187)) == "astc_12x12_srgb");
  CHECK(name_of(dds_file(shape, "ET2A")) == "etc2_rgba");
  CHECK(name_of(ktx1_file(shape, 0x93B5)) == "astc_8x5");
  CHECK(name_of(ktx2_file(shape, 1000066009)) == "astc_10x6_hdr");
  CHECK(name_of(ktx2_file(shape, 156)) == "eac_rgs");
  CHECK(name_of(pkm_file(0, {3, 3}, Bytes(8))) == "etc2_rgb");
  CHECK(parse_texture(astc_file(6, 5, {7, 5, 3}, Bytes(96))).blocks({.slice = 2}).size() == 32);

  Bytes solid = astc_file(4, 4, {4, 4}, Bytes(16));
  solid[6] = 4;
  CHECK_THROWS_WITH(parse_texture(solid), has("3D blocks of 4x4x4"));
  CHECK_THROWS_WITH(parse_texture(astc_file(7, 7, {4, 4}, Bytes(16))), has("no blocks of 7x7x1"));
  CHECK_THROWS_WITH(parse_texture(astc_file(6, 6, {7, 6}, Bytes(31))), has("needs 32 bytes"));
  CHECK_THROWS_WITH(parse_texture(astc_file(6, 6, {0, 6}, Bytes(16))), has("empty"));
  CHECK_THROWS_WITH(parse_texture(pkm_file(12, {4, 4}, Bytes(16))), has("PKM type 12"));
  Bytes padded = pkm_file(1, {4, 4}, Bytes(16));
  padded[9] = 8;
  CHECK_THROWS_WITH(parse_texture(padded), has("padded size of 8x4"));
}

TEST_CASE("the C API decodes a whole ASTC block") {
  Random random(1);
  const int number = TEXDEC_ASTC_4X4_HDR + 8;
  const Block block = legal_mobile_block(static_cast<Format>(number), random);
  REQUIRE(texdec_block_width(number) * texdec_block_height(number) == 50);
  std::array<Texel, 50> texels{};
  REQUIRE(texdec_decode_block(number, TEXDEC_D3D9, block.data(), texels.data()) == TEXDEC_OK);
  CHECK(texels[49] == decode_block(static_cast<Format>(number), Profile::d3d9, block, 6)[1]);
  CHECK(texdec_block_width(TEXDEC_ASTC_4X4 + 14) == 0);
}

TEST_CASE("the model decodes the mobile families beside any other and flags the rest") {
  using namespace model;
  for (const Config& config :
       {Config{CoreKind::texel, 1, kAstc}, Config{CoreKind::texel, 1, kS3tc | kAstc},
        Config{CoreKind::texel, 1, kEtc | kAstc | kAstcHdr}, Config{CoreKind::block, 1, kEtc},
        Config{CoreKind::block, 16, kAllFormats | kEtc}}) {
    INFO(config.flags());
    tb::Coverage coverage(config);
    const tb::RunResult result =
        run_testbench(config, *make_model(config), nullptr,
                      tb::random_stimulus(kAllFormats | kMobileFormats, 2000, 1), {}, coverage);
    CHECK(result.blocks == 2000);
    CHECK(result.mismatches == 0);
  }
}

}  // namespace
}  // namespace texdec::test
