#include <squish.h>

#include "golden/container/open.hpp"
#include "golden/fast/fast_decoder.hpp"
#include "sim/benchmarks/benchmarks.hpp"

namespace texdec::bench {

void register_decoding(const std::vector<std::string>& textures) {
  using namespace golden;
  for (const std::string& file : textures) {
    const auto texture = std::make_shared<Texture>(open_texture(file));
    texture->unpack();
    const Format format = texture->format;
    const auto add = [&](const std::string& decoder, auto decode) {
      const std::string name = "decode/" + std::string(info(format).name) + "/" + decoder;
      benchmark::RegisterBenchmark(name.c_str(), [=](benchmark::State& state) {
        const Extent extent = texture->extent;
        const std::size_t pitch = extent.width * info(format).texel_bytes();
        Bytes texels(pitch * extent.height);
        for (auto _ : state) {
          decode(texture->blocks({}), TexelRows{texels.data(), extent.width, extent.height, pitch});
          benchmark::ClobberMemory();
        }
        state.SetItemsProcessed(state.iterations() * extent.width * extent.height);
      });
    };
    add("texdec", [=](ByteView blocks, const TexelRows& rows) {
      decode_image(format, Profile::d3d9, blocks, rows);
    });
    add("reference", [=](ByteView blocks, const TexelRows& rows) {
      decode_image_reference(format, Profile::d3d9, blocks, rows);
    });
    add("memset", [](ByteView blocks, const TexelRows& rows) {
      std::memset(rows.first, blocks[0], rows.pitch * rows.height);
    });
    if (format != Format::bc1 && format != Format::bc3) continue;
    add("libsquish", [=](ByteView blocks, const TexelRows& rows) {
      // Its image function starts threads; this is that function's loop on one.
      for (std::size_t number = 0; number < texture->extent.blocks(); ++number) {
        std::array<std::uint8_t, 64> texels{};
        squish::Decompress(texels.data(), &blocks[number * info(format).block_bytes],
                           format == Format::bc1 ? squish::kDxt1 : squish::kDxt5);
        std::uint8_t* corner = rows.first + 4 * (number / (rows.width / 4)) * rows.pitch +
                               16 * (number % (rows.width / 4));
        for (std::size_t row = 0; row < 4; ++row)
          std::memcpy(corner + row * rows.pitch, &texels[16 * row], 16);
      }
    });
  }
}

}  // namespace texdec::bench
