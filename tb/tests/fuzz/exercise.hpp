// What the fuzzers and the tests of damaged files do with one input.
#pragma once

#include "golden/container/open.hpp"
#include "golden/fast/fast_decoder.hpp"
#include "golden/io/error.hpp"

namespace texdec::tb {

/// Opens any bytes as a texture, and decodes the start of each level's first and last surface.
/// Returns whether they opened. Once they have, an exception is a bug, and so gets out.
inline bool exercise_file(golden::Bytes file) {
  golden::Texture texture;
  try {
    texture = golden::parse_texture(std::move(file));
  } catch (const golden::Error&) {
    return false;
  }
  texture.warn_of_hdr_blocks();
  const golden::FormatInfo& format = info(texture.format);
  for (std::uint32_t level = 0; level < texture.level_count(); ++level) {
    const golden::Extent extent = texture.extent.at_level(level);
    for (const golden::SurfaceId surface :
         {golden::SurfaceId{level},
          {level, texture.layers - 1, texture.faces - 1, extent.depth - 1}}) {
      const golden::Extent part{std::min(extent.width, 9U), std::min(extent.height, 4U)};
      golden::Bytes texels(format.texel_bytes() * part.width * part.height);
      golden::SurfaceReader reader(texture, surface);
      const std::size_t used = part.bytes(format);
      decode_image(texture.format, golden::Profile::d3d9, reader.next(used),
                   {texels.data(), part.width, part.height, format.texel_bytes() * part.width});
      // The surface's last byte must be readable too.
      for (std::size_t left = texture.surface_bytes(level) - used; left > 0;) {
        const golden::ByteView piece = reader.next(std::min<std::size_t>(left, 65536));
        const volatile std::uint8_t last = piece.back();
        static_cast<void>(last);
        left -= piece.size();
      }
    }
  }
  return true;
}

}  // namespace texdec::tb
