#include "tb/proof/select_guards.hpp"

#include <fmt/format.h>

#include <set>

#include "tb/design/token_editor.hpp"

namespace texdec::tb {
namespace {

using Dimensions = std::map<std::string, std::size_t>;

/// What a module declares, in any of its blocks.
struct Declarations {
  Dimensions arrays;  ///< The most unpacked dimensions that each name has.
  std::set<std::string> variables;
};

/// The state of a scan within one pair of brackets, or outside all of them.
struct Frame {
  enum class Use : std::uint8_t {
    statement,   ///< A name is read only to the right of an assignment.
    expression,  ///< Every name is read.
    argument,    ///< Of an instance or a task, where a name may be an output.
    unevaluated
  };
  Use use = Use::statement;
  bool is_struct = false;
  bool is_declaring = false, declares_type = false, declares_constant = false;
  bool is_assigning = false;
  std::size_t type_dimensions = 0;
};

class SelectGuards {
 public:
  std::string guard(const PlainSource& source) {
    TokenEditor tokens(source.text, false);
    source_ = &source;
    tokens_ = &tokens;
    frames_ = {{}};
    // An initial block must stay constant for Yosys, and reads only constant places.
    std::size_t initial_end = 0;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
      if (tokens[at] == "initial") initial_end = after_statement(tokens, at + 1);
      if (tokens.is(at, {"module", "endmodule"}))
        module_ = &modules_[tokens[at] == "module" ? tokens[at + 1] : ""];
      if (tokens.is(at, {"module", "begin", "function", "task"})) blocks_.emplace_back();
      if (tokens.is(at, {"endmodule", "end", "endfunction", "endtask"}) && blocks_.size() > 1)
        blocks_.pop_back();
      if (!tokens.is_name(at))
        take_sign(at);
      else if (!take_declaration(at) && tokens[at - 1] != "." && at >= initial_end)
        take_name(at);
    }
    return tokens.edited();
  }

  std::vector<std::string> descriptions;

 private:
  [[nodiscard]] Frame::Use use() const {
    const Frame& frame = frames_.back();
    return frame.use == Frame::Use::statement && frame.is_assigning ? Frame::Use::expression
                                                                    : frame.use;
  }

  void take_sign(std::size_t at) {
    using enum Frame::Use;
    const TokenEditor& tokens = *tokens_;
    Frame& frame = frames_.back();
    if (tokens.is(at, {"(", "[", "{"})) {
      Frame inner{use()};
      if (tokens.is(at - 1, {"@", "$bits", "$size", "$left", "$right", "$low", "$high"}))
        inner.use = unevaluated;
      else if (inner.use != unevaluated &&
               (tokens[at] == "[" ||
                tokens.is(at - 1, {"if", "case", "casex", "casez", "for", "while", "repeat"})))
        inner.use = expression;
      else if (inner.use == statement && tokens[at] == "(")
        inner.use = argument;
      inner.is_struct = tokens[at] == "{" &&
                        (tokens.is(at - 1, {"struct", "packed"}) || tokens[at - 2] == "packed");
      frames_.push_back(inner);
    } else if (tokens.is(at, {")", "]", "}"}) && frames_.size() > 1) {
      frames_.pop_back();
    } else if (tokens[at] == ";") {
      frame = {frame.use, frame.is_struct};
    } else if (tokens.is(at, {"=", "<=", ","})) {
      frame.is_assigning = tokens[at] != ",";
    }
  }

