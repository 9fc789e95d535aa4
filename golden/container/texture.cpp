#include "golden/container/texture.hpp"

#include "golden/formats/astc_header.hpp"
#include "golden/io/error.hpp"

namespace texdec::golden {
namespace {

std::uint64_t offset_in_level(const Texture& texture, SurfaceId surface) {
  const std::uint64_t image = std::uint64_t{surface.layer} * texture.faces + surface.face;
  return image * texture.levels[surface.level].image_stride +
         surface.slice * texture.surface_bytes(surface.level);
}

std::unique_ptr<Unpacker> open_level(const Texture& texture, std::uint32_t level) {
  const LevelPlace& place = texture.levels[level];
  return Unpacker::open(texture.packing,
                        ByteView(texture.bytes).subspan(place.offset, place.packed_bytes));
}

}  // namespace

Extent Extent::at_level(std::uint32_t level) const {
  return {std::max(width >> level, 1U), std::max(height >> level, 1U),
          std::max(depth >> level, 1U)};
}

std::uint32_t Extent::full_chain() const {
  return static_cast<std::uint32_t>(std::bit_width(width | height | depth));
}

SliceLayout Texture::tight_layout(std::uint32_t level) const {
  const Extent size = extent.at_level(level);
  return {info(format).columns(size.width) * stored_block_bytes(), info(format).rows(size.height)};
}

std::uint64_t Texture::surface_bytes(std::uint32_t level) const {
  return tight_layout(level).bytes();
}

std::uint64_t Texture::image_bytes(std::uint32_t level) const {
  return surface_bytes(level) * extent.at_level(level).depth;
}

void Texture::check_shape() const {
  const auto [width, height, depth] = extent;
  if (width == 0 || height == 0)
    fail("the size is {}x{}: a texture cannot be empty", width, height);
  if (width > kMaxSide || height > kMaxSide)
    fail("the size is {}x{}: the limit is {} texels a side", width, height, kMaxSide);
  if (depth > kMaxSide) fail("the depth is {}: the limit is {} slices", depth, kMaxSide);
  if (layers > kMaxLayers) fail("it has {} layers: the limit is {}", layers, kMaxLayers);
  if (faces == 0 || faces > 6) fail("it has {} faces: a cube has 6", faces);
  if (faces > 1 && depth > 1) fail("it claims to be both a cube and a volume");
  if (image_bytes(0) > kMaxLevelBytes / images())
    fail("{} layers of {}x{}x{} texels are more than a file can hold", layers, width, height,
         depth);
}

void Texture::check_surface(SurfaceId surface) const {
  const auto check = [](std::string_view what, std::uint32_t number, std::uint32_t count) {
    if (number >= count) fail("there is no {0} {1}: the last {0} is {2}", what, number, count - 1);
  };
  check("level", surface.level, level_count());
  check("layer", surface.layer, layers);
  check("face", surface.face, faces);
  check("slice", surface.slice, extent.at_level(surface.level).depth);
}

std::uint32_t Texture::usable_levels(std::uint32_t declared) {
  if (declared > extent.full_chain()) {
    warnings.push_back(fmt::format("{} levels are declared, but {}x{} allows only {}", declared,
                                   extent.width, extent.height, extent.full_chain()));
  }
  return std::clamp(declared, 1U, extent.full_chain());
}

void Texture::note_missing_levels(std::uint32_t wanted, std::uint64_t available_bytes) {
  if (levels.empty()) {
    fail("the file is cut short: level 0 needs {} bytes, but {} are there",
         image_bytes(0) * images(), available_bytes);
  }
  if (level_count() < wanted) {
    warnings.push_back(
        fmt::format("{} of {} levels are whole: levels from {} on are missing from the file",
                    level_count(), wanted, level_count()));
  }
}

void Texture::warn_of_hdr_blocks() {
  const FormatInfo& layout = info(format);
  if (!layout.is_astc() || layout.channel == ChannelType::half) return;
  std::uint64_t count = 0;
  const auto look_at = [&](ByteView some) {
    for (std::size_t at = 0; at < some.size(); at += 16)
      count += astc::Header(layout, block_of(some.subspan(at))).has_hdr() ? 1 : 0;
  };
  for (std::uint32_t level = 0; level < level_count(); ++level) {
    if (packing == Packing::none) {
      for (std::uint64_t image = 0; image < images(); ++image)
        look_at(ByteView(bytes).subspan(levels[level].offset + image * levels[level].image_stride,
                                        image_bytes(level)));
      continue;
    }
    const auto unpacker = open_level(*this, level);
    Bytes piece;
    for (std::uint64_t left = image_bytes(level) * images(); left > 0; left -= piece.size()) {
      piece.resize(std::min<std::uint64_t>(left, 65536));
      unpacker->read(piece);
      look_at(piece);
    }
  }
  if (count > 0)
    warnings.push_back(fmt::format(
        "{} block(s) are HDR, and come out magenta in {}: --format astc_{}x{}_hdr decodes them",
        count, layout.name, layout.width, layout.height));
}

void Texture::unpack() {
  if (packing == Packing::none) return;
  std::vector<LevelPlace> places;
  std::uint64_t total = 0;
  for (std::uint32_t level = 0; level < level_count(); ++level) {
    const std::uint64_t image = stored_layout(level).bytes() * extent.at_level(level).depth;
    places.push_back({total, image, 0, levels[level].padded});
    total += image * images();
  }
  Bytes plain(total);
  for (std::uint32_t level = 0; level < level_count(); ++level) {
    const LevelPlace& place = places[level];
    open_level(*this, level)
        ->read(std::span(plain).subspan(place.offset, place.image_stride * images()));
  }
  bytes = std::move(plain);
  levels = std::move(places);
  packing = Packing::none;
}

ByteView Texture::blocks(SurfaceId surface) const {
  check_surface(surface);
  if (packing != Packing::none) throw std::logic_error("the texture is still packed");
  return ByteView(bytes).subspan(levels[surface.level].offset + offset_in_level(*this, surface),
                                 surface_bytes(surface.level));
}

SurfaceReader::SurfaceReader(const Texture& texture, SurfaceId surface) {
  if (texture.packing == Packing::none) {
    rest_ = texture.blocks(surface);
    return;
  }
  texture.check_surface(surface);
  unpacker_ = open_level(texture, surface.level);
  unpacker_->skip(offset_in_level(texture, surface));
}

ByteView SurfaceReader::next(std::size_t count) {
  if (!unpacker_) return std::exchange(rest_, rest_.subspan(count)).first(count);
  buffer_.resize(count);
  unpacker_->read(buffer_);
  return buffer_;
}

}  // namespace texdec::golden
