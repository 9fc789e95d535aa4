#include "tb/proof/source_places.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <sstream>

#include "tb/design/token_editor.hpp"
#include "tb/process/pattern.hpp"

namespace texdec::tb {
namespace {

/// What GHDL makes of an index that rewrite_vhdl() has guarded is an xor with this.
constexpr std::string_view kVhdlIndexGuard = "32'bXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXX";

bool is_undefined_literal(const std::string& word) {
  const std::size_t tick = word.find('\'');
  return tick != std::string::npos && word.find_first_of("xXzZ", tick) != std::string::npos;
}

bool is_ghdl_name(const std::string& name) {
  return name.starts_with("\\n") && (name.ends_with("_q") || name.ends_with("_o")) &&
         name.find_first_not_of("0123456789", 2) == name.size() - 2;
}

}  // namespace

SourcePlaces::SourcePlaces(const std::vector<PlainSource>& sources, const std::string& log)
    : sources_(sources) {
  std::map<std::pair<std::size_t, std::size_t>, std::string> selects;
  std::istringstream lines(log);
  for (std::string line; std::getline(lines, line);) {
    if (line.find("out of bounds") == std::string::npos) continue;
    if (const auto found = first_match(line, R"(source([0-9]+)\.sv:([0-9]+).* signal `\\([^']*)')"))
      selects[{std::stoul((*found)[1]), std::stoul((*found)[2])}] = (*found)[3];
  }
  for (std::size_t file = 0; file < sources.size(); ++file) {
    const TokenEditor tokens(sources[file].text, false);
    std::string target;
    bool is_assigning = false;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
      const std::size_t next = tokens[at + 1] == "[" ? tokens.after(at + 1) : at + 1;
      if (!is_assigning && tokens.is_name(at) && tokens.is(next, {"=", "<="})) {
        target = tokens[at];
        is_assigning = true;
      }
      is_assigning = is_assigning && tokens[at] != ";";
      const auto select = selects.find({file, tokens.line(at)});
      const auto add = [&](const std::string& what) {
        constants_.push_back({file, tokens.line(at), what, is_assigning ? target : ""});
      };
      // An x after {...}){ is a guard's own, which has its own description.
      if (is_undefined_literal(tokens[at]) && !(tokens[at - 1] == "{" && tokens[at - 3] == "}"))
        add(tokens[at - 1] == "^" && tokens[at] == kVhdlIndexGuard ? "an out-of-range index"
                                                                   : "the " + tokens[at]);
      if (select != selects.end() && tokens[at] == select->second && tokens[at + 1] == "[")
        add("an out-of-range select of " + tokens[at]);
    }
  }
}

std::vector<SourcePlaces::Span> SourcePlaces::spans_of(const std::string& source) {
  std::vector<Span> spans;
  for (std::size_t at = source.find("source"); at != std::string::npos;
       at = source.find("source", at + 1)) {
    // sourceFILE.sv:LINE.COLUMN-LINE.COLUMN
    const auto number_after = [&](char sign) {
      const std::size_t place = source.find(sign, at + 5);
      return place == std::string::npos ? 0 : std::strtoul(&source[place + 1], nullptr, 10);
    };
    const Span span{number_after('e'), number_after(':'), number_after('-')};
    if (span.first > 0) spans.push_back(span);
  }
  std::ranges::sort(spans, {}, [](const Span& span) { return span.last - span.first; });
  return spans;
}

std::string SourcePlaces::at(const std::string& source) const {
  const std::vector<Span> spans = spans_of(source);
  if (spans.empty() || spans[0].file >= sources_.size()) return "";
  return " at " + sources_[spans[0].file].place(spans[0].first);
}

std::string SourcePlaces::net(const rtlil::Module& module, int wire) const {
  const rtlil::Wire& own = module.wires[static_cast<std::size_t>(wire)];
  for (std::size_t number = 0; is_ghdl_name(own.name) && number < module.connections.size();
       ++number) {
    const auto& [target, value] = module.connections[number];
    if (value.empty() || value[0].wire != wire) continue;
    const std::string& name = module.wires[static_cast<std::size_t>(target[0].wire)].name;
    if (name[0] == '\\' && !is_ghdl_name(name)) return net(module, target[0].wire);
  }
  return rtlil::plain_name(own.name) + at(own.source);
}

std::string SourcePlaces::undefined_constant(const std::string& source,
                                             const std::string& net) const {
  for (const Span& span : spans_of(source)) {
    for (const Constant& constant : constants_) {
      if (constant.file == span.file && constant.line >= span.first &&
          (net.empty() ? constant.line <= span.last : constant.target == net))
        return fmt::format("{} at {}", constant.what, sources_[constant.file].place(constant.line));
    }
  }
  return fmt::format("an unassigned or out-of-range value{}{}", net.empty() ? "" : " in " + net,
                     at(source));
}

}  // namespace texdec::tb
