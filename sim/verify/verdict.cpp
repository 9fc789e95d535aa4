#include "verify/verdict.hpp"

#include "cli/console.hpp"

namespace texdec::sim {

tb::RunResult CoreResult::total() const {
  tb::RunResult sum;
  for (const JobResult& job : jobs) sum.merge(job.run);
  return sum;
}

tb::RunResult Verdict::total() const {
  tb::RunResult sum;
  for (const CoreResult& core : cores) sum.merge(core.total());
  return sum;
}

int Verdict::exit_status() const {
  if (total().mismatches > 0) return kDifferent;
  return unreadable.empty() ? kDone : kBadInput;
}

void Verdict::merge(const Verdict& other) {
  for (std::size_t number = 0; number < cores.size(); ++number) {
    CoreResult& core = cores[number];
    const CoreResult& more = other.cores.at(number);
    for (std::size_t job = 0; job < core.jobs.size(); ++job)
      core.jobs[job].run.merge(more.jobs.at(job).run);
    for (std::size_t group = 0; group < core.coverage.groups().size(); ++group)
      core.coverage.groups()[group].merge(more.coverage.groups()[group].hits());
  }
}

void VerdictOptions::declare(Arguments& arguments) {
  arguments.flag("--json", as_json, "Print the result as JSON");
  arguments.text("--junit", "FILE", junit_file, "Write the result as JUnit XML");
  arguments.flag("--holes", all_holes,
                 "Name every coverage hole, not only the first of each group");
}

int VerdictOptions::tell(const Verdict& verdict) const {
  print_result(as_json ? verdict_json(verdict) : verdict_text(verdict, all_holes));
  if (!junit_file.empty()) golden::write_file(junit_file, verdict_junit(verdict));
  return verdict.exit_status();
}

}  // namespace texdec::sim
