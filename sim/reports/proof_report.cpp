#include "sim/reports/proof_report.hpp"

#include <fmt/format.h>

#include "golden/analysis/explain.hpp"
#include "sim/cli/console.hpp"
#include "sim/cli/json.hpp"
#include "sim/reports/junit_document.hpp"
#include "sim/reports/markup.hpp"

namespace texdec::sim {
namespace {

constexpr std::array kSettledWords{"proved", "counterexample", "undecided"};

const char* result_word(const ProofReport& report) {
  const ExitStatus status = report.exit_status();
  if (report.is_incomplete()) return "incomplete";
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

std::string caveat_lines(const tb::Scope& caveats) {
  return labelled_lines("assumed", caveats.assumed) +
         labelled_lines("unchecked", caveats.unchecked);
}

std::string incomplete_lines(const ProofReport& report) {
  const CoreResult& core = report.simulation;
  const Diagnosis& diagnosis = core.diagnosis;
  std::string text = caveat_lines(report.caveats());
  if (!diagnosis.map_command.empty())
    text += labelled_lines("next", {diagnosis.map_command + ", edit it, and pass it with --map"});
  if (!report.is_proved())
    return text + "\nINCOMPLETE  the design has failures that could all come from the map\n";
  return text + fmt::format("\nINCOMPLETE  the proof covers only {} in {}{}\n",
                            channels_text(diagnosis), tb::format_list(core.coverage.formats()),
                            report.scope.empty() ? "" : ", for " + report.scope);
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
  // The diagnosis has the map's caveats.
  const bool has_diagnosis = report.simulation.fails();
  if (has_diagnosis) text += report.simulation.causes_and_scope();
  text += undefined_lines(report) +
          caveat_lines(has_diagnosis ? tb::Scope{report.unchecked, report.assumptions}
                                     : report.caveats());
  if (const auto block = report.failing_block()) {
    const auto [format, hex] = format_and_hex(*block);
    text += fmt::format("\nCOUNTEREXAMPLE  {} {}, confirmed in simulation\n", format, hex);
    if (golden::format_of_code(block->code))
      text += fmt::format("  see  texdec explain {} --format {}\n", hex, format);
  }
  if (has_diagnosis && !report.failing_block())
    text += "\nCOUNTEREXAMPLE  the simulation fails, for the cause above\n";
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

tb::Scope ProofReport::caveats() const {
  tb::Scope whole = simulation.diagnosis.scope();
  whole.add({unchecked, assumptions});
  return whole;
}

bool ProofReport::is_proved() const {
  return simulation.total().mismatches == 0 && texels.left.empty() && !texels.proved.empty() &&
         std::ranges::count(stream_rules, tb::Settled::fails, &tb::StreamRule::settled) == 0;
}

bool ProofReport::is_incomplete() const {
  const Diagnosis& diagnosis = simulation.diagnosis;
  if (!is_proved()) return diagnosis.blames_only_guesses();
  return strict ? !caveats().empty() : diagnosis.is_incomplete(false);
}

ExitStatus ProofReport::exit_status() const {
  if (simulation.fails() ||
      std::ranges::count(stream_rules, tb::Settled::fails, &tb::StreamRule::settled) > 0)
    return kDifferent;
  return is_proved() && !is_incomplete() ? kDone : kUndecided;
}

std::string proof_text(const ProofReport& report) {
  const std::string head =
      found_map_text(report.simulation.diagnosis) + printable(report.simulation.heading()) + "\n";
  if (report.exit_status() == kDifferent) return head + failure_lines(report);
  if (report.is_incomplete()) return head + incomplete_lines(report);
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
    text += undefined_lines(report) + caveat_lines(report.caveats());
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
  return text + caveat_lines(report.caveats()) +
         fmt::format(
             "\nPROVED  every block, format and texel, {}in {} pieces{}; checked {} in {}\n",
             report.scope.empty() ? "" : "for only " + report.scope + ", ", texels.proved.size(),
             open_rules > 0 ? fmt::format("; {} stream rule(s) rest on simulation", open_rules)
                            : "",
             channels_text(report.simulation.diagnosis),
             tb::format_list(report.simulation.coverage.formats()));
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
  const tb::Scope caveats = report.caveats();
  std::string assumed = report.premises;
  for (const std::string& sentence : caveats.assumed) assumed += "; " + sentence;
  return json_text({{"kind", "texdec prove result"},
                    {"version", 1},
                    {"result", result_word(report)},
                    {"pass", report.exit_status() == kDone},
                    {"design", report.simulation.title},
                    {"profile", diagnosis.rounding.name()},
                    {"claim", report.statement},
                    {"scope", report.scope.empty() ? "every request" : report.scope},
                    {"assumed", assumed},
                    {"assumptions", caveats.assumed},
                    {"unchecked", caveats.unchecked},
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
  const tb::Scope caveats = report.caveats();
  std::string properties;
  for (const std::string& sentence : caveats.assumed)
    properties +=
        fmt::format("      <property name=\"assumed\" value=\"{}\"/>\n", escape_markup(sentence));
  // An undecided proof is an error, so that no reader of the file takes it for a pass.
  std::string cases =
      fmt::format("    <testcase classname=\"{}\" name=\"proof\">{}</testcase>\n", suite,
                  status == kDone ? "<system-out>" + text + "</system-out>"
                                  : fmt::format("<{0} message=\"{1}\">{2}</{0}>",
                                                status == kDifferent ? "failure" : "error",
                                                result_word(report), text));
  for (const std::string& sentence : caveats.unchecked)
    cases += fmt::format(
        "    <testcase classname=\"{0}\" name=\"unchecked: {1}\"><skipped "
        "message=\"{1}\"/></testcase>\n",
        suite, escape_markup(sentence));
  const JunitCounts counts{1 + caveats.unchecked.size(), status == kDifferent ? 1U : 0U,
                           status != kDone && status != kDifferent ? 1U : 0U,
                           caveats.unchecked.size()};
  return junit_document(
      "prove", counts,
      (properties.empty() ? "" : "    <properties>\n" + properties + "    </properties>\n") +
          cases);
}

}  // namespace texdec::sim
