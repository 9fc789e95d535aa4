#include "tb/discovery/port_uses.hpp"

#include <algorithm>
#include <map>

#include "golden/io/lower_case.hpp"

namespace texdec::tb {
namespace {

bool is_among(const std::string& token, std::initializer_list<std::string_view> list) {
  return std::ranges::count(list, token) > 0;
}

bool is_vhdl_unit(const SourceUnit& unit) {
  return is_among(golden::lower_case(unit.file.extension().string()), {".vhd", ".vhdl"});
}

/// Without what leaves a value as it is: parentheses, casts, package names, array indices and
/// slices from bit 0. Any other slice leaves a "[]", which no pattern matches.
Tokens bare_tokens(const SourceUnit& unit) {
  const Tokens tokens = comparable_tokens(unit);
  Tokens bare;
  for (auto at = tokens.begin(); at != tokens.end(); ++at) {
    if (*at == "[") {
      const auto close = std::find(at, tokens.end(), "]");
      if (close == tokens.end()) break;
      if (std::find(at, close, ":") != close && (close[-1] != "0" || close[-2] != ":"))
        bare.emplace_back("[]");
      at = close;
    } else if (is_among(*at, {"::", "'"}) && !bare.empty()) {
      bare.pop_back();
    } else if (!is_among(*at, {"(", ")", "unsigned", "to_integer", "std_logic_vector"})) {
      bare.push_back(at->starts_with('`') ? at->substr(1) : *at);
    }
  }
  return bare;
}

class PortFollower {
 public:
  PortFollower(const std::vector<SourceUnit>& units, PortUses& uses) : units_(units), uses_(uses) {}

  /// `name` holds the port's value in that unit.
  void follow(const SourceUnit& unit, const std::string& name) {
    if (!followed_.emplace(&unit, name).second) return;
    const Tokens& tokens = bare_.try_emplace(&unit, bare_tokens(unit)).first->second;
    const auto token = [&](std::size_t at) { return at < tokens.size() ? tokens[at] : ""; };
    const bool is_vhdl = is_vhdl_unit(unit);
    const auto compares = [&](const std::string& sign) {
      return is_vhdl ? is_among(sign, {"=", "/="}) : is_among(sign, {"==", "!=", "===", "!=="});
    };
    const SourceUnit* instance = nullptr;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
      const std::string before = token(at - 1);
      const std::string after = token(at + 1);
      if (tokens[at] == ";") instance = nullptr;
      if (const auto child = std::ranges::find(units_, tokens[at], &SourceUnit::name);
          child != units_.end() && &*child != &unit)
        instance = &*child;
      if (instance != nullptr && before == "." && tokens[at] == "*") follow(*instance, name);
      if (tokens[at] != name || is_among(before, {"+", "-", "^", "~", "*"})) continue;
      const bool stands_alone = is_among(after, {";", ","}) || (after == "else" && is_vhdl);
      if (compares(after)) uses_.compared_with.insert(token(at + 2));
      if (compares(before)) uses_.compared_with.insert(token(at - 2));
      if (is_among(before, {"case", "casez", "casex", "with"})) add_labels(tokens, at + 1, is_vhdl);
      if (stands_alone && is_among(before, {"<=", is_vhdl ? ":=" : "="}))
        follow(unit, token(at - 2));
      // A connection by position is taken to keep the name.
      if (stands_alone && instance != nullptr)
        follow(*instance, token(at - 2) == "." ? before : name);
      if (!is_vhdl || after == ":")
        uses_.types.insert(!is_vhdl ? before : token(at + (token(at + 2) == "in" ? 3 : 2)));
    }
  }

 private:
  /// Of the `case` or `with ... select` whose expression ends before `at`, but not of inner ones.
  void add_labels(const Tokens& tokens, std::size_t at, bool is_vhdl) {
    if (at >= tokens.size() || is_among(tokens[at], {"[]", "+", "-", "^", ">", "<"})) return;
    const bool is_select = tokens[at] == "select";
    for (int depth = 0; depth >= 0 && at + 1 < tokens.size(); ++at) {
      const std::string& token = tokens[at];
      if (token == "endcase" || (token == "case" && tokens[at - 1] == "end") ||
          (is_select && token == ";"))
        --depth;
      else if (is_among(token, {"case", "casez", "casex"}))
        ++depth;
      else if (depth == 0 &&
               (is_vhdl ? is_among(tokens[at - 1], {"when", "|"})
                        : is_among(tokens[at + 1], {":", ","}) && tokens[at - 1] != "?"))
        uses_.compared_with.insert(token);
    }
  }

  const std::vector<SourceUnit>& units_;
  PortUses& uses_;
  std::map<const SourceUnit*, Tokens> bare_;
  std::set<std::pair<const SourceUnit*, std::string>> followed_;
};

}  // namespace

Tokens comparable_tokens(const SourceUnit& unit) {
  Tokens tokens = unit.tokens;
  if (is_vhdl_unit(unit)) {
    for (std::string& token : tokens) token = golden::lower_case(token);
  }
  return tokens;
}

PortUses find_port_uses(const std::string& top, const std::vector<SourceUnit>& units,
                        const std::string& port) {
  PortUses uses;
  for (const SourceUnit& unit : units) {
    const Tokens tokens = comparable_tokens(unit);
    const Tokens entity{"entity", golden::lower_case(top), "is"};
    if (unit.name == top ||
        std::search(tokens.begin(), tokens.end(), entity.begin(), entity.end()) != tokens.end())
      uses.top = &unit;
    for (std::size_t at = 1; at + 1 < tokens.size(); ++at) {
      if (tokens[at - 1] == "." && tokens[at + 1] == "(") uses.overridden.insert(tokens[at]);
    }
  }
  if (uses.top != nullptr)
    PortFollower(units, uses)
        .follow(*uses.top, is_vhdl_unit(*uses.top) ? golden::lower_case(port) : port);
  uses.types.erase("");
  return uses;
}

}  // namespace texdec::tb
