#include "tb/design/vhdl_netlist.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <sstream>

#include "golden/io/lower_case.hpp"
#include "rtl_model/hls/identifier.hpp"
#include "tb/design/vhdl.hpp"
#include "tb/process/pattern.hpp"

namespace texdec::tb {
namespace {

/// GHDL 2.0 writes a constant of more than 32 bits as a string, which Verilog takes for ASCII.
std::string with_numbers(std::string line) {
  for (std::size_t open = line.find('"'); open != std::string::npos;
       open = line.find('"', open + 1)) {
    const std::size_t close = line.find_first_not_of("01XZxz", open + 1);
    if (close != std::string::npos && line[close] == '"' && close > open + 1)
      line.replace(
          open, close - open + 1,
          fmt::format("{}'b{}", close - open - 1, line.substr(open + 1, close - open - 1)));
  }
  return line;
}

/// Its Verilog also leaves out each `when others`. Its VHDL has them, under the same names.
std::map<std::string, std::string> default_choices(const std::string& netlist) {
  std::map<std::string, std::string> choices;
  std::string target;
  for (const std::string& line : trimmed_lines(netlist)) {
    if (line.starts_with("with "))
      std::istringstream(line.substr(line.find(" select ") + 8)) >> target;
    if (!line.ends_with(" when others;")) continue;
    std::string value = line.substr(0, line.rfind(" when others;"));
    if (const auto fill = whole_match(value, R"(\(([0-9]+) downto 0 => '(.)'\))"))
      value = fmt::format("{{{}{{1'b{}}}}}", std::stoi((*fill)[1]) + 1, (*fill)[2]);
    else if (value[0] == '\'')
      value = "1'b" + value.substr(1, 1);
    choices[target] = value;
  }
  return choices;
}

/// It drops the sign of some operators, and writes abs, minimum and maximum in VHDL.
std::string with_signs(const std::string& line) {
  const auto matched = [&](const char* sign, const char* pattern) {
    return line.find(sign) == std::string::npos ? std::nullopt : whole_match(line, pattern);
  };
  if (const auto division =
          matched("; // s", R"(assign (\S+) = (\S+) ([/%]) (\S+); // s(div|rem|mod))")) {
    const Match& parts = *division;
    const std::string plain =
        fmt::format("$signed({}) {} $signed({})", parts[2], parts[3], parts[4]);
    if (parts[5] != "mod") return fmt::format("assign {} = {};", parts[1], plain);
    return fmt::format(
        "assign {0} = ({1}) != 0 && (({1}) < 0) != ($signed({2}) < 0) ? ({1}) + $signed({2}) : "
        "({1});",
        parts[1], plain, parts[4]);
  }
  if (const auto parts = matched("(abs ", R"((\S+) <= std_logic_vector\(abs (.*)\);)"))
    return fmt::format("assign {0} = {1} < 0 ? -{1} : {1};", (*parts)[1], (*parts)[2]);
  if (const auto parts = matched(" when $signed(", R"((\S+) <= (\S+) when (.*) else (\S+);)"))
    return fmt::format("assign {} = {} ? {} : {};", (*parts)[1], (*parts)[3], (*parts)[2],
                       (*parts)[4]);
  const std::size_t shift = line.find(") >> ");
  if (shift == std::string::npos || line.find("= $signed(") == std::string::npos) return line;
  return std::string(line).insert(shift + 2, ">");
}

/// A VHDL name may be a keyword of Verilog. GHDL's own keywords start a line, or are among these.
/// Its VHDL spells a top module's inputs otherwise, so each name is also put in the module's terms.
std::string with_escaped_names(const std::string& line,
                               const std::map<std::string, std::string>& spelling) {
  const auto is_letter = [](char c) {
    return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_';
  };
  const std::size_t end = std::min({line.find("//"), line.find("/*"), line.size()});
  std::string text;
  for (std::size_t at = 0; at < end;) {
    std::size_t next = at + 1;
    while (is_letter(line[at]) && next < end && is_letter(line[next])) ++next;
    std::string word = line.substr(at, next - at);
    const bool is_name = std::isalpha(static_cast<unsigned char>(word[0])) != 0 &&
                         (at == 0 || (line[at - 1] != '$' && line[at - 1] != '\''));
    if (const auto known = spelling.find(word); is_name && known != spelling.end())
      word = known->second;
    const bool is_assigned =
        line.compare(next, 3, " <=") == 0 || line.compare(next, 2, " =") == 0 || line[next] == '[';
    const bool is_syntax = ((at == 0 || (at == 1 && line[0] == '(')) && !is_assigned) ||
                           word == "begin" || word == "or" || word == "if" || word == "posedge" ||
                           word == "negedge";
    text += is_name && !is_syntax && hls::is_keyword(word) ? "\\" + word + " " : word;
    at = next;
  }
  return text + line.substr(end);
}

}  // namespace

Words trimmed_lines(const std::string& text) {
  Words lines;
  std::istringstream rest(text);
  for (std::string line; std::getline(rest >> std::ws, line);) lines.push_back(line);
  return lines;
}

std::string mended_verilog(const std::string& verilog, const std::string& netlist) {
  const auto choices = default_choices(netlist);
  const Words lines = trimmed_lines(verilog);
  std::map<std::string, std::string> spelling;
  std::string text;
  std::string target;
  bool has_default = false;
  for (std::size_t number = 0; number < lines.size(); ++number) {
    const std::string& line = lines[number];
    if (line.starts_with("module ")) spelling.clear();
    if (line.starts_with("input ") || line.starts_with("(input ")) {
      std::string name = line.substr(line.rfind(' ') + 1);
      name.erase(std::min(name.find_first_of(",)"), name.size()));
      spelling["wrap_" + name] = spelling["wrap_" + golden::lower_case(name)] = name;
    }
    if (line.starts_with("case (")) has_default = false;
    has_default = has_default || line.starts_with("default:");
    if (const std::size_t colon = line.find(": ");
        colon != std::string::npos && line.find("'b") < colon)
      std::istringstream(line.substr(colon + 1)) >> target;
    if (const auto choice = choices.find(target);
        line == "endcase" && !has_default && choice != choices.end())
      text +=
          with_escaped_names(
              with_numbers(fmt::format("default: {} <= {};", target, choice->second)), spelling) +
          "\n";
    text += with_escaped_names(with_signs(with_numbers(line)), {}) + "\n";
    // A signal's first value would overwrite what drives it.
    if (line.ends_with("// (isignal)") && number + 2 < lines.size() &&
        lines[number + 1] == "initial")
      number += 2;
  }
  return text;
}

std::vector<PlainSource::Origin> vhdl_origins(const Design& design) {
  std::vector<PlainSource::Origin> origins;
  PlainSource::Origin origin{design.files.at(0), 1};
  for (const std::string& line : trimmed_lines(design.text)) {
    // GHDL puts /* FILE:LINE:COLUMN */ before a gate.
    if (line.starts_with("/* ")) {
      const std::size_t colon = line.find(':');
      const std::string file = line.substr(3, colon - 3);
      const int number = std::atoi(line.c_str() + colon + 1);
      const auto& guards = design.vhdl->index_guards;
      for (std::size_t at = 0; at < design.files.size(); ++at) {
        if (file == vhdl_copy_name(at)) origin = {design.files[at], number};
      }
      if (file == kVhdlSupportFile && guards.contains(number)) origin = guards.at(number);
    }
    origins.push_back(origin);
  }
  return origins;
}

}  // namespace texdec::tb
