#include <fmt/format.h>

#include "sim/cli/console.hpp"
#include "sim/reports/verdict.hpp"

namespace texdec::sim {
namespace {

std::string coverage_lines(const tb::Coverage& coverage, bool all_holes) {
  const double percent = BinCount{coverage.covered(), coverage.total()}.percent();
  std::string text = fmt::format("  coverage {:.1f}%: {} of {} bins\n", percent, coverage.covered(),
                                 coverage.total());
  for (const tb::CoverGroup& group : coverage.groups()) {
    const std::vector<std::string> holes = group.holes(all_holes ? SIZE_MAX : 1);
    if (holes.empty()) continue;
    text += fmt::format("    {}: {} hole(s){}", group.name(), group.total() - group.covered(),
                        all_holes ? "\n" : ", first ");
    for (const std::string& hole : holes)
      text += fmt::format("{}{}\n", all_holes ? "      " : "", hole);
  }
  return text;
}

std::string core_lines(const CoreResult& core, const Verdict& verdict, bool all_holes) {
  std::string text = found_map_text(core.diagnosis) + printable(core.heading()) + "\n";
  for (const std::string& source : core.sources)
    text += fmt::format("  {:9}{}\n", &source == core.sources.data() ? "compiled" : "",
                        printable(source));
  for (const auto& [name, run] : core.jobs) {
    const bool samples = core.config.is_sampler();
    const double rate = run.cycles == 0 ? 0
                                        : static_cast<double>(samples ? run.blocks : run.texels) /
                                              static_cast<double>(run.cycles);
    text += fmt::format("  {:4} {:>8} {} {:>10} cycles {:>6.2f} {} a clock  {}\n",
                        run.mismatches == 0 ? "ok"
                        : core.fails()      ? "FAIL"
                                            : "?",
                        run.blocks, samples ? "samples" : "blocks", run.cycles, rate,
                        samples ? "samples" : "texels", printable(name));
  }
  const tb::BoundUse bound = core.total().bound;
  if (verdict.d3d11_tolerance) {
    text += fmt::format("  Direct3D 11 bound: at most {:.2f} of it used{}{}\n", bound.largest_share,
                        bound.where.empty() ? "" : ", at ", bound.where);
    if (bound.inexact_crossings > 0)
      text += fmt::format(
          "  exactness: {} value(s) are not 0 where a signed ramp passes through 0, as on real "
          "GPUs\n",
          bound.inexact_crossings);
  }
  return text + coverage_lines(core.coverage, all_holes);
}

/// Empty for the sampler, and for results that were stored without their scope.
std::string scope_clause(const Verdict& verdict) {
  std::vector<std::string> parts;
  for (const CoreResult& core : verdict.cores) {
    if (core.diagnosis.lanes > 0) parts.push_back(channels_text(core.diagnosis));
  }
  const tb::CodeSet formats = verdict.total().formats;
  if (parts.empty() || formats.empty()) return "";
  std::string text =
      fmt::format("; checked {} in {}", fmt::join(parts, " and "), tb::format_list(formats));
  const tb::Scope scope = verdict.scope();
  if (!scope.unchecked.empty())
    text += fmt::format("; {} item(s) not checked", scope.unchecked.size());
  if (!scope.assumed.empty()) text += fmt::format("; {} assumption(s)", scope.assumed.size());
  return text;
}

std::string first_failures(const CoreResult& core) {
  for (const JobResult& job : core.jobs) {
    const auto stop = std::ranges::find(job.run.failures, "STOPPED", &tb::Failure::kind);
    if (stop != job.run.failures.end()) return "\n" + stop->text;
  }
  std::string text;
  for (const tb::Failure& failure : core.total().failures) {
    text += "\n" + failure.text;
    // Of a user's design, the causes tell more than a list of mismatches.
    if (core.diagnosis.found_rounding || !core.diagnosis.map.empty()) break;
  }
  return text;
}

}  // namespace

std::string summary_line(const Verdict& verdict) {
  const tb::RunResult total = verdict.total();
  std::string line =
      fmt::format("{}  {} {}, {} cycles, {} mismatches, seed {}", verdict.word(), total.blocks,
                  verdict.cores.at(0).config.is_sampler() ? "samples" : "blocks", total.cycles,
                  total.mismatches, verdict.seed);
  line += fmt::format(", coverage {:.1f}%", verdict.coverage().percent());
  if (verdict.lacks_coverage())
    line += fmt::format(", less than the {}% of --min-coverage", verdict.min_coverage);
  if (verdict.shard.count > 1)
    line += fmt::format(", shard {}/{}", verdict.shard.index, verdict.shard.count);
  line += scope_clause(verdict);
  if (!verdict.unreadable.empty())
    line += fmt::format("; {} file(s) could not be read", verdict.unreadable.size());
  if (!verdict.skipped.empty())
    line += fmt::format("; {} file(s) of other formats skipped", verdict.skipped.size());
  return line;
}

std::string verdict_text(const Verdict& verdict, bool all_holes) {
  std::string text;
  for (const CoreResult& core : verdict.cores) text += core_lines(core, verdict, all_holes);
  for (const CoreResult& core : verdict.cores) {
    text += first_failures(core);
    if (const std::string causes = core.causes_and_scope(verdict.strict); !causes.empty())
      text += "\n" + causes;
  }
  return text + "\n" + summary_line(verdict) + "\n";
}

}  // namespace texdec::sim
