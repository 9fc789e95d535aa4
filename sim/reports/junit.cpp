#include <fmt/core.h>

#include "sim/reports/junit_document.hpp"
#include "sim/reports/markup.hpp"
#include "sim/reports/verdict.hpp"

namespace texdec::sim {
namespace {

std::string test_case(const std::string& suite, const std::string& name,
                      const std::string& inside) {
  return fmt::format("    <testcase classname=\"{}\" name=\"{}\">{}</testcase>\n",
                     escape_markup(suite), escape_markup(name), inside);
}

}  // namespace

std::string verdict_junit(const Verdict& verdict) {
  std::string cases;
  std::size_t tests = verdict.unreadable.size() + verdict.skipped.size();
  std::size_t failed = 0;
  std::size_t errors = verdict.unreadable.size();
  for (const CoreResult& core : verdict.cores) {
    const std::string diagnosis = core.causes_and_scope(verdict.strict);
    std::string summaries;
    for (const tb::Cause& cause : core.diagnosis.causes())
      summaries += (summaries.empty() ? ". The run's causes: " : "; ") + cause.condition;
    for (const auto& [name, run] : core.jobs) {
      std::string told = diagnosis;
      for (const tb::Failure& failure : run.failures) told += failure.text;
      cases += test_case(
          core.title, name,
          run.mismatches == 0 ? ""
          : !core.fails()
              ? fmt::format("<error message=\"{} mismatches, which could come from the map\"/>",
                            run.mismatches)
              : fmt::format("<failure message=\"{} mismatches{}\">{}</failure>", run.mismatches,
                            escape_markup(summaries), escape_markup(told)));
      ++tests;
      (core.fails() ? failed : errors) += run.mismatches > 0 ? 1 : 0;
    }
    const tb::Scope scope = core.diagnosis.scope();
    if (scope.empty()) continue;
    const bool is_incomplete = core.diagnosis.is_incomplete(verdict.strict);
    const std::string items = escape_markup(scope_text(scope));
    cases += test_case(
        core.title, "scope",
        fmt::format(
            fmt::runtime(
                is_incomplete
                    ? "<error message=\"INCOMPLETE: part of the design was not checked\">{}</error>"
                    : "<system-out>{}</system-out>"),
            items));
    ++tests;
    errors += is_incomplete ? 1 : 0;
  }
  if (verdict.min_coverage > 0) {
    cases += test_case("coverage", fmt::format("at least {}%", verdict.min_coverage),
                       verdict.lacks_coverage()
                           ? fmt::format("<failure message=\"{:.1f}% was reached\"/>",
                                         verdict.coverage().percent())
                           : "");
    ++tests;
    failed += verdict.lacks_coverage() ? 1 : 0;
  }
  for (const auto& [file, cause] : verdict.unreadable)
    cases += test_case("files", file, fmt::format("<error message=\"{}\"/>", escape_markup(cause)));
  for (const auto& [file, cause] : verdict.skipped)
    cases +=
        test_case("files", file, fmt::format("<skipped message=\"{}\"/>", escape_markup(cause)));
  return junit_document("verify", {tests, failed, errors, verdict.skipped.size()}, cases);
}

}  // namespace texdec::sim
