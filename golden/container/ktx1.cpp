#include "golden/container/ktx1.hpp"

#include "golden/container/key_values.hpp"
#include "golden/container/slice_layout.hpp"
#include "golden/container/stored_format.hpp"

namespace texdec::golden {
namespace ktx1 {

enum Field : std::size_t {
  kEndianness = 12,
  kGlType = 16,
  kGlFormat = 24,
  kInternalFormat = 28,
  kBaseFormat = 32,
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

/// The internal format says only how a GPU would keep uncompressed texels. glFormat and glType say
/// how the file does, but some writers leave them 0, as for a compressed format.
void read_channel_order(const HeaderFields& header, bool big_endian, Texture& texture) {
  constexpr std::uint32_t kUnsignedByte = 0x1401, kWordFromHighByte = 0x8035,
                          kWordFromLowByte = 0x8367;
  const std::uint32_t type = header.u32(kGlType);
  const std::uint32_t gl_format = header.u32(kGlFormat);
  const auto order_of = [](std::uint32_t id) {
    const StoredFormat* entry = kOpenGlFormats.find(id);
    return std::string(entry != nullptr && entry->format == Format::rgba8 ? entry->channel_order
                                                                          : "");
  };
  std::string order = gl_format != 0 ? order_of(gl_format) : texture.channel_order;
  // bimg names BGRA in the base format alone if the texels are sRGB.
  if (gl_format == 0 && order == "rgba" && order_of(header.u32(kBaseFormat)) == "bgra")
    order = "bgra";
  const bool is_word = order.size() == 4 && (type == kWordFromHighByte || type == kWordFromLowByte);
  if (order.empty() || (type != 0 && type != kUnsignedByte && !is_word))
    refuse_format(
        fmt::format("uncompressed texels of glFormat {:#x} and glType {:#x}", gl_format, type));
  if (is_word && (type == kWordFromHighByte) != big_endian) std::ranges::reverse(order);
  // OpenGL drops a stored alpha that the internal format lacks.
  if (texture.channel_order.size() == 3) std::ranges::replace(order, 'a', 'x');
  texture.channel_order = order;
}

void read_format(const HeaderFields& header, bool big_endian, Texture& texture) {
  const std::uint32_t id = header.u32(kInternalFormat);
  const auto covers_it = [&](const ForeignFormats& range) {
    return id >= range.first && id <= range.last;
  };
  if (header.u32(kGlType) != 0 && kOpenGlFormats.find(id) == nullptr &&
      std::ranges::none_of(kOpenGlFormats.foreign, covers_it)) {
    refuse_format(fmt::format("an uncompressed format (glInternalFormat {:#x})", id));
  }
  kOpenGlFormats.apply(id, texture);
  if (texture.format == Format::rgba8) read_channel_order(header, big_endian, texture);
}

/// What a writer pads, as alignments in bytes.
struct Padding {
  std::uint64_t row, image, level;
  bool has_rounded_chain = false;
};

/// The specification's comes first. Writers of 3-byte texels often pad only images (gli), only
/// levels (astcenc) or nothing (bimg).
constexpr std::array<Padding, 5> kPaddings{
    {{4, 4, 4}, {1, 4, 4}, {1, 1, 4}, {1, 1, 1}, {1, 1, 1, true}}};

/// The levels that a file has if its writer padded in one way.
struct Reading {
  std::vector<LevelPlace> levels;
  bool has_rounded_chain = false;
  bool ends_with_file = false;
  std::string problem{};  ///< Empty unless the next level states another size.
};

/// Each level is its size and then its images.
Reading read_levels(const HeaderFields& header, const Texture& texture, std::uint64_t offset,
                    std::uint32_t wanted, const Padding& padding) {
  Reading reading{{}, padding.has_rounded_chain};
  for (std::uint32_t level = 0; level < wanted; ++level) {
    const SliceLayout slice = padding.has_rounded_chain ? rounded_chain(texture, level)
                                                        : aligned_rows(texture, level, padding.row);
    const std::uint64_t image = slice.bytes() * texture.extent.at_level(level).depth;
    const std::uint64_t stride = round_up(image, padding.image);
    const std::uint64_t whole = stride * texture.images();
    if (header.bytes_from(offset + 4) < whole) break;
    // The size of a lone cube counts one face. Writers confuse the two readings, so both pass.
    const std::uint32_t stated = header.u32(offset);
    if (stated != whole && stated != image) {
      reading.problem =
          fmt::format("level {} states {} bytes, but its size needs {}", level, stated, whole);
      break;
    }
    reading.levels.push_back({offset + 4, stride, 0, slice});
    offset += 4 + round_up(whole, padding.level);
  }
  reading.ends_with_file = header.bytes_from(offset) == 0;
  return reading;
}

/// One level's size can fit several paddings, so the whole file decides between them.
Reading best_reading(const HeaderFields& header, const Texture& texture, std::uint64_t offset,
                     std::uint32_t wanted) {
  const auto score = [](const Reading& reading) {
    return std::pair{reading.levels.size(), reading.ends_with_file};
  };
  std::vector<Reading> readings(kPaddings.size());
  std::ranges::transform(kPaddings, readings.begin(), [&](const Padding& padding) {
    return read_levels(header, texture, offset, wanted, padding);
  });
  return *std::ranges::max_element(readings, {}, score);
}

}  // namespace ktx1

Texture parse_ktx1(Bytes file) {
  using namespace ktx1;
  HeaderFields(file).require(kHeaderEnd);
  const bool big_endian = is_big_endian(file);
  const HeaderFields header(file, big_endian);
  Texture texture;
  texture.container = "KTX";
  read_format(header, big_endian, texture);
  texture.extent = {header.u32(kWidth), std::max(header.u32(kHeight), 1U),
                    std::max(header.u32(kDepth), 1U)};
  texture.layers = std::max(header.u32(kLayers), 1U);
  texture.faces = std::max(header.u32(kFaces), 1U);
  if (texture.faces != 1 && texture.faces != 6)
    fail("it has {} faces: KTX allows 1 or 6", texture.faces);
  texture.check_shape();
  read_key_values(header, kHeaderEnd, header.u32(kKeyValueBytes), texture);

  const std::uint32_t wanted = texture.usable_levels(header.u32(kLevels));
  const std::uint64_t first = kHeaderEnd + std::uint64_t{header.u32(kKeyValueBytes)};
  Reading reading = best_reading(header, texture, first, wanted);
  if (!reading.problem.empty()) {
    if (reading.levels.empty()) throw Error(reading.problem);
    texture.warnings.push_back(reading.problem);
  }
  if (reading.has_rounded_chain) texture.warnings.emplace_back(kRoundedChainWarning);
  texture.levels = std::move(reading.levels);
  if (const std::uint64_t there = header.bytes_from(first + 4);
      texture.levels.empty() && there >= texture.image_bytes(0) * texture.images())
    fail("the file is cut short: level 0 states {} bytes, but {} are there", header.u32(first),
         there);
  texture.note_missing_levels(wanted, header.bytes_from(first + 4));
  texture.bytes = std::move(file);
  return texture;
}

}  // namespace texdec::golden
