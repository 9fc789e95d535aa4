#include "golden/container/unpacker.hpp"

#define ZLIB_CONST
#include <zlib.h>
#include <zstd.h>

#include <vector>

#include "golden/io/error.hpp"

namespace texdec::golden {
namespace {

class ZstdUnpacker final : public Unpacker {
 public:
  explicit ZstdUnpacker(ByteView packed) : input_{packed.data(), packed.size(), 0} {
    if (!stream_) throw std::bad_alloc();
  }

 private:
  std::size_t unpack_some(std::span<std::uint8_t> out) override {
    ZSTD_outBuffer output{out.data(), out.size(), 0};
    while (output.pos == 0 && (in_frame_ || input_.pos < input_.size)) {
      const std::size_t status = ZSTD_decompressStream(stream_.get(), &output, &input_);
      if (ZSTD_isError(status) != 0) fail("corrupt zstd data: {}", ZSTD_getErrorName(status));
      in_frame_ = status != 0;
      if (in_frame_ && output.pos == 0 && input_.pos == input_.size)
        fail("the zstd data is cut short");
    }
    return output.pos;
  }

  std::unique_ptr<ZSTD_DStream, std::size_t (*)(ZSTD_DStream*)> stream_{ZSTD_createDStream(),
                                                                        ZSTD_freeDStream};
  ZSTD_inBuffer input_;
  bool in_frame_ = false;
};

class ZlibUnpacker final : public Unpacker {
 public:
  explicit ZlibUnpacker(ByteView packed) : rest_(packed) {
    if (inflateInit(&stream_) != Z_OK) throw std::bad_alloc();
  }
  ~ZlibUnpacker() override { inflateEnd(&stream_); }

 private:
  std::size_t unpack_some(std::span<std::uint8_t> out) override {
    const auto limited = [](std::size_t size) {
      return static_cast<uInt>(std::min<std::size_t>(size, 1U << 30));
    };
    stream_.next_out = out.data();
    stream_.avail_out = limited(out.size());
    while (!ended_ && stream_.next_out == out.data()) {
      stream_.next_in = rest_.data();
      stream_.avail_in = limited(rest_.size());
      const int status = inflate(&stream_, Z_NO_FLUSH);
      rest_ = rest_.subspan(limited(rest_.size()) - stream_.avail_in);
      ended_ = status == Z_STREAM_END;
      if (status == Z_BUF_ERROR) fail("the zlib data is cut short");
      if (status != Z_OK && !ended_)
        fail("corrupt zlib data: {}", stream_.msg != nullptr ? stream_.msg : zError(status));
    }
    return static_cast<std::size_t>(stream_.next_out - out.data());
  }

  z_stream stream_{};
  ByteView rest_;
  bool ended_ = false;
};

}  // namespace

std::unique_ptr<Unpacker> Unpacker::open(Packing packing, ByteView packed) {
  if (packing == Packing::zstd) return std::make_unique<ZstdUnpacker>(packed);
  return std::make_unique<ZlibUnpacker>(packed);
}

void Unpacker::read(std::span<std::uint8_t> out) {
  while (!out.empty()) {
    const std::size_t count = unpack_some(out);
    if (count == 0) fail("the packed data holds only {} bytes", position_);
    position_ += count;
    out = out.subspan(count);
  }
}

void Unpacker::skip(std::uint64_t count) {
  std::vector<std::uint8_t> scratch(std::min<std::uint64_t>(count, 1U << 17));
  while (count > 0) {
    const std::size_t piece = std::min<std::uint64_t>(count, scratch.size());
    read(std::span(scratch).first(piece));
    count -= piece;
  }
}

void Unpacker::expect_end() {
  std::array<std::uint8_t, 1> extra{};
  if (unpack_some(extra) != 0) fail("the packed data holds more than {} bytes", position_);
}

}  // namespace texdec::golden
