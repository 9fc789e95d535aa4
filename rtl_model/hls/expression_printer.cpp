#include "hls/expression_printer.hpp"

#include <fmt/format.h>

#include <array>
#include <bit>

namespace texdec::hls {
namespace {

constexpr std::size_t kLineLimit = 100;

/// Entries are padded to a power of two, so that an entry's place needs no multiplier.
int stride_bits(const ConstantTable& table) {
  return static_cast<int>(std::bit_width(static_cast<unsigned>(table.width - 1)));
}

std::string bit_range(int low, int width) {
  return width == 1 ? fmt::format("[{}]", low) : fmt::format("[{}:{}]", low + width - 1, low);
}

std::string print_rom(const ConstantTable& table, bool system_verilog) {
  std::string text = fmt::format(
      "  (* rom_style = \"block\" *)\n  {} [{}:0] {}[0:{}];\n  initial begin",
      system_verilog ? "logic" : "reg", table.width - 1, table.name, table.entries.size() - 1);
  for (std::size_t at = 0; at < table.entries.size(); ++at)
    text += fmt::format("{}{}[{}] = {}'h{:x};", at % 4 == 0 ? "\n    " : " ", table.name, at,
                        table.width, table.entries[at]);
  return text + "\n  end\n";
}

}  // namespace

std::string ExpressionPrinter::name_of(NodeId signal) {
  const Signal& named = net_.signal(signal);
  const std::string& home = named.section.module;
  return home == module_ || home.empty() ? named.name : home + "_" + named.name;
}

std::string ExpressionPrinter::print_constant(int width, Word128 value) {
  if (width == 1) return value == 0 ? "1'b0" : "1'b1";
  return value < 128 ? fmt::format("{}'d{}", width, value) : fmt::format("{}'h{:x}", width, value);
}

std::string ExpressionPrinter::print_table(const ConstantTable& table, bool system_verilog) {
  if (table.in_block_ram) return print_rom(table, system_verilog);
  const int stride = 1 << stride_bits(table);
  const std::size_t bits = table.entries.size() * static_cast<std::size_t>(stride);
  const std::string head = fmt::format("  localparam {}[{}:0] {} =", system_verilog ? "logic " : "",
                                       bits - 1, table.name);
  if (stride == 1 && bits <= 32) {
    return fmt::format("{} {}'b{};\n", head, bits,
                       fmt::join(table.entries.rbegin(), table.entries.rend(), ""));
  }
  const std::size_t per_line = stride > 8 ? 4 : 8;
  std::string text = head + " {";
  for (std::size_t left = table.entries.size(); left > 0; --left) {
    text += left % per_line == 0 || left == table.entries.size() ? "\n      " : " ";
    text += fmt::format("{}'h{:0{}x}{}", stride, table.entries[left - 1], (table.width + 3) / 4,
                        left > 1 ? "," : " ");
    if ((left - 1) % per_line == 0) text += fmt::format("  // down to entry {}", left - 1);
  }
  return text + "\n  };\n";
}

std::string ExpressionPrinter::print_bits(NodeId signal, int low, int width) {
  return name_of(signal) + (width == live_.signals.at(signal).width ? "" : bit_range(low, width));
}

std::string ExpressionPrinter::print_lookup(NodeId lookup, int low, int width) {
  NodeId place = net_.node(lookup).operands[0];
  const auto word_of = [&](const std::string& name, int whole) {
    return fmt::format("{}[{}]{}", name, layout(place, " ", 0),
                       width == whole ? "" : bit_range(low, width));
  };
  if (net_.is(lookup, Kind::read)) {
    const auto memory = static_cast<NodeId>(net_.node(lookup).value);
    return word_of(name_of(memory), live_.signals.at(memory).width);
  }
  const ConstantTable& table = net_.table(lookup);
  if (table.in_block_ram) return word_of(table.name, table.width);
  if (table.width > 1)
    place = net_.concat({place, net_.constant(stride_bits(table), static_cast<Word128>(low))});
  return fmt::format("{}[{}{}]", table.name, layout(place, " ", 0),
                     width == 1 ? "" : fmt::format(" +: {}", width));
}

std::string ExpressionPrinter::operand(NodeId id, const Node& user, const std::string& gap,
                                       std::size_t indent, bool may_chain) {
  const Node& node = net_.node(id);
  const bool compound = node.kind == Kind::binary || node.kind == Kind::select;
  const bool chains = may_chain && node.kind == user.kind && node.value == user.value;
  const bool bare = !compound || chains || user.kind == Kind::concat;
  const std::string text =
      gap == " " ? layout(id, gap, indent) : print(id, indent + 4, chains ? indent : indent + 4);
  return bare ? text : "(" + text + ")";
}

std::string ExpressionPrinter::layout(NodeId id, const std::string& gap, std::size_t indent) {
  static constexpr std::array kSymbols{"&", "|", "^", "+", "-", "*", "==", "<", "<"};
  const Node& node = net_.node(id);
  const auto part = [&](std::size_t number, bool may_chain = false) {
    return operand(node.operands[number], node, gap, indent, may_chain);
  };
  switch (node.kind) {
    case Kind::constant:
      return print_constant(node.width, node.value);
    case Kind::signal:
      return print_bits(id, 0, node.width);
    case Kind::lookup:
    case Kind::read:
      return print_lookup(id, 0, node.width);
    case Kind::slice:
      return !net_.is(node.operands[0], Kind::signal)
                 ? print_lookup(node.operands[0], node.low(), node.width)
                 : print_bits(node.operands[0], node.low(), node.width);
    case Kind::repeat:
      return fmt::format("{{{}{{{}}}}}", node.width, layout(node.operands[0], " ", indent));
    case Kind::invert:
      return "~" + part(0);
    case Kind::select:
      return fmt::format("{0}{1}? {2}{1}: {3}", part(0), gap, part(1), part(2));
    case Kind::binary:
      // A product's bits are the same either way, but only a signed one loses its operands' sign
      // extension in synthesis, and so fits a DSP.
      if (node.op() == Operator::less_signed || node.op() == Operator::multiply)
        return fmt::format("$signed({}){}{} $signed({})", part(0), gap,
                           kSymbols[static_cast<std::size_t>(node.op())], part(1));
      return fmt::format("{}{}{} {}", part(0, !is_comparison(node.op())), gap,
                         kSymbols[static_cast<std::size_t>(node.op())], part(1));
    case Kind::concat:
      break;
  }
  std::string text = gap == " " ? "{" : "{" + gap;
  for (std::size_t number = 0; number < node.operands.size(); ++number)
    text += (number > 0 ? "," + gap : "") + part(number);
  return text + "}";
}

std::string ExpressionPrinter::print(NodeId id, std::size_t column, std::size_t indent) {
  std::string flat = layout(id, " ", indent);
  return column + flat.size() < kLineLimit ? flat
                                           : layout(id, "\n" + std::string(indent, ' '), indent);
}

}  // namespace texdec::hls
