// Reads and writes PNG files.
#pragma once

#include <filesystem>
#include <functional>
#include <memory>

#include "golden/image/picture.hpp"

namespace texdec::golden {

bool has_png_magic(ByteView start);

/// Any PNG, with its samples as stored: no gamma is applied. Throws Error, which names the file.
Picture read_png(const std::filesystem::path& path);

/// Encodes an RGBA PNG row by row, and hands its bytes to `sink`.
class PngEncoder {
 public:
  PngEncoder(std::uint32_t width, std::uint32_t height, int bits, bool srgb,
             std::function<void(ByteView)> sink);
  ~PngEncoder();
  PngEncoder(const PngEncoder&) = delete;
  PngEncoder& operator=(const PngEncoder&) = delete;

  /// 16-bit samples are little-endian.
  void write_row(ByteView row);
  void finish();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace texdec::golden
