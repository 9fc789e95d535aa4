// What a port's name suggests.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace texdec::tb {

/// In lower case, split at underscores, digits and capitals: "iBlockData0" is i, block, data, 0.
std::vector<std::string> name_words(std::string_view name);

/// Whether one of those words is in the list, which has spaces between its own.
bool has_word(std::string_view name, std::string_view list);

/// rst_n, resetn, nrst, rst_ni and their like.
bool sounds_active_low(std::string_view name);

/// pixel2 before pixel10, lo before hi, and the fields of a block as they are stored.
bool comes_before(std::string_view first, std::string_view second);

}  // namespace texdec::tb
