#include "golden/fast/astc_decoder.hpp"

#include "golden/fast/astc_tables.hpp"

namespace texdec::golden::astc {
namespace {

constexpr std::size_t kMostTexels = 144;
using PerTexel = std::array<std::uint8_t, kMostTexels>;
/// With room for a last group's surplus, and for the neighbours past a grid's end.
using Sequence = std::array<std::uint8_t, 96>;

/// The values of a group lie between the pieces of its packed digits.
template <unsigned Radix>
void read_groups(BlockBits rest, unsigned bits, unsigned count, const std::uint64_t* digit_table,
                 const std::uint8_t* unquantised, Sequence& values) {
  constexpr Range kDigits{Radix, 0};
  constexpr unsigned kGroup = Radix == 1 ? 4 : kDigits.group();
  for (unsigned first = 0; first < count; first += kGroup) {
    auto word = static_cast<std::uint64_t>(rest);
    rest >>= (kGroup * bits + kDigits.length(kGroup)) % 64;
    std::array<unsigned, kGroup> plain{};
    unsigned packed = 0;
    for (unsigned each = 0; each < kGroup; ++each) {
      const unsigned piece = kDigits.length(each + 1) - kDigits.length(each);
      plain[each] = static_cast<unsigned>(word) & ((1U << bits) - 1);
      word >>= bits;
      packed |= (static_cast<unsigned>(word) & ((1U << piece) - 1)) << kDigits.length(each);
      word >>= piece;
    }
    const std::uint64_t digits = Radix == 1 ? 0 : digit_table[packed];
    for (unsigned each = 0; each < kGroup; ++each)
      values[first + each] = unquantised[(digits >> 8 * each & 7) << bits | plain[each]];
  }
}

class BlockDecoder {
 public:
  explicit BlockDecoder(const FormatInfo& format) : format_(format) {}

  /// All of the footprint.
  void decode(const Block& block, std::uint8_t* out, std::size_t pitch) {
    const Header header(format_, block);
    if (header.kind != Kind::weighted) {
      const Texel texel = Unpacked(format_.format, block).texel(0, 0);
      for (std::size_t y = 0; y < format_.height; ++y) {
        for (std::size_t x = 0; x < format_.width; ++x)
          store_texel(format_.texel_bytes(), texel, x, y,
                      {out, format_.width, format_.height, pitch});
      }
      return;
    }
    read_endpoints(header, bits_of(block));
    read_weights(header.mode, reversed(bits_of(block)));
    static constexpr PerTexel kOnePartition{};
    const std::uint8_t* partitions =
        header.partitions == 1
            ? kOnePartition.data()
            : &footprint_.partitions[((header.partitions - 2) * 1024 + header.seed) * texels_];
    if (format_.channel == ChannelType::half)
      blend_halves(header, partitions, out, pitch);
    else if (header.mode.is_dual)
      blend_bytes<true>(header, partitions, out, pitch);
    else
      blend_bytes<false>(header, partitions, out, pitch);
  }

 private:
  void read(BlockBits bits, Range range, unsigned count, const std::uint8_t* unquantised) {
    bits &= (BlockBits{1} << range.length(count)) - 1;
    if (range.radix == 1)
      return read_groups<1>(bits, range.bits, count, nullptr, unquantised, values_);
    if (range.radix == 3)
      return read_groups<3>(bits, range.bits, count, tables_.trits.data(), unquantised, values_);
    read_groups<5>(bits, range.bits, count, tables_.quints.data(), unquantised, values_);
  }

  void read_endpoints(const Header& header, BlockBits block) {
    read(block >> header.values_at, kRanges[header.values_range], header.values,
         tables_.colours[header.values_range].data());
    for (unsigned part = 0, next = 0; part < header.partitions; ++part) {
      std::array<int, 8> own{};
      std::copy_n(&values_[next], own.size(), own.begin());
      next += values_of_mode(header.endpoint_modes[part]);
      endpoints_[part] = decode_endpoints(header.endpoint_modes[part], own);
    }
  }

  /// One multiplication blends four weights: the products meet in the top 16 bits.
  void read_weights(const BlockMode& mode, BlockBits sequence) {
    read(sequence, kRanges[mode.range], mode.weights(), tables_.weights[mode.range].data());
    const Infill* infills = footprint_.infills[13 * mode.height + mode.width].data();
    const unsigned planes = mode.is_dual ? 2 : 1;
    const unsigned count = mode.width * mode.height;
    const std::size_t texels = texels_;
    for (unsigned plane = 0; plane < planes; ++plane) {
      for (unsigned number = 0; number < count; ++number)
        grid_[number] = values_[planes * number + plane];
      const std::uint16_t* below = &grid_[mode.width];
      for (std::size_t texel = 0; texel < texels; ++texel) {
        std::array<std::uint32_t, 2> rows{};
        std::memcpy(rows.data(), &grid_[infills[texel].first], 4);
        std::memcpy(&rows[1], below + infills[texel].first, 4);
        const std::uint64_t corners = rows[0] | std::uint64_t{rows[1]} << 32;
        weights_[plane][texel] = static_cast<std::uint8_t>(
            (corners * infills[texel].shares + (std::uint64_t{8} << 48)) >> 52);
      }
    }
  }

