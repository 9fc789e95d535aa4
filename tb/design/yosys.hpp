// Gives a design to Yosys. It runs in a work folder on files with fixed names, so no path of a
// user's ever stands in a script.
#pragma once

#include "tb/design/sources.hpp"

namespace texdec::tb {

/// Runs a script in `folder`, and logs to LABEL.log there. Returns false if it was overdue.
/// Throws golden::Error.
bool run_yosys(const fs::path& folder, const std::string& label, const std::string& script,
               const std::function<bool()>& is_overdue = {});

/// Throws golden::Error unless the name may stand in a script.
const std::string& checked_yosys_name(const std::string& name);

/// Writes `sources` to `folder` as source0.sv and so on, and has Yosys read them and run
/// `last_steps`, with a log in read.log. Returns the commands that read them, after which the top
/// module has its own name and its parameters' values; or nothing if it was overdue.
std::optional<std::string> read_in_yosys(const Design& design,
                                         const std::vector<PlainSource>& sources,
                                         const fs::path& folder, const std::string& last_steps = "",
                                         const std::function<bool()>& is_overdue = {});

/// The same for the design's synthesis view.
std::string bring_to_yosys(const Design& design, const fs::path& folder);

}  // namespace texdec::tb
