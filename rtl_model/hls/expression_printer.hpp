#pragma once

#include "hls/trim.hpp"

namespace texdec::hls {

/// Prints expressions as Verilog. Operands always have their operator's width, so that Verilog's
/// implicit sizing changes nothing.
class ExpressionPrinter {
 public:
  /// For the inside of that module.
  ExpressionPrinter(Netlist& net, const LiveNetlist& live, std::string module)
      : net_(net), live_(live), module_(std::move(module)) {}

  /// Outside its own submodule, a signal's name starts with that module's.
  std::string name_of(NodeId signal);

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
  /// Of a table or a memory.
  std::string print_lookup(NodeId lookup, int low, int width);

  Netlist& net_;
  const LiveNetlist& live_;
  std::string module_;
};

}  // namespace texdec::hls
