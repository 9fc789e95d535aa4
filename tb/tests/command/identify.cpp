#include "golden/analysis/sweep.hpp"
#include "golden/container/dds.hpp"
#include "golden/container/open.hpp"
#include "tb/tests/support/mesa.hpp"

namespace texdec::test {
namespace {

TEST_CASE("identify finds each profile from a probe") {
  const Sandbox box;
  box.texdec("probe --format bc1 -o probe.dds");
  for (const Profile profile : kProfiles) {
    const std::string name(arithmetic(profile).name);
    box.texdec("decode probe.dds -o theirs.png --profile " + name);
    CHECK(split(box.texdec("identify probe.dds theirs.png"), '\n')[0] == name + " matches exactly");
  }
}

TEST_CASE("identify finds truncate for Pillow and no profile for llvmpipe") {
  const Sandbox box;
  box.texdec("probe --format bc3 -o probe.dds");
  box.expect(0, {kSystemPython, "-c",
                 "from PIL import Image; Image.open('probe.dds').save('pillow.png')"});
  CHECK(split(box.texdec("identify probe.dds pillow.png"), '\n')[0] == "truncate matches exactly");
  decoded_by_mesa(box, open_texture(box / "probe.dds"), "llvmpipe");
  CHECK(split(box.texdec("identify probe.dds mesa.raw", {}, 1), '\n')[0] ==
        "no profile matches exactly");
}

TEST_CASE("identify says when a file cannot tell profiles apart") {
  const Sandbox box;
  box.texdec("probe --format bc4s -o probe.ktx2");
  box.texdec("decode probe.ktx2 -o theirs.png");
  CHECK_THAT(split(box.texdec("identify probe.ktx2 theirs.png"), '\n')[0],
             has("d3d9") && has("khronos") && has("cannot tell them apart") && !has("amd"));
  box.write("short.raw", "1234");
  CHECK_THAT(box.refusal("identify probe.ktx2 short.raw"), has("short.raw") && has("4 bytes"));
}

TEST_CASE("a probe shows a decoder that is wrong only at equal endpoints") {
  const Sandbox box;
  box.texdec("probe --format bc1 -o probe.dds");
  Texture misread = open_texture(box / "probe.dds");
  for (std::size_t at = 128; at < misread.bytes.size(); at += 8) {
    if (std::memcmp(&misread.bytes[at], &misread.bytes[at + 2], 2) == 0)
      std::memset(&misread.bytes[at + 4], 0, 4);
  }
  box.write("theirs.raw", decoded(misread));
  CHECK_THAT(box.texdec("identify probe.dds theirs.raw", {}, 1), has("no profile matches"));
}

TEST_CASE("identify recognises the known faults") {
  const Sandbox box;
  const auto verdict = [&](const Texture& texture, const Bytes& theirs) {
    box.write("in.dds", serialise_dds(texture));
    box.write("theirs.raw", theirs);
    return box.texdec("identify in.dds theirs.raw", {}, 1);
  };
  const Texture bc1 = random_texture(Format::bc1, {64, 64});
  const Bytes correct = decoded(bc1, Profile::amd);
  Bytes opaque = correct;
  Bytes swapped = correct;
  Bytes flipped = correct;
  for (std::size_t at = 0; at < correct.size(); ++at) {
    if (at % 4 == 3) opaque[at] = 255;
    if (at % 2 == 0) swapped[at] = correct[at ^ 2];
    flipped[at] = correct[at ^ std::size_t{63} * 256];
  }
  CHECK_THAT(verdict(bc1, opaque),
             has("lost 1-bit alpha") && has("exactly amd") && !has("flipped"));
  CHECK_THAT(verdict(bc1, swapped), has("swapped channels") && has("BGRA") && !has("lost"));
  CHECK_THAT(verdict(bc1, flipped), has("flipped rows") && !has("swapped"));

  Texture bc2 = random_texture(Format::bc2, {64, 64});
  for (std::size_t at = 0; at < bc2.bytes.size(); ++at)
    bc2.bytes[at] = at % 16 < 8 ? 255 : bc1.bytes[at / 16 * 8 + at % 8];
  CHECK_THAT(verdict(bc2, opaque), has("three colours in BC2 or BC3"));
}

}  // namespace
}  // namespace texdec::test
