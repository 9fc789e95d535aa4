#pragma once

#include "hls/trim.hpp"

namespace texdec::hls {

/// Prints expressions as Verilog. Operands always have their operator's width, so that Verilog's
/// implicit sizing changes nothing.
class ExpressionPrinter {
 public:
  ExpressionPrinter(Netlist& net, const LiveNetlist& live) : net_(net), live_(live) {}

  /// For text that starts in `column`; what does not fit goes on further lines, at `indent`.
  std::string print(NodeId id, std::size_t column = 0, std::size_t indent = 6);
  std::string print_bits(NodeId signal, int low, int width);

  static std::string print_constant(int width, Word128 value);
  static std::string print_table(const ConstantTable& table, bool system_verilog);

 private:
  /// `gap` parts the operands: a space, or a new line.
  std::string layout(NodeId id, const std::string& gap, std::size_t indent);
  std::string operand(NodeId id, const Node& user, const std::string& gap, std::size_t indent,
                      bool may_chain = false);
  std::string print_lookup(NodeId lookup, int low, int width);

  Netlist& net_;
  const LiveNetlist& live_;
};

}  // namespace texdec::hls
