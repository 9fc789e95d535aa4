// Yosys's text form of a netlist, read far enough to follow and to change its connections.
#pragma once

#include <map>
#include <string>
#include <vector>

namespace texdec::tb::rtlil {

struct Bit {
  static constexpr int kConstant = -1;

  int wire;   ///< Its number in the module.
  int index;  ///< In a constant, a letter such as '0' or 'x'.

  [[nodiscard]] bool is_undefined() const {
    return wire == kConstant && index != '0' && index != '1';
  }
  bool operator==(const Bit&) const = default;
};
using Bits = std::vector<Bit>;  ///< The lowest first.

/// Names lack their backslash. Values are as they stand in the text.
using Properties = std::map<std::string, std::string>;

struct Wire {
  std::string name;
  int width = 1;
  bool is_input = false, is_output = false;
  std::string source{};  ///< Its src attribute.
};

struct Cell {
  std::string type, name;
  Properties attributes{}, parameters{};
  std::map<std::string, Bits> ports{};
};

struct Connection {
  Bits target, value;
};

struct Memory {
  int offset = 0, size = 0;
};

struct Module {
  std::string name;
  std::string declarations{};  ///< The text of all but its cells and connections.
  bool is_blackbox = false;
  std::vector<Wire> wires{};
  std::map<std::string, int> wire_numbers{};
  std::map<std::string, Memory> memories{};
  std::vector<Cell> cells{};
  std::vector<Connection> connections{};

  [[nodiscard]] Bits bits_of(int wire) const;
  Bits add_wire(std::size_t width);
  /// Returns a new wire on the cell's port Y. It sets the parameters that are widths of ports.
  Bits add_cell(const std::string& type, std::map<std::string, Bits> inputs, std::size_t width,
                Properties parameters = {});
};

struct Netlist {
  std::string heading;
  std::vector<Module> modules;

  /// Null for the type of a built-in cell.
  [[nodiscard]] const Module* find(const std::string& name) const;
  /// An inout port counts only for the bits that its module drives.
  [[nodiscard]] bool is_output(const Cell& cell, const std::string& port, std::size_t bit) const;
};

/// Processes are left out. Throws golden::Error.
Netlist parse(const std::string& text);
std::string print(const Netlist& netlist);

/// A name as the user wrote it.
std::string plain_name(const std::string& name);

}  // namespace texdec::tb::rtlil
