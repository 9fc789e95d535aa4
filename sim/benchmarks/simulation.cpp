#include "golden/analysis/random.hpp"
#include "rtl_model/cores/model.hpp"
#include "sim/benchmarks/benchmarks.hpp"
#include "tb/bench/direct_decoder.hpp"
#include "tb/bench/testbench.hpp"
#include "tb/design/verilate.hpp"
#include "tb/portmap/core_ports.hpp"

namespace texdec::bench {
namespace {

/// Random blocks of mixed formats at full rate, so that every cycle decodes a beat.
void clock_device(benchmark::State& state, const model::Config& config, model::Device& device) {
  std::vector<model::InputPins> cycles(
      4096, {.rst_n = true, .s_axis_tvalid = true, .m_axis_tready = true});
  const tb::Stimulus stimulus = tb::random_stimulus(config.formats, cycles.size(), 1);
  golden::Random random(1);
  for (std::size_t number = 0; number < cycles.size(); ++number) {
    tb::offer(cycles[number], stimulus.block(number / static_cast<std::size_t>(config.beats())),
              config.is_texel() ? random.below(16) : 0);
  }
  model::OutputPins out;
  device.cycle({}, out);
  for (auto _ : state) {
    for (const model::InputPins& in : cycles) device.cycle(in, out);
    benchmark::DoNotOptimize(out);
  }
  state.SetItemsProcessed(state.iterations() * static_cast<std::int64_t>(cycles.size()));
}

void run_systemc(benchmark::State& state, const model::Config& config) {
  const tb::RtlLibrary library(tb::Design::generated(config));
  const tb::PortMap map = tb::core_map(config, library.ports(), config.module_name());
  const auto rtl = library.instantiate(map.clock_port());
  const auto model = tb::model_device(config, map.ports);
  tb::Coverage coverage(config);
  std::uint64_t cycles = 0;
  for (auto _ : state)
    cycles += run_testbench(map, *rtl, model.get(), tb::random_stimulus(config.formats, 10000, 1),
                            {}, coverage)
                  .cycles;
  state.SetItemsProcessed(static_cast<std::int64_t>(cycles));
}

}  // namespace

void register_simulation() {
  for (const model::Config& config :
       {model::Config::texel(), {.lanes = 1}, {.lanes = 4}, {.lanes = 16}}) {
    const std::string name =
        "simulate/" + (config.is_texel() ? "texel" : "block" + std::to_string(config.lanes));
    benchmark::RegisterBenchmark((name + "/model").c_str(), [=](benchmark::State& state) {
      clock_device(state, config, *model::make_model(config));
    });
    benchmark::RegisterBenchmark((name + "/rtl").c_str(), [=](benchmark::State& state) {
      const tb::RtlLibrary library(tb::Design::generated(config),
                                   {.flavour = tb::BuildFlavour::fastest});
      clock_device(state, config,
                   *tb::with_model_pins(library.instantiate("clk"), library.ports()));
    });
    benchmark::RegisterBenchmark((name + "/systemc").c_str(), run_systemc, config);
  }
}

}  // namespace texdec::bench
