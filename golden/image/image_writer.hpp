// Writes decoded texels as .raw, PNG or OpenEXR, a few rows at a time.
#pragma once

#include <filesystem>
#include <functional>
#include <memory>

#include "golden/container/texture.hpp"

namespace texdec::golden {

struct ImageSpec {
  Format format;
  std::uint32_t width, height;
  bool srgb = false;
  bool unpremultiply = false;   ///< Only PNG does this.
  Presentation presentation{};  ///< A .raw file does not follow it.
};

class ImageWriter {
 public:
  /// The extension chooses the kind. Nothing appears at `path` before finish().
  static std::unique_ptr<ImageWriter> open(const std::filesystem::path& path,
                                           const ImageSpec& spec);

  explicit ImageWriter(bool bottom_up = false) : bottom_up_(bottom_up) {}
  ImageWriter(const ImageWriter&) = delete;
  ImageWriter& operator=(const ImageWriter&) = delete;
  virtual ~ImageWriter() = default;

  /// Whole rows, laid out as in a .raw file.
  virtual void write_rows(ByteView rows) = 0;
  virtual void finish() = 0;

  /// It wants the last stored row first.
  [[nodiscard]] bool bottom_up() const { return bottom_up_; }

 private:
  bool bottom_up_;
};

/// Mirrors and swizzles one row of decoded texels, as the presentation asks.
void present_row(const ImageSpec& spec, std::span<std::uint8_t> row);

std::unique_ptr<ImageWriter> open_exr_writer(const std::filesystem::path& path,
                                             const ImageSpec& spec);

/// Decodes whole rows of blocks into the texel rows that they cover.
using StripDecoder = std::function<void(ByteView blocks, const TexelRows& rows)>;

/// Streams a surface through `decode` into `writer`, in strips of a few megabytes.
void write_surface(const Texture& texture, SurfaceId surface, const StripDecoder& decode,
                   ImageWriter& writer);

/// A half float for the eye: x / (1 + x), then the sRGB curve. Negative values are black.
std::uint8_t tone_map(std::uint16_t half);

/// The straight-alpha value of a premultiplied byte. Where alpha is 0, the value stays. sRGB colour
/// was premultiplied in linear light.
std::uint8_t unpremultiply(int value, int alpha, bool srgb);

}  // namespace texdec::golden
