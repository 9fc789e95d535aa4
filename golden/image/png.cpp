#include "golden/image/png.hpp"

#include <png.h>

#include "golden/container/texture.hpp"
#include "golden/io/error.hpp"

namespace texdec::golden {
namespace {

[[noreturn]] void on_error(png_structp /*png*/, png_const_charp text) { throw Error(text); }
void on_warning(png_structp /*png*/, png_const_charp /*text*/) {}

class PngDecoder {
 public:
  explicit PngDecoder(ByteView file) : rest_(file) {}
  ~PngDecoder() { png_destroy_read_struct(&png_, &info_, nullptr); }
  PngDecoder(const PngDecoder&) = delete;
  PngDecoder& operator=(const PngDecoder&) = delete;

  Picture read() {
    const std::uint64_t file_bytes = rest_.size();
    png_set_read_fn(png_, &rest_, take_bytes);
    png_read_info(png_, info_);
    Picture picture{png_get_image_width(png_, info_), png_get_image_height(png_, info_)};
    if (picture.width > kMaxSide || picture.height > kMaxSide)
      fail("the size is {}x{}: the limit is {} texels a side", picture.width, picture.height,
           kMaxSide);
    // Deflate packs at most 1032 to 1, so a header that lies is refused before any allocation.
    if (png_get_rowbytes(png_, info_) * picture.height / 1032 > file_bytes) {
      fail("the file is cut short: {} bytes cannot hold {}x{} texels", file_bytes, picture.width,
           picture.height);
    }
    picture.source_bits = png_get_bit_depth(png_, info_) == 16 ? 16 : 8;
    png_set_expand_16(png_);
    png_set_gray_to_rgb(png_);
    png_set_add_alpha(png_, 0xFFFF, PNG_FILLER_AFTER);
    png_set_swap(png_);
    const int passes = png_set_interlace_handling(png_);
    png_read_update_info(png_, info_);

    picture.texels.resize(std::size_t{picture.width} * picture.height);
    for (int pass = 0; pass < passes; ++pass) {
      for (std::size_t y = 0; y < picture.height; ++y)
        png_read_row(png_, reinterpret_cast<png_bytep>(&picture.texels[y * picture.width]),
                     nullptr);
    }
    return picture;
  }

 private:
  static void take_bytes(png_structp png, png_bytep out, std::size_t count) {
    ByteView& rest = *static_cast<ByteView*>(png_get_io_ptr(png));
    if (rest.size() < count) fail("the file is cut short");
    std::memcpy(out, rest.data(), count);
    rest = rest.subspan(count);
  }

  ByteView rest_;
  png_structp png_ = png_create_read_struct(PNG_LIBPNG_VER_STRING, nullptr, on_error, on_warning);
  png_infop info_ = png_create_info_struct(png_);
};

}  // namespace

bool has_png_magic(ByteView start) {
  return start.size() >= 8 && png_sig_cmp(start.data(), 0, 8) == 0;
}

Picture read_png(const std::filesystem::path& path) {
  const Bytes file = read_file(path);
  try {
    if (!has_png_magic(file)) fail("not a PNG file");
    return PngDecoder(file).read();
  } catch (const Error& error) {
    fail("{}: {}", path.string(), error.what());
  } catch (const std::bad_alloc&) {
    fail("{}: not enough memory for this picture", path.string());
  }
}

struct PngEncoder::State {
  std::function<void(ByteView)> sink;
  png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, on_error, on_warning);
  png_infop info = png_create_info_struct(png);

  ~State() { png_destroy_write_struct(&png, &info); }
};

PngEncoder::PngEncoder(std::uint32_t width, std::uint32_t height, int bits, bool srgb,
                       std::function<void(ByteView)> sink)
    : state_(std::make_unique<State>()) {
  state_->sink = std::move(sink);
  png_structp png = state_->png;
  const auto write = [](png_structp own, png_bytep bytes, std::size_t count) {
    static_cast<State*>(png_get_io_ptr(own))->sink({bytes, count});
  };
  png_set_write_fn(png, state_.get(), write, [](png_structp) {});
  png_set_IHDR(png, state_->info, width, height, bits, PNG_COLOR_TYPE_RGBA, PNG_INTERLACE_NONE,
               PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
  if (srgb) png_set_sRGB(png, state_->info, PNG_sRGB_INTENT_PERCEPTUAL);
  // Decoded blocks repeat a few exact values, which deflate finds best with no filter.
  png_set_filter(png, 0, PNG_FILTER_NONE);
  png_set_compression_level(png, 3);
  png_write_info(png, state_->info);
  png_set_swap(png);
}

PngEncoder::~PngEncoder() = default;

void PngEncoder::write_row(ByteView row) { png_write_row(state_->png, row.data()); }

void PngEncoder::finish() { png_write_end(state_->png, nullptr); }

}  // namespace texdec::golden
