#include "tb/bench/direct_decoder.hpp"

#include "golden/io/error.hpp"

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

/// The commonest size is known to the compiler, and is then no call.
template <std::size_t Commonest>
void copy_bytes(void* to, const void* from, std::size_t count) {
  if (count == Commonest)
    std::memcpy(to, from, Commonest);
  else
    std::memcpy(to, from, count);
}

/// `texels` are a block's in row order, each of `core_bytes`.
void store_beats(const std::uint8_t* texels, std::size_t core_bytes,
                 const golden::FormatInfo& format, std::uint32_t left, std::uint32_t top,
                 const golden::TexelRows& image) {
  const std::uint32_t width = std::min(format.width, image.width - left);
  for (std::uint32_t y = top; y < std::min(top + format.height, image.height); ++y) {
    if (core_bytes == format.texel_bytes()) {
      copy_bytes<16>(image.first + y * image.pitch + left * core_bytes, texels, width * core_bytes);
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
  const auto count = static_cast<std::uint32_t>(blocks.size() / layout.block_bytes);
  const std::vector<std::uint16_t> users = requests_of_a_block(layout, config_);
  const auto texel_bytes = static_cast<std::size_t>(config_.texel_bits() / 8);
  const std::size_t beat_bytes = texel_bytes * static_cast<std::size_t>(config_.lanes);
  model::InputPins in{.rst_n = true, .m_axis_tready = true};
  model::OutputPins out;
  std::uint32_t sent = 0;
  const auto offer_next_block = [&] {
    in.s_axis_tvalid = sent < count;
    if (in.s_axis_tvalid)
      copy_bytes<16>(in.s_axis_tdata.data(), &blocks[sent++ * layout.block_bytes],
                     layout.block_bytes);
  };

  offer_next_block();
  auto user = users.begin();
  golden::Bytes texels(texel_bytes * layout.width * layout.height);
  for (std::uint32_t block = 0, left = 0, top = 0; block < count; ++block) {
    int patience = 1000;
    for (std::uint8_t *next = texels.data(), *end = next + texels.size(); next < end;) {
      in.s_axis_tuser = *user;
      device_.cycle(in, out);
      if (out.s_axis_tready && ++user == users.end()) {
        user = users.begin();
        offer_next_block();
      }
      if (out.m_axis_tvalid) {
        copy_bytes<4>(next, out.m_axis_tdata.data(), beat_bytes);
        next += beat_bytes;
      } else if (--patience == 0) {
        golden::fail("the {} hangs: 'texdec verify' tells more", config_.title());
      }
    }
    store_beats(texels.data(), texel_bytes, layout, left, top, image);
    left += layout.width;
    if (left >= image.width) {
      left = 0;
      top += layout.height;
    }
  }
}

}  // namespace texdec::tb