  /// Returns whether the word is a part of a declaration.
  bool take_declaration(std::size_t at) {
    const TokenEditor& tokens = *tokens_;
    Frame& frame = frames_.back();
    frame.is_assigning = frame.is_assigning || tokens[at] == "return";
    if (frame.is_assigning || tokens[at + 1] == "'") return false;
    const auto type = types_.find(tokens[at]);
    if (type != types_.end() ||
        tokens.is(at, {"reg",     "logic",   "wire",   "bit",       "tri",       "wand",
                       "wor",     "var",     "byte",   "shortint",  "int",       "longint",
                       "integer", "input",   "output", "inout",     "enum",      "struct",
                       "union",   "typedef", "genvar", "parameter", "localparam"})) {
      frame.is_declaring = true;
      frame.declares_type = frame.declares_type || tokens[at] == "typedef";
      frame.declares_constant =
          frame.declares_constant || tokens.is(at, {"genvar", "parameter", "localparam"});
      frame.type_dimensions = type != types_.end() ? type->second : 0;
      packed_ranges_ = at + (tokens.is(at + 1, {"signed", "unsigned"}) ? 2 : 1);
      if (type == types_.end() || !tokens.is(at + 1, {";", ","})) return true;
    }
    if (!frame.is_declaring) return false;
    if (tokens.is(at, {"signed", "unsigned", "packed", "automatic"})) return true;
    std::size_t dimensions = frame.type_dimensions;
    for (std::size_t next = at + 1; tokens[next] == "["; next = tokens.after(next)) ++dimensions;
    if (frame.is_struct) {
      members_.emplace(tokens[at], true).first->second &=
          counts_from_zero(packed_ranges_) && counts_from_zero(at + 1);
    } else if (frame.declares_type) {
      types_[tokens[at]] = dimensions;
    } else if (!frame.declares_constant) {
      module_->variables.insert(tokens[at]);
      blocks_.back()[tokens[at]] = dimensions;
      module_->arrays[tokens[at]] = std::max(module_->arrays[tokens[at]], dimensions);
    }
    return true;
  }

  /// Whether each of the ranges that start at `open` has 0 as a bound.
  [[nodiscard]] bool counts_from_zero(std::size_t open) const {
    const TokenEditor& tokens = *tokens_;
    for (; tokens[open] == "["; open = tokens.after(open)) {
      const std::size_t close = tokens.after(open) - 1;
      const std::size_t colon = tokens.find(open + 1, close, {":"});
      if (colon < close && tokens.copy(open + 1, colon) != "0" &&
          tokens.copy(colon + 1, close) != "0")
        return false;
    }
    return true;
  }

  struct Select {
    std::size_t open, index_end, close;
    bool is_range;  ///< [HIGH:LOW], whose bounds are constant.
  };

  [[nodiscard]] Select select_at(std::size_t open) const {
    const TokenEditor& tokens = *tokens_;
    const std::size_t close = tokens.after(open) - 1;
    int conditions = 0;
    for (std::size_t at = open + 1; at < close; at = tokens.after(at)) {
      conditions += tokens[at] == "?" ? 1 : 0;
      if (tokens[at] != ":" || conditions-- > 0) continue;
      return {open, at - 1, close, !tokens.is(at - 1, {"+", "-"})};
    }
    return {open, close, close, false};
  }

  /// The condition that a select lies between the bounds. The cast keeps the index's own width.
  [[nodiscard]] std::string within(const Select& select, const std::string& low,
                                   const std::string& high) const {
    const TokenEditor& tokens = *tokens_;
    const std::string index =
        fmt::format("($bits({{{0}}})'({0}))", tokens.copy(select.open + 1, select.index_end));
    const auto reach = [&](const char* sign) {
      return tokens[select.index_end] == sign
                 ? fmt::format("(({}) - 1)", tokens.copy(select.index_end + 2, select.close))
                 : "0";
    };
    return fmt::format("{0} >= {1} + {2} && {0} <= {3} - {4}", index, low, reach("-"), high,
                       reach("+"));
  }

  std::string attribute(const char* what, const std::string& name, std::size_t at) {
    descriptions.push_back(fmt::format("an out-of-range {} of {} at {}", what, name,
                                       source_->place(tokens_->line(at))));
    return fmt::format("(* {} = {} *)", kSelectAttribute, descriptions.size() - 1);
  }

  [[nodiscard]] std::size_t dimensions_of(const std::string& name, bool is_hierarchical) const {
    for (auto block = blocks_.rbegin(); !is_hierarchical && block != blocks_.rend(); ++block) {
      if (block->contains(name)) return block->at(name);
    }
    return module_->arrays.contains(name) ? module_->arrays.at(name) : 0;
  }

  /// A simulator ignores a write that is out of range, but synthesis may cut the index and write
  /// another element. So the index becomes undefined.
  void guard_write(std::size_t first, std::size_t last_name, const std::vector<Select>& selects) {
    TokenEditor& tokens = *tokens_;
    const std::string name = tokens.copy(first, last_name + 1);
    const std::size_t dimensions = dimensions_of(tokens[last_name], last_name > first);
    for (std::size_t number = 0; number < std::min(dimensions, selects.size()); ++number) {
      const Select& select = selects[number];
      bool has_variable = false;
      for (std::size_t at = select.open; at < select.close; ++at)
        has_variable = has_variable || module_->variables.contains(tokens[at]);
      if (select.is_range || !has_variable) continue;
      const std::string condition = within(select, fmt::format("$low({}, {})", name, number + 1),
                                           fmt::format("$high({}, {})", name, number + 1));
      tokens.wrap(select.open + 1, select.index_end,
                  fmt::format("(({}) ? {} (", condition, attribute("write", name, first)),
                  fmt::format(") : $signed({{$bits({{{}}}){{1'bx}}}}))",
                              tokens.copy(select.open + 1, select.index_end)));
    }
  }

