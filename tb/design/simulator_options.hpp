// The options of VCS, Xcelium, Questa and Verilator that leave a design's sources as they are.
#pragma once

#include <optional>
#include <string_view>

namespace texdec::tb {

/// How many values follow such an option. Empty for any other word.
std::optional<int> harmless_option_values(std::string_view word);

}  // namespace texdec::tb
