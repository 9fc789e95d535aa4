#include "tb/proof/initial_only.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "tb/design/token_editor.hpp"
#include "tb/proof/drivers.hpp"

namespace texdec::tb {
namespace {

/// Yosys makes a wire $0\NAME[...] for the first process that assigns to NAME, then $1\NAME[...].
bool has_one_process(const rtlil::Module& module, const std::string& name) {
  const std::string second = "$1" + name + "[";
  const auto next = module.wire_numbers.lower_bound(second);
  return next == module.wire_numbers.end() || !next->first.starts_with(second);
}

}  // namespace

std::set<std::string> initialised_names(const std::vector<PlainSource>& sources) {
  std::set<std::string> names;
  for (const PlainSource& source : sources) {
    const TokenEditor tokens(source.text, false);
    for (std::size_t at = 0, end = 0; at < tokens.size(); ++at) {
      if (tokens[at] == "initial") end = after_statement(tokens, at + 1);
      if (at >= end && tokens.is(at, {"reg", "logic", "bit", "byte", "int", "integer"}))
        end = tokens.find(at, tokens.size(), {";"});
      if (at < end && tokens[at + 1] == "=") names.insert(tokens[at]);
    }
  }
  return names;
}

void hold_initial_values(const rtlil::Netlist& continuous, rtlil::Module& module,
                         const std::set<std::string>& names) {
  for (rtlil::Connection& connection : module.connections) {
    const int number =
        connection.target.empty() ? rtlil::Bit::kConstant : connection.target[0].wire;
    if (number == rtlil::Bit::kConstant) continue;
    const rtlil::Wire& wire = module.wires[static_cast<std::size_t>(number)];
    const auto is_known = [](rtlil::Bit bit) {
      return bit.wire == rtlil::Bit::kConstant && !bit.is_undefined();
    };
    if (!names.contains(rtlil::plain_name(wire.name)) ||
        !std::ranges::all_of(connection.value, is_known) ||
        !is_procedural(continuous, module, number) || !has_one_process(module, wire.name))
      continue;
    std::string digits;
    for (const rtlil::Bit bit : connection.value)
      digits.insert(digits.begin(), static_cast<char>(bit.index));
    const rtlil::Bits held = connection.target;
    module.declarations += fmt::format("attribute \\init {}'{}\n", digits.size(), digits);
    connection = {module.add_wire(held.size()), held};
    module.cells.push_back({"$ff",
                            fmt::format("$texdec$held{}", module.cells.size()),
                            {},
                            {{"WIDTH", std::to_string(held.size())}},
                            {{"D", held}, {"Q", held}}});
  }
}

}  // namespace texdec::tb
