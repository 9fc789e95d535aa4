#include "tb/bench/direct_decoder.hpp"

#include "golden/io/error.hpp"

namespace texdec::tb {

DirectDecoder::DirectDecoder(model::Device& device, const model::Config& config)
    : device_(device), config_(config) {
  model::OutputPins ignored;
  for (const bool rst_n : {false, true}) device_.cycle({.rst_n = rst_n}, ignored);
}

void DirectDecoder::decode(golden::Format format, golden::ByteView blocks,
                           const golden::TexelRows& image) {
  const std::size_t block_bytes = info(format).block_bytes;
  const std::size_t count = blocks.size() / block_bytes;
  const std::size_t requests_per_block = config_.is_texel() ? 16 : 1;
  const std::size_t columns = golden::blocks_across(image.width);
  const auto texel_bytes = static_cast<std::size_t>(config_.texel_bits() / 8);
  model::InputPins in{.rst_n = true, .m_axis_tready = true};
  model::OutputPins out;
  golden::Texels texels{};
  for (std::size_t sent = 0, received = 0, silent_cycles = 0; received < 16 * count;) {
    in.s_axis_tvalid = sent < count * requests_per_block;
    if (in.s_axis_tvalid) {
      offer(in,
            {golden::block_of(blocks.subspan(sent / requests_per_block * block_bytes, block_bytes)),
             code(format)},
            static_cast<unsigned>(sent % requests_per_block));
    }
    device_.cycle(in, out);
    if (in.s_axis_tvalid && out.s_axis_tready) ++sent;
    silent_cycles = out.m_axis_tvalid ? 0 : silent_cycles + 1;
    if (silent_cycles > 1000)
      golden::fail("the {} hangs: 'texdec verify' tells more", config_.title());
    if (!out.m_axis_tvalid) continue;
    // Of a repeated byte, store_block() keeps the low one.
    const auto* lane = reinterpret_cast<const std::uint8_t*>(out.m_axis_tdata.data());
    for (int number = 0; number < config_.lanes; ++number, lane += texel_bytes)
      texels[received++ % 16] = golden::load_texel(texel_bytes, lane);
    if (received % 16 == 0)
      store_block(format, texels, (received / 16 - 1) % columns, (received / 16 - 1) / columns,
                  image);
  }
}

}  // namespace texdec::tb
