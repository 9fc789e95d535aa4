#include "tb/design/vhdl_rewrite.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "tb/design/token_editor.hpp"

namespace texdec::tb {
namespace {

/// A function of numeric_std, defined again in terms of those that GHDL gets right.
struct Override {
  std::string name;
  std::array<std::string, 2> parameters, types;
  std::string result, body;
};

std::vector<Override> numeric_std_overrides() {
  // GHDL drops the sign bit when it narrows.
  std::vector<Override> overrides{
      {"resize", {"arg", "new_size"}, {"signed", "natural"}, "signed", "narrowed(arg, new_size)"},
      {"resize",
       {"arg", "size_res"},
       {"signed", "signed"},
       "signed",
       "narrowed(arg, size_res'length)"},
      // It exchanges these operands.
      {"\"-\"", {"l", "r"}, {"integer", "signed"}, "signed", "to_signed(l, r'length) - r"}};
  for (const auto& [vector, number] : {std::pair{"unsigned", "natural"}, {"signed", "integer"}}) {
    const auto add_both_orders = [&, vector = vector, number = number](const std::string& sign,
                                                                       const std::string& result,
                                                                       const std::string& body) {
      const auto converted = [&](const char* value, const char* like) {
        return fmt::format("to_{}({}, {}'length{})", vector, value, like,
                           sign == "*" ? "" : " + 32");
      };
      const auto with = [&](const std::string& left, const std::string& right, const char* like) {
        return fmt::format(fmt::runtime(body), fmt::format("{} {} {}", left, sign, right), like);
      };
      const std::string name = '"' + sign + '"';
      overrides.push_back(
          {name, {"l", "r"}, {vector, number}, result, with("l", converted("r", "l"), "l")});
      overrides.push_back(
          {name, {"l", "r"}, {number, vector}, result, with(converted("l", "r"), "r", "r")});
    };
    // It cuts the integer to the vector's width in a comparison, and fails to do so in a product.
    for (const char* sign : {"=", "/=", "<", "<=", ">", ">="})
      add_both_orders(sign, "boolean", "{0}");
    add_both_orders("*", vector, "{0}");
    if (vector == std::string_view("signed")) {
      for (const char* sign : {"mod", "rem"})
        add_both_orders(sign, vector, "narrowed({0}, {1}'length)");
      overrides.push_back({"\"/\"", {"l", "r"}, {vector, number}, vector, "quotient(l, r)"});
      overrides.push_back({"\"/\"",
                           {"l", "r"},
                           {number, vector},
                           vector,
                           "narrowed(to_signed(l, r'length + 32) / r, r'length)"});
    }
    // It rotates rightly only by less than the width, and only if that is a power of two.
    for (const auto& [one, other] : {std::pair{"left", "right"}, {"right", "left"}}) {
      overrides.push_back(
          {fmt::format("rotate_{}", one),
           {"arg", "count"},
           {vector, "natural"},
           vector,
           fmt::format("{0}(shift_{1}(unsigned(arg), count mod arg'length) or "
                       "shift_{2}(unsigned(arg), arg'length - count mod arg'length))",
                       vector, one, other)});
    }
  }
  return overrides;
}

/// It is on one line, so that the guards of indices start on the second.
constexpr std::string_view kSupportHeading =
    "library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all; "
    "package texdec_support is "
    "constant texdec_ruler_downto : bit_vector(4095 downto 0) := (others => '0'); "
    "constant texdec_ruler_to : bit_vector(0 to 4095) := (others => '0'); "
    "function length_of(bits : bit_vector) return natural; "
    "function full_width(value : integer) return integer; ";

/// GHDL can slice a constant only under its simple name.
constexpr const char* kSupportContext =
    "library ieee; use work.texdec_support.texdec_ruler_downto, "
    "work.texdec_support.texdec_ruler_to; ";

constexpr std::string_view kSupportBody = R"(
  function length_of(bits : bit_vector) return natural is begin return bits'length; end;
  function narrowed(arg : signed; size : natural) return signed is
    variable result : signed(size - 1 downto 0);
  begin
    result := resize(arg, size);
    if size > 0 and size < arg'length then result(size - 1) := arg(arg'left); end if;
    return result;
  end;
  -- In numeric_std, a divisor that does not fit the dividend's width gives zero.
  function quotient(l : signed; r : integer) return signed is
    variable divisor : signed(l'length + 31 downto 0);
  begin
    divisor := to_signed(r, divisor'length);
    if resize(divisor(l'length - 1 downto 0), divisor'length) /= divisor then
      return to_signed(0, l'length);
    end if;
    return l / divisor(l'length - 1 downto 0);
  end;
  -- GHDL looks through an extension for the narrowest form of a number, but not through a slice.
  function full_width(value : integer) return integer is
    constant bits : unsigned(32 downto 0) := resize(unsigned(to_signed(value, 32)), 33);
  begin
    return to_integer(signed(bits(31 downto 0)));
  end;
)";

std::string qualified_type(const std::string& type) {
  return type.ends_with("signed") ? "ieee.numeric_std." + type : type;
}

std::string signature(const Override& function, const std::string& name) {
  return fmt::format("function {}({} : {}; {} : {}) return {}", name, function.parameters[0],
                     qualified_type(function.types[0]), function.parameters[1],
                     qualified_type(function.types[1]), qualified_type(function.result));
}

class VhdlRewriter {
 public:
  VhdlRewriter(const Words& texts, const SourceLines& untouched) : untouched_(untouched) {
    for (const std::string& text : texts) note_declarations(files_.emplace_back(text, true));
  }

  RewrittenVhdl rewrite() {
    const std::string overrides = declare_overrides();
    for (file_ = 0; file_ < files_.size(); ++file_) {
      TokenEditor& tokens = files_[file_];
      for (std::size_t at = 0; at < tokens.size(); ++at) {
        add_overrides(at, overrides);
        if (objects_.contains(tokens[at]) && !tokens.is(at - 1, {".", "'"})) at = rewrite_name(at);
      }
      made_.texts.push_back(tokens.edited());
    }
    made_.support =
        fmt::format("{}{}end; package body texdec_support is\n{}{}{}end;\n", kSupportHeading,
                    declarations_, guards_, kSupportBody, definitions_);
    return std::move(made_);
  }

 private:
  /// Finds the names of objects, and among them those whose values may change.
  void note_declarations(const TokenEditor& tokens) {
    std::vector<std::size_t> lists;  // The ends of the interface lists that are open.
    bool is_generic = false;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
      uses_numeric_std_ = uses_numeric_std_ || tokens.is(at, {"numeric_std", "ieee_std_context"});
      if (tokens[at] == "function" && tokens[at + 2] == "(") {
        for (std::size_t inner = at + 2; inner < tokens.after(at + 2); ++inner)
          own_functions_.emplace(tokens[at + 1], tokens[inner]);
      }
      if (tokens[at] == "(") {
        lists.push_back(tokens.after(at));
        if (lists.size() == 1) is_generic = tokens[at - 1] == "generic";
      }
      while (!lists.empty() && lists.back() <= at) lists.pop_back();
      if (tokens[at] != ":") continue;
      std::size_t first = at - 1;
      while (tokens[first - 1] == ",") first -= 2;
      const bool is_constant = lists.empty() ? tokens[first - 1] == "constant" : is_generic;
      if (lists.empty() && !tokens.is(first - 1, {"constant", "signal", "variable", "alias"}))
        continue;
      for (std::size_t name = first; name < at; name += 2) {
        objects_.insert(tokens[name]);
        if (!is_constant) changing_.insert(tokens[name]);
      }
    }
  }

  /// Returns declarations that hide numeric_std's own, where the design has none of its own.
  std::string declare_overrides() {
    std::string text;
    for (int number = 0; const Override& function : numeric_std_overrides()) {
      const auto& [first, second] = function.types;
      if (!uses_numeric_std_ ||
          own_functions_.contains({function.name, first.ends_with("signed") ? first : second}))
        continue;
      const std::string name = fmt::format("override{}", number++);
      declarations_ += signature(function, name) + "; ";
      definitions_ +=
          fmt::format("{} is begin return {}; end;\n", signature(function, name), function.body);
      text += fmt::format("alias {} is work.texdec_support.{} [{}, {} return {}]; ", function.name,
                          name, qualified_type(first), qualified_type(second),
                          qualified_type(function.result));
    }
    return text;
  }

  void add_overrides(std::size_t at, const std::string& overrides) {
    TokenEditor& tokens = files_[file_];
    const bool is_body = tokens[at] == "package" && tokens[at + 1] == "body";
    const std::size_t last = at + (is_body ? 3 : 4);
    if ((is_body || tokens[at] == "architecture") && tokens[at - 1] != "end" &&
        tokens[last] == "is" && may_touch(at, last + 1))
      tokens.wrap(at, last + 1, kSupportContext, overrides);
  }

  [[nodiscard]] bool may_touch(std::size_t first, std::size_t end) const {
    const auto next = untouched_.lower_bound({file_, files_[file_].line(first)});
    return next == untouched_.end() || *next > SourceLine{file_, files_[file_].line(end - 1)};
  }

  /// A name before a tick is the prefix of an attribute, which does not depend on its value.
  [[nodiscard]] bool may_change(std::size_t first, std::size_t end) const {
    const TokenEditor& tokens = files_[file_];
    for (std::size_t at = first; at < end; ++at) {
      if (changing_.contains(tokens[at]) && tokens[at + 1] != "'") return true;
    }
    return false;
  }

  /// Handles the indices and slices of the name that starts at `first`. Returns the last token that
  /// needs no further look.
  std::size_t rewrite_name(std::size_t first) {
    const TokenEditor& tokens = files_[file_];
    std::vector<std::size_t> dynamic;
    for (std::size_t at = first + 1; tokens.is(at, {"(", "."});) {
      if (tokens[at] == "(" && may_change(at, tokens.after(at))) dynamic.push_back(at);
      at = tokens[at] == "(" ? tokens.after(at) : at + 2;
    }
    for (const std::size_t open : dynamic) {
      const std::size_t close = tokens.after(open) - 1;
      const std::size_t sign = tokens.find(open + 1, close, {"to", "downto", ",", "=>"});
      if (!may_touch(first, close + 1)) continue;
      if (sign == close && open == dynamic[0] && !tokens.is(close - 1, {"range", "reverse_range"}))
        guard_index(first, open, close);
      // GHDL joins the addresses of two dynamic selects, for which each must keep its width.
      if (dynamic.size() == 1 && tokens.is(sign, {"to", "downto"}) && may_change(open, sign) &&
          may_change(sign, close)) {
        widen_slice(open, sign, close);
        return close;
      }
    }
    return first;
  }

  /// GHDL cuts an index to the bits that its array needs, which hides one that is out of range.
  void guard_index(std::size_t first, std::size_t open, std::size_t close) {
    TokenEditor& tokens = files_[file_];
    const int line = 2 + static_cast<int>(made_.index_guards.size());
    made_.index_guards[line] = {file_, tokens.line(open)};
    const std::string heading =
        fmt::format("function index{}(value, low, high : integer) return integer", line);
    declarations_ += heading + "; ";
    guards_ += heading +
               " is begin if value >= low and value <= high then return value; end if; "
               "return to_integer(to_signed(value, 32) xor signed'(31 downto 0 => 'X')); end;\n";
    tokens.wrap(open + 1, close, fmt::format("work.texdec_support.index{}(", line),
                fmt::format(", {0}'low, {0}'high)", tokens.copy(first, open)));
  }

  /// GHDL adds a slice's offset in the width of its variable, where the sum can overflow.
  void widen_slice(std::size_t open, std::size_t sign, std::size_t close) {
    TokenEditor& tokens = files_[file_];
    const std::string right = widened(sign + 1, close);
    const bool descends = tokens[sign] == "downto";
    // The bounds differ by a constant, which GHDL reveals only as the length of a slice. It
    // passes such a slice to a function only as a part of a concatenation.
    const std::string length =
        fmt::format("work.texdec_support.length_of(texdec_ruler_{}({}) & texdec_ruler_to(0))",
                    tokens[sign], tokens.copy(open + 1, close));
    tokens.replace(open + 1, close,
                   fmt::format("({0}) {1} ({2} - 2) {3} {0}", right, descends ? '+' : '-', length,
                               tokens[sign]));
  }

  /// The sum of products, with each factor that may change as a 32-bit number.
  [[nodiscard]] std::string widened(std::size_t first, std::size_t end) const {
    const TokenEditor& tokens = files_[file_];
    if (!may_change(first, end)) return tokens.copy(first, end);
    std::size_t sign = tokens.find(first, end, {"+", "-"});
    const bool is_product = tokens.find(first, end, {"/", "mod", "rem", "abs"}) == end;
    if (sign == end && is_product) sign = tokens.find(first, end, {"*"});
    while (tokens[sign] == "*" && tokens[sign + 1] == "*") sign = tokens.find(sign + 2, end, {"*"});
    if (sign < end) return widened(first, sign) + " " + tokens[sign] + " " + widened(sign + 1, end);
    if (tokens[first] == "(" && tokens.after(first) == end)
      return "(" + widened(first + 1, end - 1) + ")";
    return "work.texdec_support.full_width(" + tokens.copy(first, end) + ")";
  }

  const SourceLines& untouched_;
  std::vector<TokenEditor> files_;
  std::size_t file_ = 0;
  std::set<std::string> objects_, changing_;
  std::set<std::pair<std::string, std::string>> own_functions_;  ///< With each parameter's words.
  bool uses_numeric_std_ = false;
  std::string declarations_, definitions_, guards_;
  RewrittenVhdl made_;
};

}  // namespace

RewrittenVhdl rewrite_vhdl(const Words& texts, const SourceLines& untouched) {
  return VhdlRewriter(texts, untouched).rewrite();
}

}  // namespace texdec::tb
