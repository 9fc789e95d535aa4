#include "sim/reports/error_report.hpp"

#include <fmt/core.h>

#include "golden/io/files.hpp"
#include "sim/cli/arguments.hpp"
#include "sim/cli/console.hpp"
#include "sim/cli/json.hpp"
#include "sim/reports/junit_document.hpp"
#include "sim/reports/markup.hpp"

namespace texdec::sim {
namespace {

/// The error may be that this name was also given for an input.
bool holds_other_data(const std::string& file) {
  if (!std::filesystem::is_regular_file(file)) return false;
  const golden::Bytes start = golden::read_file(file, 5);
  return !start.empty() && std::string(start.begin(), start.end()) != "<?xml";
}

std::string error_junit(const std::string& command, const std::string& message) {
  return junit_document(
      command, {.tests = 1, .errors = 1},
      fmt::format(
          "    <testcase classname=\"texdec\" name=\"{}\"><error message=\"{}\"/></testcase>\n",
          command, escape_markup(message)));
}

}  // namespace

void report_error(const std::string& command, const std::string& message, bool as_json,
                  const std::string& junit_file) noexcept {
  try {
    if (as_json)
      print_result(json_text({{"kind", "texdec " + command + " result"},
                              {"version", 1},
                              {"pass", false},
                              {"result", "error"},
                              {"error", message},
                              {"unchecked", Json::array()},
                              {"assumed", command == "prove" ? Json("") : Json::array()},
                              {"causes", Json::array()},
                              {"command", command_line()}}));
    if (!junit_file.empty() && !holds_other_data(junit_file))
      golden::write_file(junit_file, error_junit(command, message));
  } catch (const std::exception& error) {
    if (message != error.what()) print_error(error.what());
  }
}

}  // namespace texdec::sim
