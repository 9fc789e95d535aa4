#include "sim/reports/proof_report.hpp"

#include <fmt/format.h>

#include "golden/analysis/explain.hpp"
#include "sim/cli/console.hpp"
#include "sim/cli/json.hpp"

namespace texdec::sim {
namespace {

constexpr std::array kSettledWords{"proved", "counterexample", "undecided"};

const char* result_word(ExitStatus status) {
  return kSettledWords[status == kDone ? 0 : status == kDifferent ? 1 : 2];
}

std::pair<std::string, std::string> format_and_hex(const tb::CodedBlock& block) {
  const auto format = golden::format_of_code(block.code);
  std::string hex = golden::block_hex(block.bytes, format ? info(*format).block_bytes : 16);
  std::erase(hex, ' ');
  return {format ? std::string(info(*format).name) : fmt::format("code {}", block.code), hex};
}

/// The smallest one of the first cause.
std::optional<tb::CodedBlock> failing_block(const ProofReport& report) {
  for (const tb::Cause& cause : report.simulation.diagnosis.causes()) {
    if (cause.example) return cause.example->block;
  }
  return std::nullopt;
}

std::string failure_lines(const ProofReport& report) {
  std::string text;
  const tb::RunResult run = report.simulation.total();
  if (run.mismatches > 0) text += report.simulation.causes_and_scope();
  if (const auto block = failing_block(report)) {
    const auto [format, hex] = format_and_hex(*block);
    text += fmt::format("\nCOUNTEREXAMPLE  {} {}, confirmed in simulation\n", format, hex);
    if (golden::format_of_code(block->code))
      text += fmt::format("  see  texdec explain {} --format {}\n", hex, format);
  }
  for (const tb::StreamRule& rule : report.stream_rules) {
    if (rule.settled == tb::Settled::fails)
      text += fmt::format("COUNTEREXAMPLE  to \"{}\", confirmed in simulation\n  {}\n", rule.text,
                          fmt::join(rule.trace, "\n  "));
  }
  return text;
}

}  // namespace

ExitStatus ProofReport::exit_status() const {
  if (simulation.total().mismatches > 0 ||
      std::ranges::count(stream_rules, tb::Settled::fails, &tb::StreamRule::settled) > 0)
    return kDifferent;
  return texels.left.empty() && !texels.proved.empty() ? kDone : kUndecided;
}

std::string proof_text(const ProofReport& report) {
  const std::string head =
      found_map_text(report.simulation.diagnosis) + printable(report.simulation.heading()) + "\n";
  if (report.exit_status() == kDifferent) return head + failure_lines(report);
  const tb::TexelProof& texels = report.texels;
  std::string text = head;
  if (report.exit_status() == kUndecided) {
    text += fmt::format(
        "  settled   {}\n  left      {}\n",
        texels.proved.empty() ? "none" : fmt::format("{}", fmt::join(texels.proved, ", ")),
        fmt::join(texels.left, ", "));
    if (texels.unconfirmed) {
      const auto [format, hex] = format_and_hex(*texels.unconfirmed);
      text += fmt::format(
          "  doubt     the gates may fail on {} {}, but the simulation does not. Look for an X, a "
          "register that the reset misses, or a long latency\n",
          format, hex);
    }
    return text + fmt::format("\nUNDECIDED  {} of {} pieces are left{}\n", texels.left.size(),
                              texels.left.size() + texels.proved.size(),
                              texels.unconfirmed ? "" : ": the time ran out");
  }
  text += fmt::format("  claim     {}\n  assumed   {}\n", report.statement, report.assumptions);
  std::size_t open_rules = 0;
  for (const tb::StreamRule& rule : report.stream_rules) {
    const bool holds = rule.settled == tb::Settled::holds;
    open_rules += holds ? 0 : 1;
    text += fmt::format("  {:10}{}: {}\n", &rule == report.stream_rules.data() ? "streams" : "",
                        rule.text, holds ? "proved" : "not proved, as ABC did not settle it");
  }
  if (!report.stream_rules.empty()) text += fmt::format("  assumed   {}\n", tb::kStreamAssumption);
  return text + fmt::format("\nPROVED  every block, format and texel, in {} pieces{}\n",
                            texels.proved.size(),
                            open_rules > 0
                                ? fmt::format("; {} stream rule(s) rest on simulation", open_rules)
                                : "");
}

std::string proof_json(const ProofReport& report) {
  const Diagnosis& diagnosis = report.simulation.diagnosis;
  const auto block_json = [](const std::optional<tb::CodedBlock>& block) {
    if (!block) return Json();
    const auto [format, hex] = format_and_hex(*block);
    return Json{{"format", format}, {"block", hex}};
  };
  Json rules = Json::array();
  Json causes = causes_json(diagnosis);
  for (const tb::StreamRule& rule : report.stream_rules) {
    rules.push_back({{"rule", rule.text},
                     {"result", kSettledWords[static_cast<std::size_t>(rule.settled)]},
                     {"trace", rule.trace}});
    if (rule.settled == tb::Settled::fails)
      causes.push_back({{"summary", "it breaks the rule that " + rule.text},
                        {"count", 1},
                        {"format", nullptr},
                        {"block", nullptr},
                        {"kind", "fault"}});
  }
  return json_text({{"kind", "texdec prove result"},
                    {"version", 1},
                    {"result", result_word(report.exit_status())},
                    {"pass", report.exit_status() == kDone},
                    {"design", report.simulation.title},
                    {"profile", diagnosis.rounding.name()},
                    {"claim", report.statement},
                    {"assumed", report.assumptions},
                    {"proved", report.texels.proved},
                    {"left", report.texels.left},
                    {"counterexample", block_json(failing_block(report))},
                    {"unconfirmed", block_json(report.texels.unconfirmed)},
                    {"causes", causes},
                    {"stream_rules", rules},
                    {"map", diagnosis.map},
                    {"remarks", diagnosis.map_scope.all()}});
}

}  // namespace texdec::sim
