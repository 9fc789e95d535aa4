// The part of explain.hpp that knows ETC2, EAC and ASTC.
#pragma once

#include "golden/formats/reference.hpp"

namespace texdec::golden {

std::string explain_mobile_fields(Format format, const Block& block);
std::string mobile_origin(Format format, const Block& block, TexelPlace place, std::size_t channel);

}  // namespace texdec::golden
