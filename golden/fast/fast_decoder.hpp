// Decodes whole images with the processor's vector instructions.
#pragma once

#include "golden/formats/reference.hpp"

namespace texdec::golden {

/// The same result as decode_image_reference(), by the best vector code that this processor runs.
void decode_image(Format format, Profile profile, ByteView blocks, const TexelRows& image);

/// The same, with the rows of a large image shared among threads.
void decode_image_on_all_cores(Format format, Profile profile, ByteView blocks,
                               const TexelRows& image);

}  // namespace texdec::golden
