#include "tb/bench/direct_decoder.hpp"

#include "golden/io/error.hpp"

namespace texdec::tb {

namespace {

/// Walks an image's texels block by block.
struct TexelWalk {
  const golden::FormatInfo& format;
  std::uint32_t image_width;
  std::size_t block = 0, left = 0, top = 0;
  golden::TexelPlace texel{};

  void next_block() {
    ++block;
    texel = {};
    left += format.width;
    if (left < image_width) return;
    left = 0;
    top += format.height;
  }
  void next_texel() {
    if (++texel.x < format.width) return;
    texel.x = 0;
    if (++texel.y == format.height) next_block();
  }
};

}  // namespace

DirectDecoder::DirectDecoder(model::Device& device, const model::Config& config)
    : device_(device), config_(config) {
  model::OutputPins ignored;
  for (const bool rst_n : {false, true}) device_.cycle({.rst_n = rst_n}, ignored);
}

void DirectDecoder::decode(golden::Format format, golden::ByteView blocks,
                           const golden::TexelRows& image) {
  const std::size_t block_bytes = info(format).block_bytes;
  const std::size_t count = blocks.size() / block_bytes;
  const auto texel_bytes = static_cast<std::size_t>(config_.texel_bits() / 8);
  model::InputPins in{.rst_n = true, .m_axis_tready = true};
  model::OutputPins out;
  TexelWalk sent{info(format), image.width};
  TexelWalk received = sent;
  for (std::size_t silent_cycles = 0; received.block < count;) {
    in.s_axis_tvalid = sent.block < count;
    if (in.s_axis_tvalid)
      offer(in,
            {golden::block_of(blocks.subspan(sent.block * block_bytes, block_bytes)), code(format)},
            sent.texel, config_.has_wide_codes());
    device_.cycle(in, out);
    if (in.s_axis_tvalid && out.s_axis_tready)
      config_.is_texel() ? sent.next_texel() : sent.next_block();
    silent_cycles = out.m_axis_tvalid ? 0 : silent_cycles + 1;
    if (silent_cycles > 1000)
      golden::fail("the {} hangs: 'texdec verify' tells more", config_.title());
    if (!out.m_axis_tvalid) continue;
    // Of a repeated byte, store_texel() keeps the low one.
    const auto* lane = reinterpret_cast<const std::uint8_t*>(out.m_axis_tdata.data());
    for (int number = 0; number < config_.lanes; ++number, lane += texel_bytes) {
      store_texel(info(format).texel_bytes(), golden::load_texel(texel_bytes, lane),
                  received.left + received.texel.x, received.top + received.texel.y, image);
      received.next_texel();
    }
  }
}

}  // namespace texdec::tb
