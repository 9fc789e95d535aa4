// Reading and writing the integers of file headers.
#pragma once

#include "golden/io/error.hpp"
#include "golden/io/files.hpp"

namespace texdec::golden {

class HeaderFields {
 public:
  explicit HeaderFields(ByteView file, bool big_endian = false)
      : file_(file), big_endian_(big_endian) {}

  void require(std::uint64_t size) const {
    if (file_.size() < size)
      fail("the file is cut short: its header needs {} bytes, but {} are there", size,
           file_.size());
  }
  [[nodiscard]] std::uint32_t u32(std::uint64_t offset) const {
    require(offset + 4);
    std::uint32_t value = 0;
    std::memcpy(&value, file_.data() + offset, 4);
    return big_endian_ ? __builtin_bswap32(value) : value;
  }
  [[nodiscard]] std::uint64_t u64(std::uint64_t offset) const {
    return u32(offset) | std::uint64_t{u32(offset + 4)} << 32;
  }
  [[nodiscard]] std::string_view text(std::uint64_t offset, std::uint64_t size) const {
    require(offset + size);
    return {reinterpret_cast<const char*>(file_.data()) + offset, size};
  }
  [[nodiscard]] std::uint64_t bytes_from(std::uint64_t offset) const {
    return offset < file_.size() ? file_.size() - offset : 0;
  }

 private:
  ByteView file_;
  bool big_endian_;
};

/// Little-endian. The file grows as needed.
template <class Integer>
void put_field(Bytes& file, std::size_t offset, Integer value) {
  file.resize(std::max(file.size(), offset + sizeof value));
  std::memcpy(file.data() + offset, &value, sizeof value);
}

constexpr std::uint32_t four_cc(std::string_view letters) {
  std::uint32_t value = 0;
  for (std::size_t i = 0; i < letters.size(); ++i)
    value |= std::uint32_t{static_cast<std::uint8_t>(letters[i])} << (8 * i);
  return value;
}

}  // namespace texdec::golden
