#include "golden/container/ktx1.hpp"

#include "golden/container/key_values.hpp"
#include "golden/container/stored_format.hpp"

namespace texdec::golden {
namespace ktx1 {

enum Field : std::size_t {
  kEndianness = 12,
  kGlType = 16,
  kGlFormat = 24,
  kInternalFormat = 28,
  kWidth = 36,
  kHeight = 40,
  kDepth = 44,
  kLayers = 48,
  kFaces = 52,
  kLevels = 56,
  kKeyValueBytes = 60,
  kHeaderEnd = 64
};

bool is_big_endian(ByteView file) {
  const std::uint32_t mark = HeaderFields(file).u32(kEndianness);
  if (mark != 0x04030201 && mark != 0x01020304)
    fail("the KTX byte-order mark is {:#010x}, not 0x04030201", mark);
  return mark == 0x01020304;
}

void read_format(const HeaderFields& header, Texture& texture) {
  const std::uint32_t id = header.u32(kInternalFormat);
  const auto names_it = [&](const StoredFormat& entry) { return entry.id == id; };
  const auto covers_it = [&](const ForeignFormats& range) {
    return id >= range.first && id <= range.last;
  };
  if (header.u32(kGlType) != 0 && std::ranges::none_of(kOpenGlFormats.known, names_it) &&
      std::ranges::none_of(kOpenGlFormats.foreign, covers_it)) {
    refuse_format(fmt::format("an uncompressed format (glInternalFormat {:#x})", id));
  }
  kOpenGlFormats.apply(id, texture);
  if (texture.format != Format::rgba8) return;
  // The internal format says only how a GPU would keep the texels. These two say how the file does.
  constexpr std::uint32_t kUnsignedByte = 0x1401, kRgba = 0x1908, kBgra = 0x80E1;
  const std::uint32_t order = header.u32(kGlFormat);
  if (header.u32(kGlType) != kUnsignedByte || (order != kRgba && order != kBgra))
    refuse_format(fmt::format("uncompressed texels of glFormat {:#x} and glType {:#x}", order,
                              header.u32(kGlType)));
  texture.blue_first = order == kBgra;
}

}  // namespace ktx1

Texture parse_ktx1(Bytes file) {
  using namespace ktx1;
  HeaderFields(file).require(kHeaderEnd);
  const HeaderFields header(file, is_big_endian(file));
  Texture texture;
  texture.container = "KTX";
  read_format(header, texture);
  texture.extent = {header.u32(kWidth), std::max(header.u32(kHeight), 1U),
                    std::max(header.u32(kDepth), 1U)};
  texture.layers = std::max(header.u32(kLayers), 1U);
  texture.faces = std::max(header.u32(kFaces), 1U);
  if (texture.faces != 1 && texture.faces != 6)
    fail("it has {} faces: KTX allows 1 or 6", texture.faces);
  texture.check_shape();
  read_key_values(header, kHeaderEnd, header.u32(kKeyValueBytes), texture);

  // Each level is its size and then its images. Blocks are multiples of 4 bytes, so nothing is
  // padded.
  const std::uint32_t wanted = texture.usable_levels(header.u32(kLevels));
  const std::uint64_t first = kHeaderEnd + std::uint64_t{header.u32(kKeyValueBytes)};
  std::uint64_t offset = first;
  for (std::uint32_t level = 0; level < wanted; ++level) {
    const std::uint64_t image = texture.image_bytes(level);
    const std::uint64_t whole = image * texture.images();
    if (header.bytes_from(offset + 4) < whole) break;
    // The size of a lone cube counts one face. Writers confuse the two readings, so both pass.
    const std::uint32_t stated = header.u32(offset);
    if (stated != whole && stated != image) {
      const std::string problem =
          fmt::format("level {} states {} bytes, but its size needs {}", level, stated, whole);
      if (level == 0) throw Error(problem);
      texture.warnings.push_back(problem);
      break;
    }
    texture.levels.push_back({offset + 4, image});
    offset += 4 + whole;
  }
  texture.note_missing_levels(wanted, header.bytes_from(first + 4));
  texture.bytes = std::move(file);
  return texture;
}

}  // namespace texdec::golden
