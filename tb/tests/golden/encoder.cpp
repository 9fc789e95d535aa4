#include "golden/encode/encoder.hpp"

#include <squish.h>

#include "golden/container/open.hpp"
#include "golden/image/image_writer.hpp"
#include "golden/image/png.hpp"
#include "tb/tests/support/sandbox.hpp"
#include "tb/tests/support/surfaces.hpp"

namespace texdec::test {
namespace {

Picture sunset() { return read_png(sample("sunset.png")); }

Bytes bytes_of(const Picture& picture) {
  Bytes bytes;
  for (const Texel& texel : picture.texels) {
    for (const std::uint16_t channel : texel)
      bytes.push_back(static_cast<std::uint8_t>(to_byte(channel)));
  }
  return bytes;
}

Picture flat_picture(Texel bytes, std::uint32_t side = 4) {
  for (std::uint16_t& channel : bytes) channel *= 257;
  return {side, side, std::vector<Texel>(std::size_t{side} * side, bytes), 8};
}

TEST_CASE("the encoder is at least as good as libsquish's cluster fit") {
  const Picture picture = sunset();
  const Texture ours =
      encode_texture(picture, {.format = Format::bc3, .profile = Profile::truncate});
  Texture theirs = ours;
  squish::CompressImage(bytes_of(picture).data(), static_cast<int>(picture.width),
                        static_cast<int>(picture.height), theirs.bytes.data(),
                        squish::kDxt5 | squish::kColourClusterFit);
  CHECK(measure_psnr(picture, ours, Profile::truncate).colour >
        measure_psnr(picture, theirs, Profile::truncate).colour);
  CHECK(measure_psnr(picture, ours, Profile::truncate).alpha >
        measure_psnr(picture, theirs, Profile::truncate).alpha);
}

TEST_CASE("the encoder's result does not depend on the number of threads") {
  const Texture alone =
      encode_texture(sunset(), {.format = Format::bc3, .mips = true, .threads = 1});
  CHECK(alone.level_count() == 9);
  CHECK(first_difference(
            alone.bytes,
            encode_texture(sunset(), {.format = Format::bc3, .mips = true, .threads = 7}).bytes) ==
        "none");
}

TEST_CASE("the encoder minimises the error of the profile that it is given") {
  const Picture picture = sunset();
  for (const Format format : {Format::bc3, Format::bc5}) {
    const Texture for_default = encode_texture(picture, {.format = format});
    for (const Profile profile : {Profile::truncate, Profile::nvidia, Profile::amd}) {
      CHECK(measure_psnr(picture, encode_texture(picture, {.format = format, .profile = profile}),
                         profile)
                .colour > measure_psnr(picture, for_default, profile).colour);
    }
  }
}

TEST_CASE("the alpha threshold decides which BC1 texels are transparent") {
  const Picture picture = sunset();
  for (const int threshold : {0, 1, 200}) {
    const Bytes texels = decoded(encode_texture(picture, {.alpha_threshold = threshold}));
    std::size_t wrong = 0;
    for (std::size_t i = 0; i < picture.texels.size(); ++i)
      wrong += (texels[4 * i + 3] == 0) != (to_byte(picture.texels[i][3]) < threshold) ? 1 : 0;
    CHECK(wrong == 0);
  }
}

TEST_CASE("blocks decode alike under BC1's rule and the other formats'") {
  for (const Format format : {Format::bc2, Format::bc3, Format::bc1_rgb}) {
    const Texture texture = encode_texture(sunset(), {.format = format});
    const std::size_t size = info(format).block_bytes;
    int differing = 0;
    for (std::size_t at = 0; at < texture.bytes.size(); at += size) {
      const ByteView block = ByteView(texture.bytes).subspan(at, size);
      Texels own = decode_block(format, Profile::d3d9, block_of(block));
      for (Texel& texel : own) texel[3] = 255;
      differing += own != decode_block(Format::bc1, Profile::d3d9, block_of(block.last(8))) ? 1 : 0;
    }
    CHECK(differing == 0);
  }
}

TEST_CASE("explicit alpha is rounded or cut or dithered") {
  const auto mean_alpha = [](ExplicitAlpha method) {
    const Bytes texels = decoded(encode_texture(flat_picture({0, 0, 0, 29}, 16),
                                                {.format = Format::bc2, .explicit_alpha = method}));
    int sum = 0;
    for (std::size_t at = 3; at < texels.size(); at += 4) sum += texels[at];
    return (sum + 128) / 256;
  };
  CHECK(mean_alpha(ExplicitAlpha::round) == 34);
  CHECK(mean_alpha(ExplicitAlpha::top_bits) == 17);
  CHECK(mean_alpha(ExplicitAlpha::dither) == 29);
}

TEST_CASE("a block takes the alpha ramp that suits it") {
  for (const auto& alphas : {std::array{0, 255, 100, 110, 120, 130, 140, 150},
                             {100, 110, 120, 130, 140, 150, 160, 170}}) {
    Picture picture = flat_picture({});
    for (std::size_t i = 0; i < 16; ++i)
      picture.texels[i][3] = static_cast<std::uint16_t>(257 * alphas[i % 8]);
    CHECK(decoded(encode_texture(picture, {.format = Format::bc3})) == bytes_of(picture));
  }
}

TEST_CASE("sRGB colour is premultiplied and made straight again in linear light") {
  const Texture texture =
      encode_texture(flat_picture({255, 255, 255, 128}),
                     {.format = Format::bc3, .premultiply = true, .srgb = true});
  CHECK(std::abs(decoded(texture)[1] - 188) <= 1);
  CHECK(unpremultiply(188, 128, true) == 255);
  CHECK(unpremultiply(92, 128, true) == 127);
}

TEST_CASE("alpha weighs the colour of smaller levels only where it is coverage") {
  Picture picture = flat_picture({255, 64, 0, 64});
  for (std::size_t at = 1; at < 16; at += 2) picture.texels[at] = {65535, 192 * 257, 0, 192 * 257};
  const auto green = [&](EncodeOptions options) {
    options.mips = true;
    const Texture texture = encode_texture(picture, options);
    return decode_block(texture.format, Profile::d3d9,
                        block_of(texture.blocks({.level = 1})))[0][1];
  };
  CHECK(green({.format = Format::bc3}) > 155);
  CHECK(green({.format = Format::bc3, .separate_alpha = true}) == 128);
  CHECK(green({.format = Format::bc1_rgb}) == 128);
  CHECK(green({.format = Format::bc1, .alpha_threshold = 0}) == 128);
}

TEST_CASE("a ramp keeps its least and greatest value exactly") {
  Random random(5);
  Picture picture = flat_picture({}, 128);
  for (std::size_t at = 0; at < picture.texels.size(); ++at) {
    const int near_edge = static_cast<int>(random.below(8 + at / 128)) - 4;
    picture.texels[at].fill(static_cast<std::uint16_t>(
        257 * (at % 8 < 4 ? std::max(near_edge, 0) : 255 - std::max(near_edge, 0))));
  }
  for (const Format format : {Format::bc3, Format::bc4}) {
    const Bytes texels = decoded(encode_texture(picture, {.format = format}));
    int missed = 0;
    for (std::size_t at = 0; at < picture.texels.size(); ++at) {
      const Texel texel =
          load_texel(info(format).texel_bytes(), &texels[at * info(format).texel_bytes()]);
      const int wanted = picture.texels[at][0];
      missed += wanted % 65535 == 0 && (format == Format::bc3 ? 257 * texel[3] : texel[0]) != wanted
                    ? 1
                    : 0;
    }
    CHECK(missed == 0);
  }
}

TEST_CASE("every kind of PNG is read") {
  const Sandbox box;
  // Five texels wide: white, with a transparent black one at the right.
  box.expect(0, {"convert", "-size", "5x3", "xc:white", "-alpha", "set", "-fill", "none", "-draw",
                 "color 4,2 point", "seed.png"});
  // A palette, grey with tRNS, colour with tRNS, grey with alpha, 16 bits, interlaced.
  for (const char* options :
       {"png:format=png8", "png:color-type=0", "png:format=png24", "png:color-type=4",
        "png:format=png64", "png:format=png32 -interlace PNG"}) {
    INFO(options);
    box.expect(0, Words{"convert", "seed.png", "-define"} + split(options) + Words{"kind.png"});
    const Picture picture = read_png(box / "kind.png");
    REQUIRE(picture.texels.size() == 15);
    CHECK(picture.at(3, 2) == Texel{65535, 65535, 65535, 65535});
    CHECK(picture.at(4, 2) == Texel{0, 0, 0, 0});
  }
  box.write("cut.png", ByteView(read_file(sample("sunset.png"))).first(3000));
  CHECK_THAT(box.refusal("encode cut.png -o x.dds --format bc1"),
             has("cut.png") && has("cut short"));
}

TEST_CASE("Pillow and ImageMagick open what the encoder writes") {
  const Sandbox box;
  for (const std::string format : {"dxt1", "dxt3", "dxt5"}) {
    CHECK_THAT(box.texdec("encode -o out.dds --mips --format " + format, {sample("sunset.png")}),
               has("PSNR colour"));
    const Bytes expected = decoded(open_texture(box / "out.dds"), Profile::truncate);
    box.expect(
        0,
        {kSystemPython, "-c",
         "from PIL import Image; open('pillow.raw', 'wb').write(Image.open('out.dds').tobytes())"});
    box.expect(0, {"convert", "out.dds", "-depth", "8", "rgba:magick.raw"});
    CHECK(first_difference(box.bytes("pillow.raw"), expected) == "none");
    CHECK(first_difference(box.bytes("magick.raw"), expected) == "none");
  }
}

TEST_CASE("DXT2 and DXT4 are written premultiplied under their own names") {
  const Sandbox box;
  box.expect(0, {"convert", "-size", "4x4", "xc:#FFFFFF55", "png32:in.png"});
  for (const std::string name : {"DXT2", "DXT4"}) {
    for (const std::string file : {"out.dds", "out.ktx2"}) {
      box.texdec("encode in.png --format " + name, {"-o", file});
      CHECK(open_texture(box / file).premultiplied);
      CHECK(decoded(open_texture(box / file)) == bytes_of(flat_picture({85, 85, 85, 85})));
    }
    CHECK(box.text("out.dds").substr(84, 4) == name);
  }
  CHECK_THAT(box.refusal("encode in.png -o x.dds --format bc7"), has("not encoded"));
}

}  // namespace
}  // namespace texdec::test
