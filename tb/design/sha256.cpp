#include "tb/design/sha256.hpp"

#include <fmt/format.h>
#include <openssl/sha.h>

namespace texdec::tb {

std::string sha256(golden::ByteView bytes) {
  std::array<unsigned char, SHA256_DIGEST_LENGTH> digest{};
  SHA256(bytes.data(), bytes.size(), digest.data());
  return fmt::format("{:02x}", fmt::join(digest, ""));
}

std::string sha256(std::string_view text) {
  return sha256(golden::ByteView(reinterpret_cast<const std::uint8_t*>(text.data()), text.size()));
}

}  // namespace texdec::tb
