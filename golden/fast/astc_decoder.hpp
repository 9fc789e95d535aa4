// The fast, table-driven ASTC decoder.
#pragma once

#include "golden/formats/reference.hpp"

namespace texdec::golden::astc {

/// As the reference, from tables that the reference fills: of digits, values, infills and
/// partitions.
void decode_image(const FormatInfo& format, ByteView blocks, const TexelRows& image);

}  // namespace texdec::golden::astc
