#include "tb/design/port_check.hpp"

#include <algorithm>
#include <map>
#include <sstream>

#include "golden/io/error.hpp"
#include "rtl_model/cores/generate.hpp"

namespace texdec::tb {
namespace {

struct FoundPort {
  bool is_input;
  int bits;
};

/// Verilator declares a port as, for example, VL_IN8(&clk,0,0); or VL_OUTW(&data,127,0,4);
std::map<std::string, FoundPort> declared_ports(const std::string& header) {
  std::map<std::string, FoundPort> ports;
  std::istringstream lines(header);
  for (std::string line; std::getline(lines, line);) {
    std::replace_if(
        line.begin(), line.end(),
        [](char c) { return c == '(' || c == '&' || c == ',' || c == ')'; }, ' ');
    std::istringstream words(line);
    std::string macro;
    std::string name;
    int high = 0;
    int low = 0;
    if (words >> macro >> name >> high >> low &&
        (macro.starts_with("VL_IN") || macro.starts_with("VL_OUT"))) {
      ports[name] = {macro.starts_with("VL_IN"), std::abs(high - low) + 1};
    }
  }
  return ports;
}

}  // namespace

void check_ports(const std::string& header, const std::string& top, const model::Config& config) {
  auto found = declared_ports(header);
  for (const model::Port& port : model::ports_of(config)) {
    const auto entry = found.extract(port.name);
    const char* direction = port.is_input ? "input" : "output";
    if (entry.empty())
      golden::fail("module {} has no port {}: it needs that as a {}-bit {}", top, port.name,
                   port.bits, direction);
    if (entry.mapped().is_input != port.is_input)
      golden::fail("port {} of module {} must be an {}", port.name, top, direction);
    if (entry.mapped().bits != port.bits) {
      golden::fail(
          "port {} of module {} is {} bits wide, but the {} with {} needs {} (--core, --lanes, "
          "--formats and --tag-bits set the widths)",
          port.name, top, entry.mapped().bits, config.title(), config.format_names(), port.bits);
    }
  }
  for (const auto& [name, port] : found) {
    if (name == "s_axis_tid")
      golden::fail("module {} has the port s_axis_tid: give --tag-bits {}", top, port.bits);
    if (port.is_input)
      golden::fail(
          "module {} has the extra input {}, which nothing would drive: tie it off in a wrapper",
          top, name);
  }
}

}  // namespace texdec::tb
