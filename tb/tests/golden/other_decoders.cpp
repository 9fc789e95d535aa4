// The golden codec against decoders that others wrote, run live.
#include <squish.h>

#include "golden/analysis/sweep.hpp"
#include "golden/formats/bc6h_modes.hpp"
#include "tb/tests/support/mesa.hpp"

namespace texdec::test {
namespace {

TEST_CASE("truncate equals libsquish on all endpoint pairs") {
  for (const auto& [format, flag] : {std::pair{Format::bc1, squish::kDxt1},
                                     {Format::bc2, squish::kDxt3},
                                     {Format::bc3, squish::kDxt5}}) {
    const Texture sweep = probe_texture(format);
    Bytes theirs(std::size_t{4} * sweep.extent.width * sweep.extent.height);
    squish::DecompressImage(theirs.data(), static_cast<int>(sweep.extent.width),
                            static_cast<int>(sweep.extent.height), sweep.blocks({}).data(), flag);
    CHECK(first_difference(decoded(sweep, Profile::truncate), theirs) == "none");
    CHECK(first_difference(decoded(sweep, Profile::d3d9), theirs) != "none");
  }
}

TEST_CASE("truncate equals Mesa's softpipe on all endpoint pairs") {
  const Sandbox box;
  for (const FormatInfo& format : kFormats) {
    if (format.is_bptc()) continue;
    INFO(format.name);
    Texture sweep = probe_texture(format.format);
    // Mesa blends -128 as it is, where the specifications make it -127.
    for (std::size_t at = 0; format.signed_ramps() && at < sweep.bytes.size(); ++at) {
      if (at % 8 < 2 && sweep.bytes[at] == 0x80) sweep.bytes[at] = 0x81;
    }
    CHECK(first_difference(decoded(sweep, Profile::truncate),
                           decoded_by_mesa(box, sweep, "softpipe")) == "none");
  }
}

/// Random bits would give BC7's last mode to one block in 256.
Texture million_blocks(Format format) {
  Texture texture = random_texture(format, {4096, 4096}, code(format));
  for (std::size_t number = 0; number < texture.extent.blocks(); ++number) {
    std::uint8_t& first = texture.bytes[16 * number];
    if (format == Format::bc7) {
      first = static_cast<std::uint8_t>((first << 1 | 1) << number % 9);
    } else {
      const auto mode = static_cast<unsigned>(number % 18);
      first = static_cast<std::uint8_t>(
          mode < 2 ? (first & ~3U) | mode : (first & ~31U) | (mode - 2) / 2 << 2 | 2 | (mode & 1));
    }
  }
  return texture;
}

void compare_million_blocks(Format format) {
  const Sandbox box;
  const Texture texture = million_blocks(format);
  const Bytes theirs = decoded_by_mesa(box, texture, "softpipe");
  CHECK(first_difference(decoded(texture), theirs) == "none");
  CHECK(first_difference(decoded(texture, Profile::intel, decode_image), theirs) == "none");
}

TEST_CASE("BC7 equals Mesa's softpipe on a million blocks") { compare_million_blocks(Format::bc7); }
TEST_CASE("unsigned BC6H equals Mesa's softpipe on a million blocks") {
  compare_million_blocks(Format::bc6h);
}
TEST_CASE("signed BC6H equals Mesa's softpipe on a million blocks") {
  compare_million_blocks(Format::bc6hs);
}

}  // namespace
}  // namespace texdec::test
