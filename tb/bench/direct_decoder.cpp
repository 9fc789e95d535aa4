#include "tb/bench/direct_decoder.hpp"

#include "golden/io/error.hpp"
#include "rtl_model/cores/feed.hpp"

namespace texdec::tb {

namespace {

/// s_axis_tuser for each request that a block takes.
std::vector<std::uint16_t> requests_of_a_block(const golden::FormatInfo& format,
                                               const model::Config& config) {
  std::vector<std::uint16_t> users;
  for (unsigned texel = 0; texel < (config.is_texel() ? format.width * format.height : 1);
       ++texel) {
    model::InputPins pins;
    offer(pins, {{}, code(format.format)}, {texel % format.width, texel / format.width},
          config.has_wide_codes());
    users.push_back(pins.s_axis_tuser);
  }
  return users;
}

/// `texels` are a block's in row order, each of `core_bytes`.
void store_beats(const std::uint8_t* texels, std::size_t core_bytes,
                 const golden::FormatInfo& format, std::uint32_t left, std::uint32_t top,
                 const golden::TexelRows& image) {
  const std::uint32_t width = std::min(format.width, image.width - left);
  for (std::uint32_t y = top; y < std::min(top + format.height, image.height); ++y) {
    if (core_bytes == format.texel_bytes()) {
      model::copy_bytes<16>(image.first + y * image.pitch + left * core_bytes, texels,
                            width * core_bytes);
    } else {
      // Of a repeated byte, store_texel() keeps the low one.
      for (std::uint32_t x = 0; x < width; ++x)
        store_texel(format.texel_bytes(), golden::load_texel(core_bytes, texels + x * core_bytes),
                    left + x, y, image);
    }
    texels += format.width * core_bytes;
  }
}

}  // namespace

DirectDecoder::DirectDecoder(model::Device& device, const model::Config& config)
    : device_(device), config_(config) {
  model::OutputPins ignored;
  for (const bool rst_n : {false, true}) device_.cycle({.rst_n = rst_n}, ignored);
}

void DirectDecoder::decode(golden::Format format, golden::ByteView blocks,
                           const golden::TexelRows& image) {
  const golden::FormatInfo& layout = info(format);
  const std::vector<std::uint16_t> users = requests_of_a_block(layout, config_);
  const auto texel_bytes = static_cast<std::size_t>(config_.texel_bits() / 8);
  const std::size_t block_texel_bytes = texel_bytes * layout.width * layout.height;
  const std::size_t columns = layout.columns(image.width);
  const std::size_t row_bytes = columns * layout.block_bytes;
  golden::Bytes beats(columns * block_texel_bytes);
  for (std::uint32_t top = 0; top < image.height; top += layout.height) {
    const model::Feed row{blocks.subspan(top / layout.height * row_bytes, row_bytes),
                          layout.block_bytes, users, beats,
                          texel_bytes * static_cast<std::size_t>(config_.lanes)};
    if (!run_feed(device_, row))
      golden::fail("the {} hangs: 'texdec verify' tells more", config_.title());
    for (std::uint32_t column = 0; column < columns; ++column)
      store_beats(&beats[column * block_texel_bytes], texel_bytes, layout, column * layout.width,
                  top, image);
  }
}

}  // namespace texdec::tb
