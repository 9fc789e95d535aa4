// The formats that a designer's name stands for, as in FMT_BC4_SNORM or is_dxt5.
#pragma once

#include <vector>

#include "golden/formats/format.hpp"

namespace texdec::tb {

struct FormatName {
  std::vector<golden::Format> formats;  ///< It means one of these, most likely the first.
  std::string prefix;                   ///< The words before the format's, with spaces between.
};

/// Empty for any other name, such as BC1_BYTES. Also for sRGB and premultiplied formats, since a
/// design may convert those.
std::optional<FormatName> parse_format_name(std::string_view name);

}  // namespace texdec::tb
