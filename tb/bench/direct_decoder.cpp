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
  // Copies, which the compiler need not read again after each store of a texel.
  const golden::FormatInfo layout = info(format);
  const golden::TexelRows rows = image;
  const model::Config config = config_;
  const std::size_t count = blocks.size() / layout.block_bytes;
  const auto texel_bytes = static_cast<std::size_t>(config.texel_bits() / 8);
  model::InputPins in{.rst_n = true, .m_axis_tready = true};
  model::OutputPins out;
  TexelWalk sent{layout, rows.width};
  TexelWalk received = sent;
  CodedBlock offered{{}, code(format)};
  for (std::size_t silent_cycles = 0; received.block < count;) {
    in.s_axis_tvalid = sent.block < count;
    if (in.s_axis_tvalid && sent.texel.x + sent.texel.y == 0)
      offered.bytes =
          golden::block_of(blocks.subspan(sent.block * layout.block_bytes, layout.block_bytes));
    offer(in, offered, sent.texel, config.has_wide_codes());
    device_.cycle(in, out);
    if (in.s_axis_tvalid && out.s_axis_tready)
      config.is_texel() ? sent.next_texel() : sent.next_block();
    silent_cycles = out.m_axis_tvalid ? 0 : silent_cycles + 1;
    if (silent_cycles > 1000)
      golden::fail("the {} hangs: 'texdec verify' tells more", config_.title());
    if (!out.m_axis_tvalid) continue;
    const auto* lane = reinterpret_cast<const std::uint8_t*>(out.m_axis_tdata.data());
    for (int number = 0; number < config.lanes; ++number, lane += texel_bytes) {
      const std::size_t x = received.left + received.texel.x;
      const std::size_t y = received.top + received.texel.y;
      if (texel_bytes == 4 && x < rows.width && y < rows.height)
        std::memcpy(rows.first + y * rows.pitch + 4 * x, lane, 4);
      else  // Of a repeated byte, store_texel() keeps the low one.
        store_texel(layout.texel_bytes(), golden::load_texel(texel_bytes, lane), x, y, rows);
      received.next_texel();
    }
  }
}

}  // namespace texdec::tb
