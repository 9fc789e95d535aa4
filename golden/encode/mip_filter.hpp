// Makes the mip levels of a picture.
#pragma once

#include "golden/image/picture.hpp"

namespace texdec::golden {

struct MipFilter {
  bool srgb;            ///< Average the light, not its encoding.
  bool weigh_by_alpha;  ///< Keep the colour of transparent texels from bleeding.
};

/// The next mip level. Each texel is the mean of the area that it covers, also at odd sizes.
Picture halve(const Picture& picture, MipFilter filter);

}  // namespace texdec::golden
