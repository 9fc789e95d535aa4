// Highway compiles this file once for each instruction set, and chooses among them at run time.
#include "golden/fast/fast_decoder.hpp"

#include <future>

#include "golden/fast/astc_decoder.hpp"
#include "golden/fast/bptc_plans.hpp"
#include "golden/fast/palette_tables.hpp"
#include "golden/formats/bc6h.hpp"
#include "golden/formats/etc.hpp"

// No kernel uses more than 32 bytes, or gains from SSE4, and each target takes seconds to compile.
#define HWY_DISABLED_TARGETS (HWY_AVX3_DL | HWY_AVX3 | HWY_SSE4)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "golden/fast/fast_decoder.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace texdec::golden::HWY_NAMESPACE {

// The kernels need vectors of a fixed size, and at least 16 bytes.
#if HWY_TARGET == HWY_SCALAR || HWY_HAVE_SCALABLE || HWY_TARGET == HWY_SVE_256 || \
    HWY_TARGET == HWY_SVE2_128

void decode_whole_blocks(Format format, Profile profile, ByteView blocks, const TexelRows& rows) {
  decode_image_reference(format, profile, blocks, rows);
}

#else

// The kernels, after what they share.
#include "golden/fast/vectors.inc"

#include "golden/fast/colour_kernels.inc"

#include "golden/fast/rgtc_kernels.inc"

#include "golden/fast/bptc_kernels.inc"

#include "golden/fast/etc_kernels.inc"

template <class Kernel>
void run(const Kernel kernel, ByteView blocks, std::size_t block_bytes, std::size_t out_bytes,
         const TexelRows& rows) {
  std::uint8_t* out = rows.first;
  const std::size_t pitch = rows.pitch;
  for (; blocks.size() >= Kernel::kBlocks * block_bytes; out += Kernel::kBlocks * out_bytes) {
    kernel.decode(blocks.data(), out, pitch);
    blocks = blocks.subspan(Kernel::kBlocks * block_bytes);
  }
  if constexpr (Kernel::kBlocks > 1) {
    // A last, short group goes through buffers of the full size.
    if (blocks.empty()) return;
    constexpr std::size_t kGroupBytesMost = 16 * Kernel::kBlocks;
    std::array<std::uint8_t, kGroupBytesMost> padded{};
    std::array<std::uint8_t, 4 * kGroupBytesMost> texels{};
    std::copy(blocks.begin(), blocks.end(), padded.begin());
    kernel.decode(padded.data(), texels.data(), kGroupBytesMost);
    for (std::size_t row = 0; row < 4; ++row)
      std::memcpy(out + row * pitch, &texels[row * kGroupBytesMost],
                  blocks.size() / block_bytes * out_bytes);
  }
}

/// One row of blocks that lie wholly inside the image.
void decode_whole_blocks(Format format, Profile profile, ByteView blocks, const TexelRows& rows) {
  const bool is_signed = info(format).signed_ramps();
  switch (format) {
    case Format::bc1:
    case Format::bc1_rgb:
      return run(Bc1Kernel{colour_tables(profile), format == Format::bc1}, blocks, 8, 16, rows);
    case Format::bc2:
      return run(AlphaKernel<false>{colour_tables(profile)}, blocks, 16, 16, rows);
    case Format::bc3:
      return run(AlphaKernel<true>{colour_tables(profile), alpha_table(profile).data()}, blocks, 16,
                 16, rows);
    case Format::bc4:
    case Format::bc4s:
      return run(ChannelKernel<1>{rgtc_table(profile, is_signed).data(), kRgtcIndices, is_signed},
                 blocks, 8, 32, rows);
    case Format::bc5:
    case Format::bc5s:
      return run(ChannelKernel<2>{rgtc_table(profile, is_signed).data(), kRgtcIndices, is_signed},
                 blocks, 16, 32, rows);
    case Format::eac_r:
    case Format::eac_rs:
      return run(ChannelKernel<1>{eac_table(format).data(), kEacIndices, is_signed}, blocks, 8, 32,
                 rows);
    case Format::eac_rg:
    case Format::eac_rgs:
      return run(ChannelKernel<2>{eac_table(format).data(), kEacIndices, is_signed}, blocks, 16, 32,
                 rows);
    case Format::etc2_rgb:
      return run(EtcKernel<Format::etc2_rgb>{}, blocks, 8, 16, rows);
    case Format::etc2_rgba1:
      return run(EtcKernel<Format::etc2_rgba1>{}, blocks, 8, 16, rows);
    case Format::etc2_rgba:
      return run(EtcKernel<Format::etc2_rgba>{eac_table(format).data()}, blocks, 16, 16, rows);
    case Format::bc6h:
      return run(Bc6hKernel<false>{}, blocks, 16, 32, rows);
    case Format::bc6hs:
      return run(Bc6hKernel<true>{}, blocks, 16, 32, rows);
    case Format::bc7:
      return run(Bc7Kernel{}, blocks, 16, 16, rows);
    default:
      break;
  }
}

#endif

}  // namespace texdec::golden::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace texdec::golden {

HWY_EXPORT(decode_whole_blocks);

void decode_image(Format format, Profile profile, ByteView blocks, const TexelRows& image) {
  const FormatInfo& layout = info(format);
  if (format == Format::rgba8) return decode_image_reference(format, profile, blocks, image);
  if (layout.is_astc()) return astc::decode_image(layout, blocks, image);
  const std::size_t row_bytes = blocks_across(image.width) * layout.block_bytes;
  for (std::uint32_t y = 0; y < image.height; y += 4, blocks = blocks.subspan(row_bytes)) {
    const std::uint32_t height = std::min(4U, image.height - y);
    const std::uint32_t whole_width = height == 4 ? image.width & ~3U : 0;
    const std::size_t whole_bytes = whole_width / 4 * layout.block_bytes;
    std::uint8_t* first = image.first + y * image.pitch;
    HWY_DYNAMIC_DISPATCH(decode_whole_blocks)
    (format, profile, blocks.first(whole_bytes), {first, whole_width, height, image.pitch});
    // The reference decoder crops the blocks at the edges.
    decode_image_reference(format, profile, blocks.subspan(whole_bytes),
                           {first + whole_width * layout.texel_bytes(), image.width - whole_width,
                            height, image.pitch});
  }
}

void decode_image_on_all_cores(Format format, Profile profile, ByteView blocks,
                               const TexelRows& image) {
  constexpr std::size_t kLeastTexels = 1 << 15;  // For a thread to be worth its start.
  const FormatInfo& layout = info(format);
  const std::size_t threads =
      std::clamp<std::size_t>(std::size_t{image.width} * image.height / kLeastTexels, 1,
                              std::max(std::thread::hardware_concurrency(), 1U));
  const std::size_t rows_each = (layout.rows(image.height) + threads - 1) / threads;
  const std::size_t bytes_each = rows_each * layout.columns(image.width) * layout.block_bytes;
  const auto height_each = static_cast<std::uint32_t>(rows_each * layout.height);
  std::vector<std::future<void>> others;
  TexelRows rest = image;
  for (; rest.height > height_each; rest.height -= height_each) {
    others.push_back(std::async(decode_image, format, profile, blocks.first(bytes_each),
                                TexelRows{rest.first, rest.width, height_each, rest.pitch}));
    blocks = blocks.subspan(bytes_each);
    rest.first += height_each * rest.pitch;
  }
  decode_image(format, profile, blocks, rest);
  for (std::future<void>& other : others) other.get();
}

}  // namespace texdec::golden
#endif
