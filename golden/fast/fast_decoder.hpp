#pragma once

#include "golden/formats/reference.hpp"

namespace texdec::golden {

/// The same result as decode_image_reference(), by the best vector code that this processor runs.
void decode_image(Format format, Profile profile, ByteView blocks, const TexelRows& image);

}  // namespace texdec::golden
