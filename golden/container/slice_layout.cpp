#include "golden/container/slice_layout.hpp"

namespace texdec::golden {
namespace {

/// A texel that stores no alpha is opaque.
void append_as_rgba(Bytes& out, ByteView row, std::string_view order) {
  const std::array places{order.find('r'), order.find('g'), order.find('b'), order.find('a')};
  std::size_t to = out.size();
  out.resize(to + row.size() / order.size() * places.size());
  for (std::size_t from = 0; from < row.size(); from += order.size()) {
    for (const std::size_t place : places)
      out[to++] = place < order.size() ? row[from + place] : 255;
  }
}

}  // namespace

SliceLayout aligned_rows(const Texture& texture, std::uint32_t level, std::uint64_t alignment) {
  const SliceLayout tight = texture.tight_layout(level);
  return {round_up(tight.pitch, alignment), tight.rows};
}

SliceLayout rounded_chain(const Texture& texture, std::uint32_t level) {
  const FormatInfo& format = info(texture.format);
  Extent size = texture.extent;
  for (; level > 0; --level)
    size =
        Extent{format.columns(size.width) * format.width, format.rows(size.height) * format.height}
            .at_level(1);
  return {format.columns(size.width) * texture.stored_block_bytes(), format.rows(size.height)};
}

void repack(Texture& texture) {
  const bool reorders = texture.channel_order != "rgba";
  bool is_padded = false;
  for (std::uint32_t level = 0; level < texture.level_count(); ++level)
    is_padded |= texture.stored_layout(level) != texture.tight_layout(level);
  if (!reorders && !is_padded) {
    for (LevelPlace& place : texture.levels) place.padded.reset();
    return;
  }

  texture.unpack();
  Bytes plain;
  std::vector<LevelPlace> places;
  for (std::uint32_t level = 0; level < texture.level_count(); ++level) {
    const LevelPlace& place = texture.levels[level];
    const SliceLayout stored = texture.stored_layout(level);
    const SliceLayout tight = texture.tight_layout(level);
    const std::uint64_t slices = texture.extent.at_level(level).depth;
    const std::size_t start = plain.size();
    for (std::uint64_t number = 0; number < texture.images() * slices; ++number) {
      const std::uint64_t slice_start =
          place.offset + number / slices * place.image_stride + number % slices * stored.bytes();
      for (std::uint64_t y = 0; y < tight.rows; ++y) {
        const ByteView row =
            ByteView(texture.bytes).subspan(slice_start + y * stored.pitch, tight.pitch);
        if (reorders)
          append_as_rgba(plain, row, texture.channel_order);
        else
          plain.insert(plain.end(), row.begin(), row.end());
      }
    }
    places.push_back({start, (plain.size() - start) / texture.images()});
  }
  texture.bytes = std::move(plain);
  texture.levels = std::move(places);
  texture.channel_order = "rgba";
}

}  // namespace texdec::golden