  /// A texel's four channels are worked on side by side, 16 bits each. R and B come first, so that
  /// one shift then packs them.
  template <bool IsDual>
  void blend_bytes(const Header& header, const std::uint8_t* partitions, std::uint8_t* out,
                   std::size_t pitch) const {
    constexpr std::array kPlaces{0, 32, 16, 48};
    constexpr std::uint64_t kEach = 0x0001000100010001;
    struct Line {
      std::uint64_t start;
      std::array<std::uint64_t, 2> slopes;  ///< By plane.
    };
    std::array<Line, 4> lines;
    const std::uint64_t second_plane =
        IsDual ? std::uint64_t{255} << kPlaces[header.second_plane] : 0;
    for (unsigned part = 0; part < header.partitions; ++part) {
      std::array<std::uint64_t, 2> ends{};
      for (std::size_t at = 0; at < 8; ++at)
        ends[at / 4] |= static_cast<std::uint64_t>(endpoints_[part].ends[at / 4][at % 4])
                        << kPlaces[at % 4];
      if (endpoints_[part].hdr_colour) ends.fill(0x00FF000000FF00FF);
      const std::uint64_t slope = (ends[1] & second_plane) - (ends[0] & second_plane);
      lines[part] = {64 * ends[0], {ends[1] - ends[0] - slope, slope}};
    }
    // An endpoint's low byte is its high one again, or 128 in sRGB: either adds this to the sum.
    const std::uint64_t repeats = format_.is_srgb_astc() ? 0 : 63 * kEach;
    const std::uint64_t half = format_.is_srgb_astc() ? 32 * kEach : 0;
    const std::size_t width = format_.width;
    for (std::size_t texel = 0, texels = texels_; texel < texels; out += pitch) {
      for (std::size_t x = 0; x < width; ++x, ++texel) {
        const Line& line = lines[partitions[texel]];
        const std::uint64_t sum = line.start + line.slopes[0] * weights_[0][texel] +
                                  (IsDual ? line.slopes[1] * weights_[1][texel] : 0);
        const std::uint64_t bytes =
            (sum + ((sum + 32 * kEach) >> 8 & repeats) + half) >> 6 & 255 * kEach;
        const auto rgba = static_cast<std::uint32_t>(bytes | bytes >> 24);
        std::memcpy(out + 4 * x, &rgba, sizeof rgba);
      }
    }
  }

  void blend_halves(const Header& header, const std::uint8_t* partitions, std::uint8_t* out,
                    std::size_t pitch) const {
    for (std::size_t texel = 0; texel < texels_; out += pitch) {
      for (std::size_t x = 0; x < format_.width; ++x, ++texel) {
        const Endpoints& own = endpoints_[partitions[texel]];
        Texel made{};
        for (std::size_t channel = 0; channel < 4; ++channel) {
          const bool is_logarithmic = channel < 3 ? own.hdr_colour : own.hdr_alpha;
          const int share = weights_[channel == header.second_plane ? 1 : 0][texel];
          const int sum = own.ends[0][channel] * (64 - share) + own.ends[1][channel] * share;
          made[channel] =
              static_cast<std::uint16_t>(is_logarithmic ? half_of_logarithm((16 * sum + 32) >> 6)
                                                        : half_of_unorm((257 * sum + 32) >> 6));
        }
        std::memcpy(out + sizeof made * x, made.data(), sizeof made);
      }
    }
  }

  const FormatInfo& format_;
  const SequenceTables& tables_ = sequence_tables();
  const FootprintTables& footprint_ = footprint_tables(format_);
  std::size_t texels_ = std::size_t{format_.width} * format_.height;
  Sequence values_{};
  std::array<std::uint16_t, std::tuple_size_v<Sequence>> grid_{};
  std::array<Endpoints, 4> endpoints_{};
  std::array<PerTexel, 2> weights_{};
};

}  // namespace

void decode_image(const FormatInfo& format, ByteView blocks, const TexelRows& image) {
  BlockDecoder decoder(format);
  const std::size_t texel_bytes = format.texel_bytes();
  std::array<std::uint8_t, kMostTexels * sizeof(Texel)> whole{};
  for (std::size_t top = 0; top < image.height; top += format.height) {
    const std::size_t height = std::min<std::size_t>(format.height, image.height - top);
    for (std::size_t left = 0; left < image.width;
         left += format.width, blocks = blocks.subspan(16)) {
      const std::size_t width = std::min<std::size_t>(format.width, image.width - left);
      std::uint8_t* corner = image.first + top * image.pitch + left * texel_bytes;
      const bool is_cropped = width < format.width || height < format.height;
      const std::size_t pitch = is_cropped ? format.width * texel_bytes : image.pitch;
      decoder.decode(block_of(blocks.first(16)), is_cropped ? whole.data() : corner, pitch);
      for (std::size_t y = 0; is_cropped && y < height; ++y)
        std::memcpy(corner + y * image.pitch, &whole[y * pitch], width * texel_bytes);
    }
  }
}

}  // namespace texdec::golden::astc
