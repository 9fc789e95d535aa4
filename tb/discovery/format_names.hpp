// The formats that a designer's name stands for, as in FMT_BC4_SNORM or is_dxt5.
#pragma once

#include <vector>

#include "golden/formats/format.hpp"
#include "tb/design/ports.hpp"

namespace texdec::tb {

struct FormatName {
  std::vector<golden::Format> formats;  ///< It means one of these, most likely the first.
  std::string prefix;                   ///< The words before the format's, with spaces between.
  /// It says sRGB or premultiplied, so a correct design may convert the colour.
  bool may_convert = false;
};

/// Empty for any other name, such as BC1_BYTES.
std::optional<FormatName> parse_format_name(std::string_view name);

/// An input such as is_dxt5, which is never high together with another of its kind.
bool is_format_flag(const Port& port);

}  // namespace texdec::tb
