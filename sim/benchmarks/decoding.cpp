#define ASTCENC_DYNAMIC_LIBRARY
#include <astcenc.h>
#include <squish.h>

#include "golden/analysis/mobile_blocks.hpp"
#include "golden/container/open.hpp"
#include "golden/fast/fast_decoder.hpp"
#include "golden/io/files.hpp"
#include "sim/benchmarks/benchmarks.hpp"

namespace texdec::bench {
namespace {

using namespace golden;

void decode_by_astcenc(benchmark::State& state, const Texture& texture) {
  const FormatInfo& format = info(texture.format);
  astcenc_config config;
  astcenc_context* context = nullptr;
  if (astcenc_config_init(ASTCENC_PRF_LDR, format.width, format.height, 1, ASTCENC_PRE_FASTEST,
                          ASTCENC_FLG_DECOMPRESS_ONLY, &config) != ASTCENC_SUCCESS ||
      astcenc_context_alloc(&config, 1, &context) != ASTCENC_SUCCESS)
    return state.SkipWithError("astcenc refuses the format");
  const Extent extent = texture.extent;
  Bytes texels(std::size_t{4} * extent.width * extent.height);
  void* slice = texels.data();
  astcenc_image image{extent.width, extent.height, 1, ASTCENC_TYPE_U8, &slice};
  const astcenc_swizzle order{ASTCENC_SWZ_R, ASTCENC_SWZ_G, ASTCENC_SWZ_B, ASTCENC_SWZ_A};
  const ByteView blocks = texture.blocks({});
  for (auto _ : state) {
    astcenc_decompress_image(context, blocks.data(), blocks.size(), &image, &order, 0);
    astcenc_decompress_reset(context);
  }
  astcenc_context_free(context);
  state.SetItemsProcessed(state.iterations() * extent.width * extent.height);
}

}  // namespace

void write_legal_blocks(const std::string& format_name, std::size_t count,
                        const std::string& file) {
  const Format format = parse_format(format_name).format;
  Random random(1);
  std::string bytes;
  for (; count > 0; --count)
    std::copy_n(legal_mobile_block(format, random).begin(), info(format).block_bytes,
                std::back_inserter(bytes));
  write_file(file, bytes);
}

void register_decoding(const std::vector<std::string>& textures) {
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
    if (info(format).is_astc())
      benchmark::RegisterBenchmark(
          ("decode/" + std::string(info(format).name) + "/astcenc").c_str(), decode_by_astcenc,
          *texture);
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
