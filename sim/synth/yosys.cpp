#include "tb/design/yosys.hpp"

#include <fmt/core.h>

#include "golden/io/files.hpp"
#include "sim/synth/flow.hpp"
#include "tb/process/process.hpp"

namespace texdec::sim {

void run_yosys(const FlowSetup& setup, const std::string& label, const std::string& script) {
  tb::run_yosys(setup.folder, label, setup.reading + script);
}

Json count_cells(const FlowSetup& setup, const std::string& synthesis) {
  run_yosys(setup, "area", fmt::format("{}\nstat\nwrite_json core.json", synthesis));
  const auto netlist = nlohmann::json::parse(golden::read_text(setup.folder / "core.json"));
  Json counts = Json::object();
  for (const auto& cell : netlist.at("modules").at(setup.top).at("cells")) {
    const std::string type = cell.at("type");
    counts[type] = counts.value(type, 0) + 1;
  }
  return counts;
}

int cells_named(const Json& counts, std::string_view prefix) {
  int sum = 0;
  for (const auto& [type, count] : counts.items())
    sum += type.starts_with(prefix) ? count.get<int>() : 0;
  return sum;
}

void add_to_path(CriticalPath& path, std::string net) {
  if (net.starts_with("u.")) net.erase(0, 2);
  net = net.substr(0, net.find_first_of("[$/\\"));
  if (net == "port_in") net = "the input ports";
  if (net == "port_out") net = "the output ports";
  if (!net.empty() && net[0] != '_' && (path.signals.empty() || path.signals.back() != net))
    path.signals.push_back(net);
}

FlowResult run_xilinx7(const FlowSetup& setup) {
  // Shift-register LUTs count as LUTs, and so do lone inverters.
  const Json cells =
      count_cells(setup, "synth_xilinx -top " + setup.top + " -family xc7 -flatten -noiopad" +
                             (setup.config.is_sampler() ? "" : " -nobram -nodsp"));
  return {.device = "Xilinx 7 series",
          .luts = cells_named(cells, "LUT") + cells_named(cells, "SRL") +
                  cells_named(cells, "INV") + 4 * cells_named(cells, "RAM32M") +
                  4 * cells_named(cells, "RAM64M"),
          .flip_flops = cells_named(cells, "FD"),
          .block_rams = cells_named(cells, "RAMB"),
          .notes = {"Yosys's area only: no open flow times this family"},
          .dsps = cells_named(cells, "DSP48")};
}

}  // namespace texdec::sim
