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

std::string diagnosis_text(const Diagnosis& diagnosis, const tb::BoundUse& bound) {
  const std::vector<tb::Cause> causes = diagnosis.causes();
  if (causes.empty() && !diagnosis.found_rounding) return "";
  const auto faults = std::ranges::count(causes, false, &tb::Cause::is_rounding);
  const bool rounds_wrongly = faults < std::ssize(causes);
  const tb::Rounding& rounding = diagnosis.rounding;
  const std::string rounds =
      rounding.is_own()          ? "rounds in its own way"
      : diagnosis.found_rounding ? fmt::format("rounds as '{}'", rounding.name())
      : rounding.d3d11_tolerance ? "is held to the Direct3D 11 bound"
      : rounds_wrongly           ? fmt::format("does not round as '{}'", rounding.name())
                                 : fmt::format("is held to '{}'", rounding.name());
  return fmt::format("{}  {} {}, and has {}\n{}{}", causes.empty() ? "PASS" : "FAIL",
                     golden::printable(diagnosis.top), rounds,
                     faults == 0
                         ? (rounds_wrongly ? "no other fault" : "no fault that this run shows")
                     : faults == 1 ? "1 fault"
                                   : fmt::format("{} faults", faults),
                     rounding_lines(rounding, bound, rounds_wrongly), causes_text(causes));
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
  for (const std::string& remark : diagnosis.remarks)
    text += fmt::format("# Check: {}\n  ", golden::printable(remark));
  return text.substr(0, text.size() - 2) + "\n";
}

}  // namespace texdec::sim
