#include "sim/reports/verdict.hpp"

#include <charconv>

#include "golden/io/error.hpp"
#include "sim/cli/console.hpp"
#include "sim/reports/error_report.hpp"

namespace texdec::sim {

tb::RunResult CoreResult::total() const {
  tb::RunResult sum;
  for (const JobResult& job : jobs) sum.merge(job.run);
  return sum;
}

bool CoreResult::fails() const {
  return total().mismatches > 0 && !diagnosis.blames_only_guesses();
}

std::string CoreResult::causes_and_scope(bool strict) const {
  const tb::RunResult run = total();
  return diagnosis_text(diagnosis, run.bound, run.formats, strict);
}

std::string CoreResult::heading() const {
  std::string text = fmt::format(
      "{}: {}", title,
      diagnosis.map.empty() ? config.format_names() : tb::format_list(coverage.formats()));
  if (!diagnosis.shows_rounding) return text;
  return fmt::format("{} in {}", text,
                     diagnosis.rounding.is_own() ? "its own rounding" : config.profile_name());
}

tb::RunResult Verdict::total() const {
  tb::RunResult sum;
  for (const CoreResult& core : cores) sum.merge(core.total());
  return sum;
}

double BinCount::percent() const {
  const std::size_t tenths = total == 0 ? 0 : 1000 * covered / total;
  return static_cast<double>(tenths) / 10;
}

BinCount Verdict::coverage() const {
  BinCount sum;
  for (const CoreResult& core : cores) {
    sum.covered += core.coverage.covered();
    sum.total += core.coverage.total();
  }
  return sum;
}

bool Verdict::lacks_coverage() const {
  const BinCount bins = coverage();
  return 100 * static_cast<double>(bins.covered) < min_coverage * static_cast<double>(bins.total);
}

tb::Scope Verdict::scope() const {
  tb::Scope whole;
  for (const CoreResult& core : cores) whole.add(core.diagnosis.scope());
  return whole;
}

int Verdict::exit_status() const {
  if (std::ranges::any_of(cores, &CoreResult::fails) || lacks_coverage()) return kDifferent;
  if (!unreadable.empty()) return kBadInput;
  const auto is_incomplete = [&](const CoreResult& core) {
    return core.diagnosis.is_incomplete(strict);
  };
  return std::ranges::any_of(cores, is_incomplete) ? kUndecided : kDone;
}

const char* Verdict::word() const {
  return exit_status() == kDone ? "PASS" : exit_status() == kDifferent ? "FAIL" : "INCOMPLETE";
}

void Verdict::merge(const Verdict& other) {
  min_coverage = std::max(min_coverage, other.min_coverage);
  strict = strict || other.strict;
  for (std::size_t number = 0; number < cores.size(); ++number) {
    CoreResult& core = cores[number];
    const CoreResult& more = other.cores.at(number);
    for (std::size_t job = 0; job < core.jobs.size(); ++job)
      core.jobs[job].run.merge(more.jobs.at(job).run);
    for (const auto& [symptom, tally] : more.diagnosis.symptoms)
      core.diagnosis.symptoms[symptom].add(tally);
    for (std::size_t group = 0; group < core.coverage.groups().size(); ++group)
      core.coverage.groups()[group].merge(more.coverage.groups()[group].hits());
  }
}

void OutputOptions::declare(Arguments& arguments) {
  arguments.flag("--json", as_json, "Print the result as JSON");
  arguments.text("--junit", "FILE", junit_file, "Write the result as JUnit XML");
  arguments.option(
      "--min-coverage", "PERCENT",
      [this](const std::string& word) {
        const char* end = word.data() + word.size() - (word.ends_with('%') ? 1 : 0);
        double percent = -1;
        if (std::from_chars(word.data(), end, percent).ptr != end ||
            !(percent >= 0 && percent <= 100))
          golden::fail("--min-coverage is a number from 0 to 100, not '{}'", word);
        min_coverage = percent;
      },
      "Fail if less of the functional coverage is reached");
  arguments.flag("--strict", strict, kStrictHelp);
  arguments.flag("--holes", all_holes,
                 "Name every coverage hole, not only the first of each group");
}

int OutputOptions::report_unreadable(const std::vector<ExcludedFile>& files) {
  std::string causes;
  for (const ExcludedFile& file : files) causes += (causes.empty() ? "" : "; ") + file.cause;
  report_error("verify", causes, as_json, junit_file);
  return kBadInput;
}

int OutputOptions::with_error_result(const std::function<int()>& run) {
  try {
    return run();
  } catch (const std::exception& error) {
    if (!has_reported_) report_error("verify", error.what(), as_json, junit_file);
    throw;
  }
}

int OutputOptions::report(Verdict& verdict) {
  has_reported_ = true;
  verdict.min_coverage = min_coverage.value_or(verdict.min_coverage);
  verdict.strict = verdict.strict || strict;
  print_result(as_json ? verdict_json(verdict) : verdict_text(verdict, all_holes));
  if (!junit_file.empty()) golden::write_file(junit_file, verdict_junit(verdict));
  return verdict.exit_status();
}

}  // namespace texdec::sim
