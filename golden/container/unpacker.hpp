// KTX2's supercompression, undone as a stream.
#pragma once

#include <memory>

#include "golden/io/bytes.hpp"

namespace texdec::golden {

enum class Packing : std::uint8_t { none, zstd, zlib };

/// Every member throws Error on data that is corrupt or of the wrong length.
class Unpacker {
 public:
  static std::unique_ptr<Unpacker> open(Packing packing, ByteView packed);

  Unpacker() = default;
  Unpacker(const Unpacker&) = delete;
  Unpacker& operator=(const Unpacker&) = delete;
  virtual ~Unpacker() = default;

  void read(std::span<std::uint8_t> out);
  void skip(std::uint64_t count);
  /// Also checks the stream's checksum, where it has one.
  void expect_end();

 private:
  /// Returns the bytes given; none means the end.
  virtual std::size_t unpack_some(std::span<std::uint8_t> out) = 0;

  std::uint64_t position_ = 0;
};

}  // namespace texdec::golden
