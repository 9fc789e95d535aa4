#include "tb/design/verilated_ports.hpp"

#include <algorithm>
#include <sstream>

#include "golden/io/error.hpp"

namespace texdec::tb {
namespace {

/// Verilator marks C++'s keywords, and writes other characters as __0 and two hexadecimal digits.
std::string verilog_name(std::string_view member) {
  if (member.starts_with("__SYM__")) member.remove_prefix(7);
  std::string name;
  while (!member.empty()) {
    const bool escaped = member.starts_with("__0") && member.size() >= 5;
    name += escaped ? static_cast<char>(std::stoi(std::string(member.substr(3, 2)), nullptr, 16))
                    : member[0];
    member.remove_prefix(escaped ? 5 : 1);
  }
  return name;
}

}  // namespace

VerilatedPorts read_verilated_ports(const std::string& header) {
  VerilatedPorts found;
  std::istringstream lines(header);
  // For example VL_IN8(&clk,0,0); or VL_OUTW(&data,127,0,4); or VL_OUT((&texels)[4][4],31,0);
  for (std::string line; std::getline(lines, line);) {
    const std::size_t ampersand = line.find('&');
    const bool is_input = line.find(" VL_IN") != std::string::npos;
    if (!is_input && line.find(" VL_OUT") == std::string::npos) {
      if (line.find("VlUnpacked<") != std::string::npos && ampersand != std::string::npos)
        golden::fail("this Verilator does not tell the direction of the array port {}",
                     line.substr(ampersand + 1, line.find(';') - ampersand - 1));
      continue;
    }
    const std::size_t comma = line.find(',');
    const std::string member =
        line.substr(ampersand + 1, line.find_first_of("),", ampersand) - ampersand - 1);
    int elements = 1;
    for (std::size_t at = line.find('['); at < comma; at = line.find('[', at + 1))
      elements *= std::stoi(line.substr(at + 1));
    const int bits = std::abs(std::stoi(line.substr(comma + 1)) -
                              std::stoi(line.substr(line.find(',', comma + 1) + 1))) +
                     1;
    std::string literal;
    for (const char letter : verilog_name(member))
      literal += fmt::format("\\{:03o}", static_cast<unsigned char>(letter));
    found.list += fmt::format("PORT({}, \"{}\", {}, {}, {}, {})\n", member, literal, is_input,
                              bits * elements, elements, found.ports.spare_word());
    found.ports.add({verilog_name(member), is_input, bits * elements, elements});
  }
  return found;
}

}  // namespace texdec::tb
