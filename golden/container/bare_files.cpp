#include "golden/container/bare_files.hpp"

#include "golden/container/header_fields.hpp"
#include "golden/container/stored_format.hpp"

namespace texdec::golden {
namespace {

constexpr std::size_t kBareHeaderBytes = 16;

Texture with_its_image(Texture texture, Bytes file) {
  texture.check_shape();
  const std::uint64_t payload = file.size() - kBareHeaderBytes;
  if (payload >= texture.image_bytes(0))
    texture.levels.push_back({kBareHeaderBytes, texture.image_bytes(0)});
  texture.note_missing_levels(1, payload);
  if (payload > texture.image_bytes(0))
    texture.warnings.push_back(fmt::format("{} bytes follow the image, and are ignored",
                                           payload - texture.image_bytes(0)));
  texture.bytes = std::move(file);
  return texture;
}

}  // namespace

Texture parse_astc(Bytes file) {
  const HeaderFields header(file);
  header.require(kBareHeaderBytes);
  if (file[6] > 1)
    refuse_format(fmt::format("ASTC with 3D blocks of {}x{}x{}", file[4], file[5], file[6]));
  Texture texture;
  texture.container = "ASTC";
  for (unsigned footprint = 0; footprint < kFootprints; ++footprint) {
    const FormatInfo& format = info(astc_format(Format::astc_4x4, footprint));
    if (format.width == file[4] && format.height == file[5]) texture.format = format.format;
  }
  if (!info(texture.format).is_astc() || file[6] == 0)
    fail("ASTC has no blocks of {}x{}x{}", file[4], file[5], file[6]);
  texture.stored_as = fmt::format("ASTC {}x{}", file[4], file[5]);
  // Each side has three bytes.
  texture.extent = {header.u32(6) >> 8, header.u32(9) >> 8, header.u32(12) >> 8};
  if (texture.extent.depth == 0) fail("the depth is 0: a texture cannot be empty");
  return with_its_image(std::move(texture), std::move(file));
}

Texture parse_pkm(Bytes file) {
  const HeaderFields header(file, true);
  header.require(kBareHeaderBytes);
  if (header.text(4, 2) != "10" && header.text(4, 2) != "20")
    fail("the PKM version is neither 10 nor 20");
  Texture texture;
  texture.container = "PKM";
  kPkmFormats.apply(header.u32(4) & 0xFFFF, texture);
  texture.extent = {header.u32(12) >> 16, header.u32(12) & 0xFFFF};
  const Extent padded{header.u32(8) >> 16, header.u32(8) & 0xFFFF};
  if (blocks_across(padded.width) != blocks_across(texture.extent.width) ||
      blocks_across(padded.height) != blocks_across(texture.extent.height))
    fail("its padded size of {}x{} does not belong to its size of {}x{}", padded.width,
         padded.height, texture.extent.width, texture.extent.height);
  return with_its_image(std::move(texture), std::move(file));
}

}  // namespace texdec::golden
