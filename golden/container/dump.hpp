// One surface of blocks with no header, as bytes or as $readmemh text.
#pragma once

#include "golden/container/texture.hpp"

namespace texdec::golden {

struct DumpLayout {
  NamedFormat format;
  Extent extent;
  std::size_t swapped_bytes = 1;  ///< The bytes of each word of this size are reversed.
  std::uint64_t pitch = 0;        ///< From one row of blocks to the next; 0 for no padding.
};

/// Throws Error.
Texture parse_dump(Bytes file, const DumpLayout& layout);

}  // namespace texdec::golden
