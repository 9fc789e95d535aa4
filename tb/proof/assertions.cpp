#include "tb/proof/assertions.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "golden/io/files.hpp"
#include "tb/design/source_units.hpp"
#include "tb/design/synthesis_view.hpp"
#include "tb/design/token_editor.hpp"

namespace texdec::tb {
namespace {

/// The bracket that opens the condition, if a statement of verification starts at `first`. In a .v
/// file these words may also be names.
std::optional<std::size_t> condition_of(const TokenEditor& tokens, std::size_t first) {
  if (!tokens.is(first, {"assert", "assume", "cover", "restrict"}) || tokens[first - 1] == ".")
    return std::nullopt;
  const std::size_t open = first + (tokens.is(first + 1, {"property", "final"}) ? 2
                                    : tokens[first + 1] == "#"                  ? 3
                                                                                : 1);
  const bool starts_statement =
      tokens.is_name(first - 1) || tokens.is(first - 1, {";", ":", ")", "*"});
  return tokens[open] == "(" && starts_statement ? std::optional(open) : std::nullopt;
}

}  // namespace

std::vector<std::string> assertion_places(const Design& design) {
  std::vector<std::string> places;
  const auto add = [&](const std::string& place) {
    if (std::ranges::count(places, place) == 0) places.push_back(place);
  };
  if (design.vhdl) {
    for (const fs::path& file : design.files) {
      const TokenEditor tokens(golden::read_text(file), true);
      for (std::size_t at = 0; at < tokens.size(); ++at) {
        if (tokens[at] == "assert") add(fmt::format("{}:{}", file.string(), tokens.line(at)));
      }
    }
    return places;
  }
  const std::vector<PlainSource> sources = plain_sources(design);
  std::set<fs::path> files;
  for (const PlainSource& source : sources) {
    for (const PlainSource::Origin& origin : source.origins) files.insert(origin.file);
  }
  std::set<std::string> used{design.top};
  for (const SourceUnit& unit : units_used_by(design.top, {files.begin(), files.end()}))
    used.insert(unit.name);
  for (const PlainSource& source : sources) {
    const TokenEditor tokens(source.text, false);
    bool is_used = true;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
      if (tokens.is(at, {"module", "endmodule"}))
        is_used = tokens[at] == "endmodule" || used.contains(tokens[at + 1]);
      if (is_used && tokens.is(at, {"assert", "assume"}) && condition_of(tokens, at))
        add(source.place(tokens.line(at)));
    }
  }
  return places;
}

std::string without_assertions(const std::string& verilog) {
  TokenEditor tokens(verilog, false);
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    const bool is_verilog_2005 = tokens.is(at, {"task", "module"}) &&
                                 tokens.is(at + 1, {"assert", "assume", "cover", "restrict"});
    if (is_verilog_2005) return verilog;
  }
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    std::size_t end = at + 1;
    if (const auto open = condition_of(tokens, at)) {
      end = tokens.after(*open);
      const bool has_no_action = tokens[end] == ";";
      if (tokens[end] != "else") end = after_statement(tokens, end);
      if (tokens[end] == "else" && !has_no_action) end = after_statement(tokens, end + 1);
      tokens.replace(at, end, "assert property (1);");
    } else if (tokens.is(at, {"property", "sequence"})) {
      end = tokens.find(at, tokens.size(), {"endproperty", "endsequence"});
      if (end == tokens.size()) continue;
      end += tokens[end + 1] == ":" ? 3 : 1;
      tokens.replace(at, end, "");
    }
    at = end - 1;
  }
  return tokens.edited();
}

}  // namespace texdec::tb
