// The standard-cell flow: Yosys maps to a Liberty library, and OpenSTA times the result with no
// wires.
#include <sstream>

#include "golden/io/error.hpp"
#include "golden/io/files.hpp"
#include "golden/io/text_file.hpp"
#include "sim/synth/flow.hpp"
#include "tb/process/pattern.hpp"
#include "tb/process/process.hpp"

namespace texdec::sim {
namespace {

// Flip-flops take their registers' names before mapping. ABC buffers the large fan-outs.
constexpr std::string_view kMappingScript = R"(synth -top {0} -flatten
rename -top core
splitnets
rename -wire t:*DFF*
tee -q -o flip_flops.txt select -count t:*DFF*
dfflibmap -liberty cells.lib
abc -liberty {1} -script +strash;dch;map;topo;buffer,-p,-N,8;upsize;dnsize
opt_clean -purge
tee -q -o area.txt stat -liberty cells.lib
write_verilog -noattr -noexpr mapped.v)";

constexpr std::string_view kTimingScript = R"(read_liberty cells.lib
read_verilog mapped.v
link_design core
set_cmd_units -time ns
create_clock -name clk -period 100 [get_ports clk]
set_input_delay -clock clk 0 [get_ports {rst_n s_axis_tvalid s_axis_tdata* s_axis_tuser* s_axis_tlast m_axis_tready}]
set_output_delay -clock clk 0 [all_outputs]
report_checks -path_delay max -digits 4
exit
)";

/// Yosys 0.23 makes this path absolute and writes it unquoted into ABC's script, so the folder's
/// name must not show in it. The WebAssembly build is newer, and cannot follow /proc's link.
std::string liberty_for_abc(const std::filesystem::path& folder) {
  const bool is_plain =
      tb::whole_match(std::filesystem::canonical(folder).string(), "[A-Za-z0-9_./-]*").has_value();
  return is_plain || !tb::find_program("yosys") ? "cells.lib" : "/proc/self/cwd/cells.lib";
}

/// The first word after `label`.
std::string word_after(const std::string& text, const std::string& label,
                       const std::string& doing) {
  const std::size_t at = text.find(label);
  std::string word;
  if (at == std::string::npos || !(std::istringstream(text.substr(at + label.size())) >> word))
    golden::fail("{}", doing);
  return word;
}

void time_mapped(const FlowSetup& setup, const std::string& sta, FlowResult& result) {
  golden::write_file(setup.folder / "timing.tcl", kTimingScript);
  const tb::Finished finished = tb::run_or_fail(
      {{sta, "-no_splash", "timing.tcl"}, setup.folder, setup.timeout_seconds}, "OpenSTA failed");
  golden::write_file(setup.folder / "timing.log", finished.out);
  const std::string problem = "OpenSTA reported no path: " + finished.cause();
  for (const char* label : {"Startpoint:", "Endpoint:"})
    add_to_path(result.path, word_after(finished.out, label, problem));
  const std::size_t slack = finished.out.rfind(" slack (");
  if (slack == std::string::npos) golden::fail("{}", problem);
  result.path.nanoseconds = 100 - std::stod(finished.out.substr(finished.out.rfind('\n', slack)));
  result.megahertz = 1000 / result.path.nanoseconds;
}

}  // namespace

FlowResult run_asic(const FlowSetup& setup) {
  if (setup.liberty.empty())
    golden::fail("--target asic needs --liberty FILE (Debian's qflow-tech-osu018 has one)");
  golden::write_file(setup.folder / "cells.lib", golden::read_text_file(setup.liberty));
  const std::string sta =
      setup.seeds > 0
          ? tb::require_program({"sta", "opensta"}, "install OpenSTA (Debian: apt install opensta)")
          : "";
  run_yosys(setup, "area", fmt::format(kMappingScript, setup.top, liberty_for_abc(setup.folder)));

  FlowResult result{
      .device = std::filesystem::path(setup.liberty).filename(),
      .notes = {"before placement: no wire delay, an ideal clock; area in the library's unit"}};
  result.cell_area = std::stod(word_after(golden::read_text(setup.folder / "area.txt"),
                                          "core':", setup.liberty + ": its cells have no area"));
  result.flip_flops = std::stoi(golden::read_text(setup.folder / "flip_flops.txt"));
  if (setup.seeds > 0) time_mapped(setup, sta, result);
  return result;
}

}  // namespace texdec::sim
