// A texture in memory, whatever file it came from.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "golden/container/unpacker.hpp"
#include "golden/formats/format.hpp"
#include "golden/formats/reference.hpp"
#include "golden/io/files.hpp"

namespace texdec::golden {

// With these limits no size or offset overflows 64 bits.
inline constexpr std::uint32_t kMaxSide = 65536;
inline constexpr std::uint32_t kMaxLayers = 16384;
inline constexpr std::uint64_t kMaxLevelBytes = std::uint64_t{1} << 60;
inline constexpr std::uint64_t kMaxUnpackedBytes = std::uint64_t{8} << 30;

/// One 2D image of a texture.
struct SurfaceId {
  std::uint32_t level = 0, layer = 0, face = 0, slice = 0;
};

struct Extent {
  std::uint32_t width = 1, height = 1, depth = 1;

  [[nodiscard]] Extent at_level(std::uint32_t level) const;
  /// The number of levels down to 1x1x1.
  [[nodiscard]] std::uint32_t full_chain() const;
  /// Of one slice, in that format.
  [[nodiscard]] std::uint64_t bytes(const FormatInfo& format) const {
    return std::uint64_t{format.columns(width)} * format.rows(height) * format.block_bytes;
  }
  /// Of one slice, in a format of 4x4 blocks.
  [[nodiscard]] std::uint64_t blocks() const {
    return std::uint64_t{blocks_across(width)} * blocks_across(height);
  }
};

/// The rows of blocks that a file stores for one slice.
struct SliceLayout {
  std::uint64_t pitch = 0;  ///< Bytes from one row to the next.
  std::uint64_t rows = 0;

  [[nodiscard]] std::uint64_t bytes() const { return pitch * rows; }
  bool operator==(const SliceLayout&) const = default;
};

/// Where a level lies in the file. An image is one face of one layer, with all its slices.
struct LevelPlace {
  std::uint64_t offset = 0;
  std::uint64_t image_stride = 0;
  std::uint64_t packed_bytes = 0;       ///< Only in a packed texture.
  std::optional<SliceLayout> padded{};  ///< Only while a file is being read.
};

/// How a file wants its texels shown. Pictures follow this; decoded texels stay as stored.
struct Presentation {
  bool right_to_left = false, bottom_up = false;
  std::string swizzle = "rgba";  ///< What each shown channel is: r, g, b, a, 0 or 1.

  /// The stored channel that a shown one is, or 4 for a constant.
  [[nodiscard]] std::size_t source_of(std::size_t shown) const {
    return std::min<std::size_t>(std::string_view("rgba").find(swizzle[shown]), 4);
  }
  bool operator==(const Presentation&) const = default;
};

struct Texture {
  std::string container;  ///< "DDS", "KTX", "KTX2", "ASTC", "PKM" or "headerless".
  std::string stored_as;  ///< The file's own name for the format.
  std::string tag;        ///< The letters that a DDS writer left in the bit-count field.
  Presentation presentation;
  Format format = Format::bc1;
  bool srgb = false, premultiplied = false;
  /// The bytes of an uncompressed texel, with x for an unused one, such as "bgr" or "rgbx". It is
  /// "rgba" once the file is open.
  std::string channel_order = "rgba";
  Extent extent;
  std::uint32_t layers = 1, faces = 1;
  Packing packing = Packing::none;
  std::vector<LevelPlace> levels;
  std::vector<std::string> warnings;
  Bytes bytes;

  [[nodiscard]] std::uint32_t level_count() const {
    return static_cast<std::uint32_t>(levels.size());
  }
  [[nodiscard]] std::uint64_t images() const { return std::uint64_t{layers} * faces; }
  [[nodiscard]] std::uint64_t stored_block_bytes() const {
    return format == Format::rgba8 ? channel_order.size() : info(format).block_bytes;
  }
  /// A slice of that level with no padding.
  [[nodiscard]] SliceLayout tight_layout(std::uint32_t level) const;
  /// A slice of that level as `bytes` holds it.
  [[nodiscard]] SliceLayout stored_layout(std::uint32_t level) const {
    return levels[level].padded.value_or(tight_layout(level));
  }
  [[nodiscard]] std::uint64_t surface_bytes(std::uint32_t level) const;
  [[nodiscard]] std::uint64_t image_bytes(std::uint32_t level) const;

  /// Throws Error unless the size, layers and faces are possible and within the limits.
  void check_shape() const;
  /// Throws Error, which says what the texture does have.
  void check_surface(SurfaceId surface) const;
  /// A declared level count made possible: at least 1, and no more than the size allows.
  std::uint32_t usable_levels(std::uint32_t declared);
  /// Records that the levels after those found so far are cut off. Throws Error if all are.
  void note_missing_levels(std::uint32_t wanted, std::uint64_t available_bytes);

  /// Adds a warning if it is LDR ASTC, and has HDR blocks.
  void warn_of_hdr_blocks();

  /// Makes `blocks` usable on a packed texture.
  void unpack();
  /// The blocks of a surface of a texture that is not packed.
  [[nodiscard]] ByteView blocks(SurfaceId surface) const;
};

/// Hands out a surface's blocks piece by piece, so that a packed level is never whole in memory.
class SurfaceReader {
 public:
  SurfaceReader(const Texture& texture, SurfaceId surface);

  /// The view lasts until the next call.
  ByteView next(std::size_t count);

 private:
  ByteView rest_;
  std::unique_ptr<Unpacker> unpacker_;
  Bytes buffer_;
};

}  // namespace texdec::golden
