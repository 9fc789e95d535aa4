#include <fmt/format.h>

#include "golden/analysis/explain.hpp"
#include "golden/io/printable.hpp"
#include "sim/reports/diagnosis.hpp"

namespace texdec::sim {
namespace {

std::string with_commas(std::uint64_t number) {
  std::string digits = std::to_string(number);
  for (std::size_t at = digits.size(); at > 3;) digits.insert(at -= 3, ",");
  return digits;
}

std::string example_line(const tb::Example& example) {
  const auto format = golden::format_of_code(example.block.code);
  const std::string block =
      format ? fmt::format("{} {}", info(*format).name,
                           golden::block_hex(example.block.bytes, info(*format).block_bytes))
             : fmt::format("reserved code {}", example.block.code);
  if (example.golden.empty()) return fmt::format("     seen at   {}\n", block);
  return fmt::format("     smallest  {}, texel {}: golden {}, rtl {}\n", block,
                     example.block.place_of(example.texel), example.golden, example.rtl);
}

std::string rounding_lines(const tb::Rounding& rounding, const tb::BoundUse& bound,
                           bool leaves_it) {
  if (!rounding.is_own()) return "";
  return fmt::format(
      "  rounding  nearest to '{}', but {}\n  bound     {}\n", arithmetic(rounding.profile).name,
      rounding.departures(),
      leaves_it || bound.outside > 0
          ? "its rounding is outside the Direct3D 11 bound"
          : fmt::format(
                "its rounding is inside the Direct3D 11 bound, and uses at most {:.2f} of it",
                bound.largest_share));
}

std::string rounding_clause(const Diagnosis& diagnosis, bool rounds_wrongly) {
  const tb::Rounding& rounding = diagnosis.rounding;
  return rounding.is_own()          ? "rounds in its own way"
         : diagnosis.found_rounding ? fmt::format("rounds as '{}'", rounding.name())
         : rounding.d3d11_tolerance ? "is held to the Direct3D 11 bound"
         : rounds_wrongly           ? fmt::format("does not round as '{}'", rounding.name())
                                    : fmt::format("is held to '{}'", rounding.name());
}

}  // namespace

std::string cause_summary(const tb::Cause& cause) {
  return cause.condition + (cause.explanation.empty() ? "" : ". " + cause.explanation);
}

std::string causes_text(const std::vector<tb::Cause>& causes, bool with_counts) {
  std::string text;
  for (std::size_t number = 0; number < causes.size(); ++number) {
    const tb::Cause& cause = causes[number];
    const std::string condition = golden::printable(cause.condition);
    text += with_counts
                ? fmt::format("  {}. {:72} {:>7} {}{}\n", number + 1, condition,
                              with_commas(cause.count), cause.counts_texels ? "texel" : "time",
                              cause.count == 1 ? "" : "s")
                : fmt::format("  {}. {}\n", number + 1, condition);
    if (!cause.explanation.empty()) text += fmt::format("     {}\n", cause.explanation);
    if (cause.example) text += example_line(*cause.example);
  }
  return text;
}

std::string scope_text(const tb::Scope& scope) {
  std::string text;
  for (const auto& [label, items] :
       {std::pair{"not checked", &scope.unchecked}, {"assumed", &scope.assumed}}) {
    for (const std::string& item : *items)
      text +=
          fmt::format("  {:13}{}\n", &item == items->data() ? label : "", golden::printable(item));
  }
  return text;
}

std::string channels_text(const Diagnosis& diagnosis) {
  return fmt::format("{} of {} lane{}", diagnosis.channels, diagnosis.lanes,
                     diagnosis.lanes == 1 ? "" : "s");
}

std::string diagnosis_text(const Diagnosis& diagnosis, const tb::BoundUse& bound,
                           tb::CodeSet formats, bool strict) {
  const std::vector<tb::Cause> causes = diagnosis.causes();
  const tb::Scope scope = diagnosis.scope();
  if (causes.empty() && !diagnosis.found_rounding && scope.empty()) return "";
  const auto faults = std::ranges::count(causes, false, &tb::Cause::is_rounding);
  const bool rounds_wrongly = faults < std::ssize(causes);
  const bool is_incomplete = causes.empty() && diagnosis.is_incomplete(strict);
  const bool tells_rounding = diagnosis.shows_rounding && !diagnosis.blames_only_guesses() &&
                              !has_kind(diagnosis.symptoms, tb::Symptom::Kind::stop);
  std::string text =
      fmt::format("{}  {} {}has ",
                  !causes.empty() ? "FAIL"
                  : is_incomplete ? "INCOMPLETE"
                                  : "PASS",
                  golden::printable(diagnosis.top),
                  tells_rounding ? rounding_clause(diagnosis, rounds_wrongly) + ", and " : "");
  if (!causes.empty())
    text +=
        faults == 0 ? "no other fault" : fmt::format("{} fault{}", faults, faults == 1 ? "" : "s");
  else if (diagnosis.blames_only_guesses())
    text += "failures that could all come from the map";
  else if (diagnosis.lanes == 0)
    text += "no fault that this run shows";
  else
    text += fmt::format("no fault in what was checked: {}; {}, on {}", tb::format_list(formats),
                        channels_text(diagnosis), golden::printable(diagnosis.ports));
  text += "\n" + (tells_rounding ? rounding_lines(diagnosis.rounding, bound, rounds_wrongly) : "") +
          causes_text(causes) + scope_text(scope);
  if (is_incomplete && !diagnosis.map_command.empty())
    text += fmt::format("  next         {}, edit it, and pass it with --map\n",
                        golden::printable(diagnosis.map_command));
  return text;
}

std::string found_map_text(const Diagnosis& diagnosis) {
  if (!diagnosis.found_map) return "";
  std::string text =
      fmt::format("The map of {}, as worked out ('texdec map' writes it to a file):\n  ",
                  golden::printable(diagnosis.top));
  char before = 0;
  for (const char letter : diagnosis.map) {
    if (letter != '\n')
      text += letter;
    else if (before != '\n')
      text += "\n  ";
    before = letter;
  }
  return text.substr(0, text.size() - 2) + "\n";
}

}  // namespace texdec::sim
