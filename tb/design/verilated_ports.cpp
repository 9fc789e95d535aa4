#include "tb/design/verilated_ports.hpp"

#include <algorithm>
#include <sstream>

#include "golden/io/error.hpp"
#include "tb/process/pattern.hpp"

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

struct Member {
  std::string name;
  bool is_input;
  int element_bits, elements = 1;
};

int range_width(const std::string& high, const std::string& low) {
  return std::abs(std::stoi(high) - std::stoi(low)) + 1;
}

/// Of the numbers that follow each `mark` in the text.
int product_after(char mark, const std::string& text) {
  int product = 1;
  for (std::size_t at = text.find(mark); at != std::string::npos; at = text.find(mark, at + 1))
    product *= std::stoi(text.substr(at + 1));
  return product;
}

/// For example VL_IN8(&clk,0,0); or VL_OUTW(&data,127,0,4); or VL_OUT((&texels)[4][4],31,0);
std::optional<Member> macro_member(const std::string& line) {
  const auto found =
      first_match(line, R"( VL_(IN|OUT)[A-Z0-9]*\(\(?&(\w+)([^,]*),(-?[0-9]+),(-?[0-9]+))");
  if (!found) return std::nullopt;
  const Match& parts = *found;
  return Member{parts[2], parts[1] == "IN", range_width(parts[4], parts[5]),
                product_after('[', parts[3])};
}

/// The tree has one node on each line, with its own fields before its children.
bool is_input_in(const std::string& tree, const std::string& member) {
  std::istringstream lines(tree);
  for (std::string line; std::getline(lines, line);) {
    if (line.find(R"("isPrimaryIO":true)") == std::string::npos) continue;
    const auto name = first_match(line, R"re("origName":"([^"]*)")re");
    if (name && verilog_name((*name)[1]) == verilog_name(member))
      return line.find(R"("direction":"OUTPUT")") == std::string::npos;
  }
  golden::fail("this Verilator does not tell the direction of the array port {}", member);
}

/// For example VlUnpacked<VlUnpacked<IData/*31:0*/, 4>, 4> &texels;
std::optional<Member> array_member(const std::string& line,
                                   const std::function<std::string()>& syntax_tree) {
  const auto found = first_match(line, R"(VlUnpacked<.*/\*(-?[0-9]+):(-?[0-9]+)\*/([^&]*)&(\w+);)");
  if (!found) return std::nullopt;
  const Match& parts = *found;
  return Member{parts[4], is_input_in(syntax_tree(), parts[4]), range_width(parts[1], parts[2]),
                product_after(',', parts[3])};
}

}  // namespace

VerilatedPorts read_verilated_ports(const std::string& header,
                                    const std::function<std::string()>& syntax_tree) {
  std::string tree;
  const auto cached_tree = [&] { return tree.empty() ? tree = syntax_tree() : tree; };
  VerilatedPorts found;
  std::istringstream lines(header);
  for (std::string line; std::getline(lines, line);) {
    if (line.find('&') == std::string::npos) continue;
    const auto member = line.find("VlUnpacked<") != std::string::npos
                            ? array_member(line, cached_tree)
                            : macro_member(line);
    if (!member && line.find("VlUnpacked<") != std::string::npos)
      golden::fail("an array port must hold plain vectors, but Verilator made this of one:{}",
                   line);
    if (!member) continue;
    const Port port{verilog_name(member->name), member->is_input,
                    member->element_bits * member->elements, member->elements};
    std::string literal;
    for (const char letter : port.name)
      literal += fmt::format("\\{:03o}", static_cast<unsigned char>(letter));
    found.list += fmt::format("PORT({}, \"{}\", {}, {}, {}, {})\n", member->name, literal,
                              port.is_input, port.bits, port.elements, found.ports.spare_word());
    found.ports.add(port);
  }
  return found;
}

}  // namespace texdec::tb
