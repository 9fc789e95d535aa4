// Synthesis flows.
#pragma once

#include <filesystem>
#include <optional>

#include "rtl_model/cores/generate.hpp"
#include "sim/cli/json.hpp"

namespace texdec::sim {

struct FlowSetup {
  model::Config config;
  std::filesystem::path folder;
  std::string reading;  ///< The Yosys commands that load the design there.
  std::string top;
  std::string liberty;
  int timeout_seconds;
  int seeds;
};

/// From a register, through named signals, to a register.
struct CriticalPath {
  std::vector<std::string> signals;
  double nanoseconds = 0;
};

struct FlowResult {
  std::string device;
  std::optional<int> luts{}, logic_cells{};
  std::optional<double> cell_area{}, megahertz{};
  int flip_flops = 0, block_rams = 0;
  std::vector<double> megahertz_by_seed{};
  CriticalPath path{};
  std::vector<std::string> notes{};
  int dsps = 0;
};

FlowResult run_ice40(const FlowSetup& setup);
FlowResult run_ecp5(const FlowSetup& setup);
FlowResult run_xilinx7(const FlowSetup& setup);
FlowResult run_asic(const FlowSetup& setup);

/// Loads the design, runs a script on it, and logs to LABEL.log.
void run_yosys(const FlowSetup& setup, const std::string& label, const std::string& script);

/// Maps the core alone with `synthesis`, writes core.json, and returns the count of each cell type.
Json count_cells(const FlowSetup& setup, const std::string& synthesis);
int cells_named(const Json& counts, std::string_view prefix);

/// Adds a tool's name for a net to the path, as the model's name, if it has one.
void add_to_path(CriticalPath& path, std::string net);

}  // namespace texdec::sim
