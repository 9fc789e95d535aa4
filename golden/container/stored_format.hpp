// How each container names the formats.
#pragma once

#include <span>

#include "golden/container/texture.hpp"

namespace texdec::golden {

struct StoredFormat {
  std::uint32_t id;
  std::string_view name;
  Format format;
  bool srgb = false;
  bool premultiplied = false;
  std::string_view swizzle = "rgba";
  std::string_view channel_order = "rgba";  ///< As in Texture.
};

/// The ids of ASTC's footprints follow each other, `stride` apart.
struct AstcIds {
  std::uint32_t first, stride;
  Format kind;
  std::string_view name;  ///< With a place for the width and one for the height.
};

/// The names of other formats, by range, to refuse them with.
struct ForeignFormats {
  std::uint32_t first, last;
  std::string_view name;
};

struct FormatRegistry {
  std::string_view id_name;
  std::span<const StoredFormat> known;
  std::span<const ForeignFormats> foreign;
  std::span<const AstcIds> astc{};

  /// Sets the texture's format from the file's id. Throws NotBcn, which names the format.
  void apply(std::uint32_t id, Texture& texture) const;
  /// Null for an id that is not among `known`.
  [[nodiscard]] const StoredFormat* find(std::uint32_t id) const;
  /// The first entry that describes the texture, or null.
  [[nodiscard]] const StoredFormat* find(Format format, bool srgb, bool premultiplied) const;
};

extern const FormatRegistry kFourCcFormats, kDxgiFormats, kGliFormats, kOpenGlFormats,
    kVulkanFormats, kPkmFormats;

[[noreturn]] void refuse_format(std::string_view name);

}  // namespace texdec::golden
