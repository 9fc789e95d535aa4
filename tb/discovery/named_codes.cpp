#include "tb/discovery/named_codes.hpp"

#include <algorithm>
#include <charconv>
#include <map>

#include "tb/discovery/port_uses.hpp"
#include "tb/portmap/port_names.hpp"

namespace texdec::tb {
namespace {

/// 3, 2'd3, 'h3, or VHDL's "11" and x"3". Empty for anything else.
std::optional<std::uint64_t> number_in(std::string literal) {
  literal = golden::lower_case(literal);
  std::erase(literal, '_');
  char letter = 'd';
  if (const std::size_t quote = literal.find('"'); quote < 2 && literal.size() > quote + 2) {
    letter = quote == 0 ? 'b' : literal[0];
    literal = literal.substr(quote + 1, literal.size() - quote - 2);
  } else if (const std::size_t tick = literal.find('\''); tick < literal.size() - 1) {
    letter = literal[tick + 1];
    literal.erase(0, tick + 2);
  }
  const int base = letter == 'b' ? 2 : letter == 'o' ? 8 : letter == 'd' ? 10 : 16;
  std::uint64_t value = 0;
  const char* end = literal.data() + literal.size();
  const auto [stop, error] = std::from_chars(literal.data(), end, value, base);
  return error == std::errc() && stop == end ? std::optional(value) : std::nullopt;
}

struct Constant {
  std::string name;
  std::optional<std::uint64_t> value;
  std::string type{};  ///< Of an enum.
};

class ConstantReader {
 public:
  explicit ConstantReader(const Tokens& tokens) : tokens_(tokens) {
    for (std::size_t at = 0; at < tokens_.size(); ++at) {
      if (is(at, "`define")) constants.push_back({token(at + 1), macro_value(at + 2)});
      if (is(at, "parameter") || is(at, "localparam")) read_parameters(at);
      if (is(at, "constant")) read_vhdl_constant(at);
      if (is(at, "enum")) read_enum(find(at, "{"), "}", token(find(at, "}") + 1));
      if (is(at, "type") && is(at + 2, "is") && is(at + 3, "("))
        read_enum(at + 3, ")", token(at + 1));
    }
  }

  std::vector<Constant> constants;

 private:
  [[nodiscard]] std::string token(std::size_t at) const {
    return at < tokens_.size() ? tokens_[at] : "";
  }
  [[nodiscard]] bool is(std::size_t at, std::string_view text) const { return token(at) == text; }
  [[nodiscard]] std::size_t find(std::size_t at, std::string_view text) const {
    while (at < tokens_.size() && !is(at, text)) ++at;
    return at;
  }

  [[nodiscard]] std::optional<std::uint64_t> operand_at(std::size_t at) const {
    const auto earlier = std::ranges::find(constants, token(at), &Constant::name);
    return earlier != constants.end() ? earlier->value : number_in(token(at));
  }

  /// A literal or an earlier constant, or a sum or a left shift of two. Any other has no value.
  [[nodiscard]] std::optional<std::uint64_t> value_at(std::size_t at) const {
    const bool adds = is(at + 1, "+");
    const bool shifts = is(at + 1, "<") && is(at + 2, "<");
    const std::size_t last = at + (adds ? 2 : shifts ? 3 : 0);
    const auto first = operand_at(at);
    const auto second = operand_at(last);
    const bool ends =
        is(last + 1, ",") || is(last + 1, ";") || is(last + 1, ")") || is(last + 1, "}");
    if (!first || !second || !ends || (shifts && *second > 63)) return std::nullopt;
    return adds ? *first + *second : shifts ? *first << *second : *first;
  }

  [[nodiscard]] std::optional<std::uint64_t> macro_value(std::size_t at) const {
    if (is(at, "(")) return value_at(at + 1);
    const bool has_operator = token(at + 1).size() == 1 && std::ispunct(token(at + 1)[0]) != 0;
    return has_operator ? std::nullopt : number_in(token(at));
  }

  void read_parameters(std::size_t at) {
    for (++at; at < tokens_.size() && !is(at, ";") && !is(at, "parameter") && !is(at, "localparam");
         ++at) {
      if (is(at, "=")) constants.push_back({token(at - 1), value_at(at + 1)});
    }
  }

  void read_vhdl_constant(std::size_t at) {
    if (find(at, ":=") < find(at, ";"))
      constants.push_back({token(at + 1), value_at(find(at, ":=") + 1)});
  }

  void read_enum(std::size_t open, std::string_view close, const std::string& type) {
    const std::size_t end = find(open, close);
    std::optional<std::uint64_t> next = 0;
    for (std::size_t at = open + 1; at < end; at = find(at, ",") + 1) {
      if (is(at + 1, "="))
        next = value_at(at + 2);
      else if (at + 1 < end && !is(at + 1, ","))
        next.reset();
      constants.push_back({token(at), next, type});
      if (next) ++*next;
    }
  }

  const Tokens& tokens_;
};

/// A plain name, such as DXT1, leaves to a more exact one, such as DXT1A, the format that it names.
void narrow_formats(std::vector<NamedCode>& codes) {
  for (const NamedCode& exact : codes) {
    if (exact.formats.size() != 1 || exact.may_convert) continue;
    for (NamedCode& plain : codes) {
      if (plain.formats.size() > 1 && plain.value != exact.value)
        std::erase(plain.formats, exact.formats[0]);
    }
  }
}

/// Sizes and flags repeat a value, and `ifdef branches repeat a name. Synonyms are no conflict.
bool has_conflicts(const std::vector<NamedCode>& codes) {
  return std::ranges::any_of(codes, [&](const NamedCode& one) {
    return std::ranges::any_of(codes, [&](const NamedCode& other) {
      return one.value == other.value ? one.formats[0] != other.formats[0] : one.name == other.name;
    });
  });
}

}  // namespace

std::vector<NamedCodes> named_codes(const DesignSource& source, const std::string& port) {
  const PortUses uses = find_port_uses(source.top, source.units, port);
  std::map<std::tuple<const SourceUnit*, std::string, std::string>, NamedCodes> sets;
  for (const SourceUnit& unit : source.units) {
    const Tokens tokens = comparable_tokens(unit);
    for (Constant& constant : ConstantReader(tokens).constants) {
      const auto name = parse_format_name(constant.name);
      for (const std::string& setting : source.overrides) {
        if (setting.starts_with(constant.name + "="))
          constant.value = number_in(setting.substr(constant.name.size() + 1));
      }
      if (!name || !constant.value || uses.overridden.contains(constant.name)) continue;
      NamedCodes& set = sets[{&unit, name->prefix, constant.type}];
      const bool is_compared = uses.compared_with.contains(constant.name);
      const bool is_in_top = uses.top != nullptr && unit.file == uses.top->file &&
                             (&unit == uses.top || unit.name.empty());
      set.codes.push_back({constant.name, *constant.value, name->formats, is_compared || is_in_top,
                           name->may_convert});
      set.may_belong_to_port = uses.compared_with.empty();
      set.belongs_to_port =
          set.belongs_to_port || is_compared || uses.types.contains(constant.type);
    }
  }
  std::vector<NamedCodes> found;
  for (auto& [key, set] : sets) {
    narrow_formats(set.codes);
    if (!has_conflicts(set.codes)) found.push_back(std::move(set));
  }
  return found;
}

}  // namespace texdec::tb
