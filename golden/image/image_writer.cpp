#include "golden/image/image_writer.hpp"

#include <cmath>

#include "golden/formats/bc6h.hpp"
#include "golden/formats/srgb.hpp"
#include "golden/image/png.hpp"
#include "golden/io/error.hpp"

namespace texdec::golden {
namespace {

/// Held between 0 and 1.
std::uint8_t alpha_of_half(std::uint16_t half) {
  if (half >= kHalfOne) return half >= 0x8000 && half != 0xFFFF ? 0 : 255;
  return static_cast<std::uint8_t>(
      std::lround(255 * std::ldexp(1024 + (half & 1023), (half >> 10) - 25)));
}

class RawWriter final : public ImageWriter {
 public:
  explicit RawWriter(const std::filesystem::path& path) : file_(path) {}
  void write_rows(ByteView rows) override { file_.write(rows); }
  void finish() override { file_.commit(); }

 private:
  OutputFile file_;
};

class PngWriter final : public ImageWriter {
 public:
  PngWriter(const std::filesystem::path& path, const ImageSpec& spec)
      : ImageWriter(spec.presentation.bottom_up),
        spec_(spec),
        channel_(info(spec.format).channel),
        file_(path),
        encoder_(spec.width, spec.height,
                 info(spec.format).channel_bytes() == 1 || channel_ == ChannelType::half ? 8 : 16,
                 spec.srgb || channel_ == ChannelType::half,
                 [this](ByteView bytes) { file_.write(bytes); }) {}

  void write_rows(ByteView rows) override {
    const std::size_t pitch = spec_.width * info(spec_.format).texel_bytes();
    for (; !rows.empty(); rows = rows.subspan(pitch)) {
      row_.assign(rows.begin(), rows.begin() + static_cast<std::ptrdiff_t>(pitch));
      convert_row();
      encoder_.write_row(row_);
    }
  }

  void finish() override {
    encoder_.finish();
    file_.commit();
  }

 private:
  void convert_row() {
    for (std::size_t i = 0;
         i < row_.size() && channel_ == ChannelType::unorm8 && spec_.unpremultiply; ++i) {
      if (i % 4 != 3) row_[i] = unpremultiply(row_[i], row_[i | 3], spec_.srgb);
    }
    present_row(spec_, row_);
    if (channel_ == ChannelType::snorm16) {
      for (std::size_t high = 1; high < row_.size(); high += 2) row_[high] ^= kSignedOffset >> 8;
    } else if (channel_ == ChannelType::half) {
      for (std::size_t i = 0; i < row_.size() / 2; ++i) {
        const auto half = static_cast<std::uint16_t>(row_[2 * i] | row_[2 * i + 1] << 8);
        row_[i] = i % 4 == 3 ? alpha_of_half(half) : tone_map(half);
      }
    }
  }

  ImageSpec spec_;
  ChannelType channel_;
  OutputFile file_;
  PngEncoder encoder_;
  Bytes row_;
};

}  // namespace

void present_row(const ImageSpec& spec, std::span<std::uint8_t> row) {
  const Presentation& shown = spec.presentation;
  if (!shown.right_to_left && shown.swizzle == "rgba") return;
  const FormatInfo& format = info(spec.format);
  constexpr std::array<std::uint16_t, 4> kOnes{255, 65535, 32767, kHalfOne};
  const Bytes stored(row.begin(), row.end());
  for (std::size_t x = 0; x < spec.width; ++x) {
    const std::size_t from = shown.right_to_left ? spec.width - 1 - x : x;
    const Texel texel = load_texel(format.texel_bytes(), &stored[from * format.texel_bytes()]);
    for (std::size_t channel = 0; channel < 4; ++channel) {
      std::uint16_t value =
          shown.swizzle[channel] == '1' ? kOnes[static_cast<std::size_t>(format.channel)] : 0;
      if (shown.source_of(channel) < 4) value = texel[shown.source_of(channel)];
      std::memcpy(&row[(4 * x + channel) * format.channel_bytes()], &value, format.channel_bytes());
    }
  }
}

std::uint8_t unpremultiply(int value, int alpha, bool srgb) {
  if (alpha == 0 || alpha == 255) return static_cast<std::uint8_t>(value);
  const long straight =
      srgb ? std::lround(255 * linear_to_srgb(srgb_to_linear(value / 255.0) * 255 / alpha))
           : (255 * value + alpha / 2) / alpha;
  return static_cast<std::uint8_t>(std::min(straight, 255L));
}

std::uint8_t tone_map(std::uint16_t half) {
  static const Bytes table = [] {
    Bytes bytes(0x8000);
    for (std::size_t bits = 0; bits < bytes.size(); ++bits) {
      const auto exponent = static_cast<int>(bits >> 10);
      const double value =
          std::ldexp(static_cast<double>((bits & 1023) + (exponent > 0 ? 1024 : 0)),
                     std::max(exponent, 1) - 25);
      bytes[bits] =
          static_cast<std::uint8_t>(std::lround(255 * linear_to_srgb(value / (1 + value))));
    }
    return bytes;
  }();
  return half < table.size() ? table[half] : 0;
}

std::unique_ptr<ImageWriter> ImageWriter::open(const std::filesystem::path& path,
                                               const ImageSpec& spec) {
  const std::string extension = lower_case(path.extension().string());
  if (extension == ".raw") return std::make_unique<RawWriter>(path);
  if (extension == ".png") return std::make_unique<PngWriter>(path, spec);
  if (extension != ".exr")
    fail("{}: the output's name must end in .png, .raw or .exr", path.string());
  if (info(spec.format).channel != ChannelType::half)
    fail("{}: OpenEXR is for BC6H and HDR ASTC; write {} as .png or .raw", path.string(),
         info(spec.format).name);
  return open_exr_writer(path, spec);
}

void write_surface(const Texture& texture, SurfaceId surface, const StripDecoder& decode,
                   ImageWriter& writer) {
  constexpr std::size_t kStripBytes = 1 << 20;
  SurfaceReader reader(texture, surface);
  const Extent extent = texture.extent.at_level(surface.level);
  const FormatInfo& format = info(texture.format);
  const std::size_t pitch = extent.width * format.texel_bytes();
  const auto strip_rows = static_cast<std::uint32_t>(
      format.height * std::max<std::size_t>(1, kStripBytes / (format.height * pitch)));
  // Packed blocks come only in stored order, so going backwards needs them all at hand.
  const ByteView whole =
      writer.bottom_up() ? reader.next(texture.surface_bytes(surface.level)) : ByteView();
  const std::uint32_t strips = (extent.height + strip_rows - 1) / strip_rows;
  Bytes strip;
  for (std::uint32_t number = 0; number < strips; ++number) {
    const std::uint32_t y = strip_rows * (writer.bottom_up() ? strips - 1 - number : number);
    const Extent part{extent.width, std::min(strip_rows, extent.height - y)};
    const std::size_t size = part.bytes(format);
    strip.resize(pitch * part.height);
    decode(writer.bottom_up() ? whole.subspan(Extent{extent.width, y}.bytes(format), size)
                              : reader.next(size),
           {strip.data(), part.width, part.height, pitch});
    if (!writer.bottom_up()) writer.write_rows(strip);
    for (std::size_t row = part.height; writer.bottom_up() && row-- > 0;)
      writer.write_rows(ByteView(strip).subspan(row * pitch, pitch));
  }
  writer.finish();
}

}  // namespace texdec::golden
