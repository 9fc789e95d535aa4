#include "sim/reports/proof_report.hpp"

#include <fmt/format.h>

#include "golden/analysis/explain.hpp"
#include "sim/cli/console.hpp"
#include "sim/cli/json.hpp"
#include "sim/reports/markup.hpp"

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

std::string labelled_lines(const char* label, const std::vector<std::string>& sentences) {
  std::string text;
  for (const std::string& sentence : sentences)
    text += fmt::format("  {:10}{}\n", label, printable(sentence));
  return text;
}

std::string caveat_lines(const ProofReport& report) {
  return labelled_lines("assumed", report.assumptions) +
         labelled_lines("unchecked", report.unchecked);
}

std::string undefined_lines(const ProofReport& report) {
  std::vector<std::string> sentences;
  sentences.reserve(report.undefined.size());
  for (const std::string& value : report.undefined)
    sentences.push_back("the result depends on " + value);
  return labelled_lines("undefined", sentences);
}

std::string failure_lines(const ProofReport& report) {
  std::string text;
  const tb::RunResult run = report.simulation.total();
  if (run.mismatches > 0) text += report.simulation.causes_and_scope();
  text += undefined_lines(report) + caveat_lines(report);
  if (const auto block = report.failing_block()) {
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

std::optional<tb::CodedBlock> ProofReport::failing_block() const {
  for (const tb::Cause& cause : simulation.diagnosis.causes()) {
    if (cause.example) return cause.example->block;
  }
  return std::nullopt;
}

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
          "  doubt     the gates may fail on {} {}, but the simulation does not{}\n", format, hex,
          report.undefined.empty()
              ? ". Look for an X, a register that the reset misses, or a long latency"
              : "");
    }
    text += undefined_lines(report) + caveat_lines(report);
    return text + fmt::format("\nUNDECIDED  {} of {} pieces are left{}\n", texels.left.size(),
                              texels.left.size() + texels.proved.size(),
                              texels.unconfirmed ? "" : ": the time ran out");
  }
  text += fmt::format("  claim     {}\n  assumed   {}\n", report.statement, report.premises);
  std::size_t open_rules = 0;
  for (const tb::StreamRule& rule : report.stream_rules) {
    const bool holds = rule.settled == tb::Settled::holds;
    open_rules += holds ? 0 : 1;
    text += fmt::format("  {:10}{}: {}\n", &rule == report.stream_rules.data() ? "streams" : "",
                        rule.text, holds ? "proved" : "not proved, as ABC did not settle it");
  }
  if (!report.stream_rules.empty()) text += fmt::format("  assumed   {}\n", tb::kStreamAssumption);
  return text + caveat_lines(report) +
         fmt::format(
             "\nPROVED  every block, format and texel, {}in {} pieces{}\n",
             report.scope.empty() ? "" : "for only " + report.scope + ", ", texels.proved.size(),
             open_rules > 0 ? fmt::format("; {} stream rule(s) rest on simulation", open_rules)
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
  std::string assumed = report.premises;
  for (const std::string& sentence : report.assumptions) assumed += "; " + sentence;
  return json_text({{"kind", "texdec prove result"},
                    {"version", 1},
                    {"result", result_word(report.exit_status())},
                    {"pass", report.exit_status() == kDone},
                    {"design", report.simulation.title},
                    {"profile", diagnosis.rounding.name()},
                    {"claim", report.statement},
                    {"scope", report.scope.empty() ? "every request" : report.scope},
                    {"assumed", assumed},
                    {"assumptions", report.assumptions},
                    {"unchecked", report.unchecked},
                    {"undefined", report.undefined},
                    {"proved", report.texels.proved},
                    {"left", report.texels.left},
                    {"counterexample", block_json(report.failing_block())},
                    {"unconfirmed", block_json(report.texels.unconfirmed)},
                    {"causes", causes},
                    {"stream_rules", rules},
                    {"map", diagnosis.map},
                    {"remarks", diagnosis.map_scope.all()}});
}

std::string proof_junit(const ProofReport& report) {
  const ExitStatus status = report.exit_status();
  const std::string suite = escape_markup(report.simulation.title);
  const std::string text = escape_markup(proof_text(report));
  std::string properties;
  for (const std::string& sentence : report.assumptions)
    properties +=
        fmt::format("      <property name=\"assumed\" value=\"{}\"/>\n", escape_markup(sentence));
  // An undecided proof is an error, so that no reader of the file takes it for a pass.
  std::string cases =
      fmt::format("    <testcase classname=\"{}\" name=\"proof\">{}</testcase>\n", suite,
                  status == kDone ? "<system-out>" + text + "</system-out>"
                                  : fmt::format("<{0} message=\"{1}\">{2}</{0}>",
                                                status == kDifferent ? "failure" : "error",
                                                result_word(status), text));
  for (const std::string& sentence : report.unchecked)
    cases += fmt::format(
        "    <testcase classname=\"{0}\" name=\"unchecked: {1}\"><skipped "
        "message=\"{1}\"/></testcase>\n",
        suite, escape_markup(sentence));
  const std::string counts =
      fmt::format(R"(tests="{}" failures="{:d}" errors="{:d}")", 1 + report.unchecked.size(),
                  status == kDifferent, status != kDone && status != kDifferent);
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites {0}>\n  <testsuite name=\"texdec "
      "prove\" {0} skipped=\"{1}\">\n{2}{3}  </testsuite>\n</testsuites>\n",
      counts, report.unchecked.size(),
      properties.empty() ? "" : "    <properties>\n" + properties + "    </properties>\n", cases);
}

}  // namespace texdec::sim
