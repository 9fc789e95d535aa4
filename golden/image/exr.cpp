#include <ImfIO.h>
#include <ImfRgbaFile.h>

#include <optional>

#include "golden/image/image_writer.hpp"

namespace texdec::golden {
namespace {

/// OpenEXR writes its index in a destructor that swallows errors, so the first one is kept here.
class ExrStream final : public Imf::OStream {
 public:
  explicit ExrStream(const std::filesystem::path& path) : Imf::OStream(path.c_str()), file_(path) {}

  void write(const char* bytes, int count) override {
    guarded([&] { file_.write(std::string_view(bytes, static_cast<std::size_t>(count))); });
    position_ += static_cast<std::uint64_t>(count);
  }
  std::uint64_t tellp() override { return position_; }
  void seekp(std::uint64_t position) override {
    guarded([&] { file_.seek(position_ = position); });
  }

  void check() const {
    if (error_) std::rethrow_exception(error_);
  }
  void commit() {
    check();
    file_.commit();
  }

 private:
  template <class Action>
  void guarded(Action action) {
    try {
      if (!error_) action();
    } catch (...) {
      error_ = std::current_exception();
    }
  }

  OutputFile file_;
  std::uint64_t position_ = 0;
  std::exception_ptr error_;
};

class ExrWriter final : public ImageWriter {
 public:
  ExrWriter(const std::filesystem::path& path, const ImageSpec& spec)
      : ImageWriter(spec.presentation.bottom_up),
        stream_(path),
        spec_(spec),
        row_(spec.width * sizeof(Texel)) {
    file_.emplace(stream_, Imf::Header(static_cast<int>(spec.width), static_cast<int>(spec.height)),
                  Imf::WRITE_RGBA);
  }

  void write_rows(ByteView rows) override {
    static_assert(sizeof(Imf::Rgba) == sizeof(Texel));
    for (; !rows.empty(); rows = rows.subspan(row_.size())) {
      std::memcpy(row_.data(), rows.data(), row_.size());
      present_row(spec_, row_);
      // With no step between rows, every scan line comes from this one.
      file_->setFrameBuffer(reinterpret_cast<const Imf::Rgba*>(row_.data()), 1, 0);
      file_->writePixels(1);
    }
    stream_.check();
  }

  void finish() override {
    file_.reset();
    stream_.commit();
  }

 private:
  ExrStream stream_;
  ImageSpec spec_;
  Bytes row_;
  std::optional<Imf::RgbaOutputFile> file_;
};

}  // namespace

std::unique_ptr<ImageWriter> open_exr_writer(const std::filesystem::path& path,
                                             const ImageSpec& spec) {
  return std::make_unique<ExrWriter>(path, spec);
}

}  // namespace texdec::golden