  /// Handles the selects of a name such as lane[i].table[j][k +: 2].
  void take_name(std::size_t first) {
    TokenEditor& tokens = *tokens_;
    if (use() == Frame::Use::unevaluated) return;
    std::size_t last_name = first;
    std::size_t end = first + 1;
    std::vector<Select> selects;
    for (; tokens[end] == "[" || (tokens.is(end, {".", "::"}) && tokens.is_name(end + 1));) {
      if (tokens[end] == "[") {
        selects.push_back(select_at(end));
        end = tokens.after(end);
      } else {
        selects.clear();
        last_name = end + 1;
        end += 2;
      }
    }
    if (tokens.is(end, {"=", "<="}) && use() == Frame::Use::statement)
      return guard_write(first, last_name, selects);
    if (tokens[first - 1] == "::" || tokens[end] == "=" ||
        (use() == Frame::Use::statement && tokens[end] != ":"))
      return;

    const std::string name = tokens.copy(first, last_name + 1);
    const auto member = members_.find(tokens[last_name]);
    const bool is_member =
        tokens[last_name - 1] == "." && member != members_.end() && member->second;
    const std::size_t dimensions =
        is_member ? 0 : dimensions_of(tokens[last_name], last_name > first);
    Words conditions;
    std::vector<Select> marked;
    bool has_variable = false;
    for (std::size_t number = 0; number < selects.size(); ++number) {
      const Select& select = selects[number];
      const bool is_literal =
          select.index_end == select.open + 2 && !tokens.is_name(select.open + 1);
      if (select.is_range || (is_literal && dimensions < 2 && !is_member)) continue;
      for (std::size_t at = select.open; at < select.close; ++at)
        has_variable = has_variable || module_->variables.contains(tokens[at]);
      if (is_member) {
        conditions.push_back(within(select, "0",
                                    fmt::format("$bits({{{0}}}) / $bits({{{0}[0]}}) - 1",
                                                tokens.copy(first, select.open))));
      } else if (number < dimensions) {
        conditions.push_back(within(select, fmt::format("$low({}, {})", name, number + 1),
                                    fmt::format("$high({}, {})", name, number + 1)));
      } else {
        marked.push_back(select);
      }
    }
    // An output's index is constant, and an output must stay a name.
    if (!conditions.empty() && (has_variable || use() != Frame::Use::argument)) {
      tokens.wrap(
          first, end,
          fmt::format("(({}) ? {} ", fmt::join(conditions, " && "), attribute("read", name, first)),
          fmt::format(": $signed({{$bits({{{}}}){{1'bx}}}}))", tokens.copy(first, end)));
    }
    for (const Select& select : marked)
      tokens.wrap(select.open + 1, select.index_end, "((",
                  fmt::format(") + {} 1'sb0)", attribute("select", name, first)));
  }

  const PlainSource* source_ = nullptr;
  TokenEditor* tokens_ = nullptr;
  std::vector<Frame> frames_;
  std::size_t packed_ranges_ = 0;  ///< Where the packed ranges of the latest type would start.
  std::map<std::string, Declarations> modules_;
  Declarations* module_ = &modules_[""];
  std::vector<Dimensions> blocks_{1};    ///< The variables of each block that is open.
  Dimensions types_;                     ///< The unpacked dimensions of each typedef.
  std::map<std::string, bool> members_;  ///< Of all structs, and whether their ranges start at 0.
};

}  // namespace

std::vector<std::string> guard_selects(std::vector<PlainSource>& sources) {
  SelectGuards guards;
  // A first pass finds the names that are used before their declarations.
  for (const PlainSource& source : sources) guards.guard(source);
  guards.descriptions.clear();
  for (PlainSource& source : sources) source.text = guards.guard(source);
  return std::move(guards.descriptions);
}

}  // namespace texdec::tb
