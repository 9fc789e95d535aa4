#include "image/image_writer.hpp"

#include <cmath>

#include "codec/error.hpp"
#include "codec/srgb.hpp"
#include "image/png.hpp"

namespace texdec::golden {
namespace {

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
      : spec_(spec),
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
    if (channel_ == ChannelType::snorm16) {
      for (std::size_t high = 1; high < row_.size(); high += 2) row_[high] ^= kSignedOffset >> 8;
    } else if (channel_ == ChannelType::half) {
      for (std::size_t i = 0; i < row_.size() / 2; ++i) {
        row_[i] = i % 4 == 3
                      ? 255
                      : tone_map(static_cast<std::uint16_t>(row_[2 * i] | row_[2 * i + 1] << 8));
      }
    } else if (channel_ == ChannelType::unorm8 && spec_.unpremultiply) {
      for (std::size_t i = 0; i < row_.size(); ++i) {
        if (i % 4 != 3) row_[i] = static_cast<std::uint8_t>(unpremultiply(row_[i], row_[i | 3]));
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
    fail("{}: OpenEXR is for BC6H; write {} as .png or .raw", path.string(),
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
  const auto strip_rows =
      static_cast<std::uint32_t>(4 * std::max<std::size_t>(1, kStripBytes / (4 * pitch)));
  Bytes strip;
  for (std::uint32_t y = 0; y < extent.height; y += strip_rows) {
    const Extent part{extent.width, std::min(strip_rows, extent.height - y)};
    strip.resize(pitch * part.height);
    decode(reader.next(part.blocks() * format.block_bytes),
           {strip.data(), part.width, part.height, pitch});
    writer.write_rows(strip);
  }
  writer.finish();
}

}  // namespace texdec::golden
