#include <fmt/format.h>

#include "golden/io/files.hpp"
#include "rtl_model/cores/generate.hpp"
#include "sim/cli/config_options.hpp"
#include "sim/cli/console.hpp"
#include "sim/cli/dut_options.hpp"
#include "sim/commands/commands.hpp"
#include "sim/synth/flow.hpp"
#include "tb/design/yosys.hpp"
#include "tb/process/process.hpp"

namespace texdec::sim {
namespace {

/// The register at the end of stage N is named sN_..., and so says which stage a path lies in.
std::string stage_of(const CriticalPath& path) {
  const std::string& end = path.signals.back();
  if (const std::size_t dot = end.find('.'); dot != std::string::npos) return end.substr(0, dot);
  if (end.size() < 2 || end[0] != 's' || std::isdigit(static_cast<unsigned char>(end[1])) == 0)
    return "handshake";
  return "stage " + end.substr(1, end.find('_') - 1);
}

struct Synth {
  using Target = std::pair<std::string, FlowResult (*)(const FlowSetup&)>;

  ConfigOptions configuration;
  Target target;
  std::string liberty, keep_folder, top;
  DutOptions dut;
  bool as_json = false, area_only = false;
  int timeout_seconds = 900, seeds = 3;

  void declare(Arguments& arguments) {
    arguments.choice("--target", target,
                     {{"ice40", {"ice40", run_ice40}},
                      {"ecp5", {"ecp5", run_ecp5}},
                      {"xilinx7", {"xilinx7", run_xilinx7}},
                      {"asic", {"asic", run_asic}}},
                     "The technology", true);
    arguments.text("--liberty", "FILE", liberty, "The cell library of --target asic");
    arguments.flag("--json", as_json, "Print JSON");
    arguments.flag("--area-only", area_only, "Skip placement and timing");
    arguments.number("--seeds", seeds, 1, 99,
                     "Placements whose median clock rate counts (default: 3)");
    arguments.number("--timeout", timeout_seconds, 1, 1'000'000,
                     "Seconds after which a placement is stopped (default: 900)");
    arguments.text("--keep", "DIR", keep_folder, "Keep the scripts, logs and netlists here");
    dut.declare(arguments, "Measure your own design instead, by the same method", false);
    configuration.declare(arguments);
    arguments.examples({"texdec synth --core texel --target ice40",
                        "texdec synth --lanes 16 --target asic --liberty cells.lib --json"});
  }

  /// That of a user's design is not known.
  [[nodiscard]] std::optional<int> latency(const model::Config& config) const {
    return top.empty() ? std::optional(model::timing_of(config).latency) : std::nullopt;
  }

  [[nodiscard]] Json as_facts(const model::Config& config, const FlowResult& result) const {
    const auto maybe = [](const auto& value) { return value ? Json(*value) : Json(); };
    const Json path = result.path.signals.empty() ? Json()
                                                  : Json{{"stage", stage_of(result.path)},
                                                         {"ns", result.path.nanoseconds},
                                                         {"signals", result.path.signals}};
    return {{"version", 1},
            {"target", target.first},
            {"device", result.device},
            {"config", config.flags()},
            {"luts", maybe(result.luts)},
            {"cell_area", maybe(result.cell_area)},
            {"flip_flops", result.flip_flops},
            {"logic_cells", maybe(result.logic_cells)},
            {"block_rams", result.block_rams},
            {"dsps", result.dsps},
            {"mhz", maybe(result.megahertz)},
            {"mhz_by_seed", result.megahertz_by_seed},
            {"latency", maybe(latency(config))},
            {"texels_per_clock", config.lanes},
            {"texels_per_second",
             result.megahertz ? Json(*result.megahertz * 1e6 * config.lanes) : Json()},
            {"critical_path", path},
            {"notes", result.notes}};
  }

  [[nodiscard]] std::string as_text(const model::Config& config, const FlowResult& result) const {
    std::string text = fmt::format(
        "{}: {} in {}, on {}\n", top.empty() ? config.title() : top + " as the " + config.title(),
        config.format_names(), config.profile_name(), printable(result.device));
    const auto line = [&](const char* label, const auto& value) {
      text += fmt::format("  {:15}{}\n", label, value);
    };
    if (result.luts) line("LUTs", *result.luts);
    if (result.cell_area) line("cell area", *result.cell_area);
    line("flip-flops", result.flip_flops);
    if (result.logic_cells) line("logic cells", *result.logic_cells);
    if (result.block_rams > 0) line("block RAMs", result.block_rams);
    if (result.dsps > 0) line("DSPs", result.dsps);
    if (const auto clocks = latency(config)) line("latency", fmt::format("{} clocks", *clocks));
    if (result.megahertz) {
      line("clock", fmt::format("{:.1f} MHz", *result.megahertz) +
                        (result.megahertz_by_seed.size() > 1
                             ? fmt::format(", the median of {:.1f}",
                                           fmt::join(result.megahertz_by_seed, ", "))
                             : ""));
      line("rate", fmt::format("{:.0f} million {} a second", *result.megahertz * config.lanes,
                               config.is_sampler() ? "taps" : "texels"));
    }
    if (!result.path.signals.empty())
      line("critical path",
           fmt::format("{:.2f} ns, {}: {}", result.path.nanoseconds, stage_of(result.path),
                       fmt::join(result.path.signals, " -> ")));
    for (const std::string& note : result.notes) line("note", note);
    return text;
  }

  int run() {
    const model::Config config = configuration.resolve();
    std::optional<tb::Design> design = dut.design();
    if (design) {
      top = design->top;
      design->options = tb::operator+({"-DSYNTHESIS", "-DYOSYS", "-UVERILATOR"}, design->options);
    } else {
      design = {"core", model::generate_rtl(config, "core")};
    }
    const tb::ScratchFolder scratch;
    const auto folder = keep_folder.empty() ? scratch.path() : std::filesystem::path(keep_folder);
    golden::make_folder(folder);
    const FlowSetup setup{config,
                          folder,
                          bring_to_yosys(*design, folder),
                          design->top,
                          liberty,
                          timeout_seconds,
                          area_only ? 0 : seeds};
    const FlowResult result = target.second(setup);
    print_result(as_json ? json_text(as_facts(config, result)) : as_text(config, result));
    return kDone;
  }
};

}  // namespace

Action synth_command(Arguments& arguments) { return make_action<Synth>(arguments); }

}  // namespace texdec::sim
