// The outer elements that every JUnit file of texdec has.
#pragma once

#include <fmt/core.h>

#include <string>

namespace texdec::sim {

struct JunitCounts {
  std::size_t tests = 0, failures = 0, errors = 0, skipped = 0;
};

/// One suite, named after the subcommand. `body` is its properties and test cases, as whole lines.
inline std::string junit_document(const std::string& command, JunitCounts counts,
                                  const std::string& body) {
  // The common schema allows `skipped` only on a single suite.
  const std::string shared = fmt::format(R"(tests="{}" failures="{}" errors="{}")", counts.tests,
                                         counts.failures, counts.errors);
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites {0}>\n"
      "  <testsuite name=\"texdec {1}\" {0} skipped=\"{2}\">\n{3}  </testsuite>\n</testsuites>\n",
      shared, command, counts.skipped, body);
}

}  // namespace texdec::sim
