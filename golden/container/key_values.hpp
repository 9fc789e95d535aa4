// The key/value data that KTX 1 and KTX2 share.
#pragma once

#include "golden/container/header_fields.hpp"
#include "golden/container/texture.hpp"

namespace texdec::golden {

/// Sets the texture's presentation from `size` bytes at `offset`. What is damaged there gets a
/// warning, since the blocks are still valid.
void read_key_values(const HeaderFields& header, std::uint64_t offset, std::uint64_t size,
                     Texture& texture);

/// One entry, with its padding.
Bytes key_value(std::string_view key, std::string_view value);

}  // namespace texdec::golden
