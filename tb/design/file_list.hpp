// Reads a simulator's file list, as given with -f or -F.
#pragma once

#include <functional>

#include "tb/design/design.hpp"

namespace texdec::tb {

/// Where a list's relative paths start: -f or -F.
enum class ListPaths : std::uint8_t { from_current_folder, from_the_list };

/// Adds what a simulator's file list names. `note` hears of what was passed over or assumed.
/// Throws golden::Error, which names the line.
void add_file_list(Design& design, const std::filesystem::path& list, ListPaths paths,
                   const std::function<void(const std::string&)>& note);

}  // namespace texdec::tb
