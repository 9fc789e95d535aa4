// The JSON and JUnit of a run that ended with an error, so that a CI job always has a result.
#pragma once

#include <string>

namespace texdec::sim {

/// Prints the JSON if `as_json`, and writes the JUnit file unless its name is empty. `command` is
/// "verify" or "prove". It throws nothing, since the caller has an error of its own to report.
void report_error(const std::string& command, const std::string& message, bool as_json,
                  const std::string& junit_file) noexcept;

}  // namespace texdec::sim
