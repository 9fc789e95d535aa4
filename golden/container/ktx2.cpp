#include "golden/container/ktx2.hpp"

#include "golden/container/key_values.hpp"
#include "golden/container/slice_layout.hpp"
#include "golden/container/stored_format.hpp"

namespace texdec::golden {
namespace ktx2 {

enum Field : std::size_t {
  kVkFormat = 12,
  kTypeSize = 16,
  kWidth = 20,
  kHeight = 24,
  kDepth = 28,
  kLayers = 32,
  kFaces = 36,
  kLevels = 40,
  kScheme = 44,
  kDescriptorOffset = 48,
  kDescriptorBytes = 52,
  kKeyValueOffset = 56,
  kKeyValueBytes = 60,
  kLevelIndex = 80
};
constexpr std::size_t kIndexEntryBytes = 24;

// The data format descriptor's fourth word: colour model, primaries, transfer function, flags.
constexpr std::size_t kDescriptorModelWord = 12;
constexpr std::uint32_t kModelBc1 = 128, kModelEtc1s = 163, kModelUastc = 166,
                        kFlagPremultiplied = 1U << 24;

void read_format(const HeaderFields& header, Texture& texture) {
  const std::uint64_t at = header.u32(kDescriptorOffset) + std::uint64_t{kDescriptorModelWord};
  const bool described = header.u32(kDescriptorBytes) >= 16 && header.bytes_from(at) >= 4;
  const std::uint32_t model_word = described ? header.u32(at) : 0;
  const std::uint32_t scheme = header.u32(kScheme);
  if (header.u32(kVkFormat) == 0) {
    if ((model_word & 255) == kModelUastc) refuse_format("Basis Universal UASTC");
    if ((model_word & 255) == kModelEtc1s || scheme == 1) refuse_format("Basis Universal ETC1S");
  }
  kVulkanFormats.apply(header.u32(kVkFormat), texture);
  texture.premultiplied = (model_word & kFlagPremultiplied) != 0;
  if (scheme != 0 && scheme != 2 && scheme != 3)
    fail("supercompression scheme {} is not supported: only zstd and zlib are", scheme);
  if (scheme != 0) texture.packing = scheme == 2 ? Packing::zstd : Packing::zlib;
}

/// Unpacks a level to nowhere, so that a texture that opens also decodes.
void check_packed_level(Packing packing, ByteView packed, std::uint32_t level, std::uint64_t size) {
  try {
    const auto unpacker = Unpacker::open(packing, packed);
    unpacker->skip(size);
    unpacker->expect_end();
  } catch (const Error& error) {
    fail("level {} should unpack to {} bytes: {}", level, size, error.what());
  }
}

/// The data format descriptor: one sample for each independent part of the block.
Bytes describe_format(const Texture& texture) {
  constexpr std::array<std::uint32_t, 11> kModelOffset{0, 1, 2, 0, 3, 3, 4, 4, 5, 5, 6};
  constexpr std::uint32_t kAlphaChannel = 15, kLinear = 0x10, kSigned = 0x40, kFloat = 0x80;
  const FormatInfo& layout = info(texture.format);
  std::vector<std::uint32_t> channels{texture.format == Format::bc1 ? 1U : 0U};
  if (layout.colour_at == 8) channels = {kAlphaChannel | (texture.srgb ? kLinear : 0), 0};
  if (layout.ramps == 2) channels = {0, 1};

  const auto block_size = static_cast<std::uint32_t>(24 + 16 * channels.size());
  const std::uint32_t transfer = texture.srgb ? 2 : 1;
  std::vector<std::uint32_t> words{block_size + 4,
                                   0,
                                   2 | block_size << 16,
                                   (kModelBc1 + kModelOffset.at(code(texture.format))) | 1U << 8 |
                                       transfer << 16 |
                                       (texture.premultiplied ? kFlagPremultiplied : 0),
                                   0x0303,
                                   static_cast<std::uint32_t>(layout.block_bytes),
                                   0};
  const bool is_signed = layout.signed_ramps() || texture.format == Format::bc6hs;
  const bool is_float = layout.channel == ChannelType::half;
  const std::uint32_t last_bit = layout.is_bptc() ? 127 : 63;
  std::array<std::uint32_t, 2> range{is_signed ? 0x80000000 : 0,
                                     is_signed ? 0x7FFFFFFF : 0xFFFFFFFF};
  if (is_float)
    range = {std::bit_cast<std::uint32_t>(is_signed ? -1.0F : 0.0F),
             std::bit_cast<std::uint32_t>(1.0F)};
  for (std::uint32_t sample = 0; sample < channels.size(); ++sample) {
    const std::uint32_t type =
        channels[sample] | (is_signed ? kSigned : 0) | (is_float ? kFloat : 0);
    words.insert(words.end(), {64 * sample | last_bit << 16 | type << 24, 0, range[0], range[1]});
  }
  Bytes descriptor;
  for (const std::uint32_t word : words) put_field(descriptor, descriptor.size(), word);
  return descriptor;
}

}  // namespace ktx2

Texture parse_ktx2(Bytes file) {
  using namespace ktx2;
  const HeaderFields header(file);
  header.require(kLevelIndex);
  Texture texture;
  texture.container = "KTX2";
  read_format(header, texture);
  texture.extent = {header.u32(kWidth), std::max(header.u32(kHeight), 1U),
                    std::max(header.u32(kDepth), 1U)};
  texture.layers = std::max(header.u32(kLayers), 1U);
  texture.faces = header.u32(kFaces);
  if (texture.faces != 1 && texture.faces != 6)
    fail("it has {} faces: KTX2 allows 1 or 6", texture.faces);
  texture.check_shape();
  read_key_values(header, header.u32(kKeyValueOffset), header.u32(kKeyValueBytes), texture);

  const std::uint32_t wanted = texture.usable_levels(header.u32(kLevels));
  header.require(kLevelIndex + kIndexEntryBytes * wanted);
  const bool packed = texture.packing != Packing::none;
  std::uint64_t unpacked_total = 0;
  bool has_rounded_chain = false;
  for (std::uint32_t level = 0; level < wanted; ++level) {
    const std::size_t entry = kLevelIndex + kIndexEntryBytes * level;
    const std::uint64_t offset = header.u64(entry);
    const std::uint64_t stored = header.u64(entry + 8);
    const std::uint64_t stated = packed ? header.u64(entry + 16) : stored;
    const std::uint64_t slices = texture.extent.at_level(level).depth * texture.images();
    const SliceLayout rounded = rounded_chain(texture, level);
    const SliceLayout slice =
        stated == rounded.bytes() * slices ? rounded : texture.tight_layout(level);
    const std::uint64_t needed = slice.bytes() * slices;
    // Three-byte texels grow to four when the file opens.
    unpacked_total += needed / texture.stored_block_bytes() * info(texture.format).block_bytes;
    if (packed && unpacked_total > kMaxUnpackedBytes)
      fail("it unpacks to {} bytes or more: the limit is {}", unpacked_total, kMaxUnpackedBytes);
    if (stated != needed)
      fail("level {} states {} bytes, but its size needs {}", level, stated, needed);
    if (offset < kLevelIndex + kIndexEntryBytes * wanted)
      fail("level {} starts at byte {}, inside the header", level, offset);
    if (header.bytes_from(offset) < std::max<std::uint64_t>(stored, 1)) {
      if (level > 0) break;
      fail("the file is cut short: level 0 needs {} bytes, but {} are there", stored,
           header.bytes_from(offset));
    }
    if (packed)
      check_packed_level(texture.packing, ByteView(file).subspan(offset, stored), level, needed);
    texture.levels.push_back({offset, needed / texture.images(), stored, slice});
    has_rounded_chain |= slice != texture.tight_layout(level);
  }
  if (has_rounded_chain) texture.warnings.emplace_back(kRoundedChainWarning);
  texture.note_missing_levels(wanted, file.size());
  texture.bytes = std::move(file);
  return texture;
}

Bytes serialise_ktx2(const Texture& texture) {
  using namespace ktx2;
  const StoredFormat* stored = kVulkanFormats.find(texture.format, texture.srgb, false);
  if (stored == nullptr) fail("{} has no sRGB form", info(texture.format).name);
  Bytes file(kKtx2Magic.begin(), kKtx2Magic.end());
  file.resize(kLevelIndex + kIndexEntryBytes * texture.level_count());
  const Bytes descriptor = describe_format(texture);
  const auto put = [&](Field field, std::uint64_t value) {
    put_field(file, field, static_cast<std::uint32_t>(value));
  };
  put(kVkFormat, stored->id);
  put(kTypeSize, 1);
  put(kWidth, texture.extent.width);
  put(kHeight, texture.extent.height);
  put(kFaces, 1);
  put(kLevels, texture.level_count());
  put(kDescriptorOffset, file.size());
  put(kDescriptorBytes, descriptor.size());
  file.insert(file.end(), descriptor.begin(), descriptor.end());
  const Bytes writer = key_value("KTXwriter", "texdec " TEXDEC_VERSION);
  put(kKeyValueOffset, file.size());
  put(kKeyValueBytes, writer.size());
  file.insert(file.end(), writer.begin(), writer.end());

  // The smallest level comes first, and each is aligned to a block.
  const std::size_t alignment = info(texture.format).block_bytes;
  file.resize((file.size() + alignment - 1) / alignment * alignment);
  for (std::uint32_t level = texture.level_count(); level-- > 0;) {
    const ByteView blocks = texture.blocks({.level = level});
    put_field(file, kLevelIndex + kIndexEntryBytes * level,
              std::array<std::uint64_t, 3>{file.size(), blocks.size(), blocks.size()});
    file.insert(file.end(), blocks.begin(), blocks.end());
  }
  return file;
}

}  // namespace texdec::golden
