#include "tb/bench/testbench.hpp"

#include "tb/bench/driver.hpp"
#include "tb/bench/monitor.hpp"

/// The SystemC library refers to this, but only its own main() would call it.
extern "C" __attribute__((weak)) int sc_main(int /*count*/, char** /*arguments*/) { return 2; }

namespace texdec::tb {
namespace {

/// A core in the testbench. The driver's values settle after the rising edge; on the falling edge
/// the core takes its cycle, and shows the outputs that the next rising edge samples.
class CoreModule : public sc_core::sc_module {
 public:
  sc_core::sc_in<bool> clock;
  sc_core::sc_in<Inputs> inputs;
  sc_core::sc_out<Outputs> outputs;

  CoreModule(const sc_core::sc_module_name& name, model::Device& device, Run* hooks)
      : sc_module(name), device_(device), hooks_(hooks) {
    SC_METHOD(on_clock);
    sensitive << clock.neg();
    dont_initialize();
  }

 private:
  SC_HAS_PROCESS(CoreModule);

  void on_clock() {
    if (hooks_ != nullptr && hooks_->options.before_cycle) {
      if (const char* reason = hooks_->options.before_cycle(hooks_->result.cycles)) {
        hooks_->fail("STOPPED", std::nullopt, hooks_->stimulus.name,
                     std::string("  cause   the design ended the simulation: ") + reason + "\n");
        return hooks_->end();
      }
    }
    device_.cycle(inputs.read(), pins_);
    outputs.write(pins_);
  }

  model::Device& device_;
  Run* hooks_;
  Outputs pins_;
};

class Testbench : public sc_core::sc_module {
 public:
  Testbench(const sc_core::sc_module_name& name, Run& run, model::Device& rtl, model::Device* model)
      : sc_module(name),
        driver_("driver", run),
        monitor_("monitor", run),
        scoreboard_("scoreboard", run),
        rtl_("rtl", rtl, &run) {
    driver_.clock(clock_);
    driver_.to_cores(inputs_);
    driver_.from_core(rtl_outputs_);
    connect(rtl_, rtl_outputs_);
    if (model != nullptr) connect(model_.emplace("model", *model, nullptr), model_outputs_);
    monitor_.clock(clock_);
    monitor_.inputs(inputs_);
    monitor_.from_rtl(rtl_outputs_);
    monitor_.from_model(model_outputs_);
    monitor_.scoreboard(scoreboard_);
  }

 private:
  void connect(CoreModule& core, sc_core::sc_signal<Outputs>& outputs) {
    core.clock(clock_);
    core.inputs(inputs_);
    core.outputs(outputs);
  }

  // The falling edge comes first, so that there is a cycle for the first rising edge to sample.
  sc_core::sc_clock clock_{"clock", 10, sc_core::SC_NS, 0.5, 0, sc_core::SC_NS, false};
  sc_core::sc_signal<Inputs> inputs_{"inputs"};
  sc_core::sc_signal<Outputs> rtl_outputs_{"rtl_outputs"}, model_outputs_{"model_outputs"};
  Driver driver_;
  Monitor monitor_;
  Scoreboard scoreboard_;
  CoreModule rtl_;
  std::optional<CoreModule> model_;
};

/// SystemC elaborates once for each kernel, so each run has a kernel of its own.
class FreshKernel {
 public:
  FreshKernel() : outer_(sc_core::sc_curr_simcontext) { install(&kernel_.emplace()); }
  ~FreshKernel() {
    kernel_.reset();
    install(outer_);
  }
  FreshKernel(const FreshKernel&) = delete;
  FreshKernel& operator=(const FreshKernel&) = delete;

 private:
  static void install(sc_core::sc_simcontext* kernel) {
    sc_core::sc_curr_simcontext = sc_core::sc_default_global_context = kernel;
  }

  sc_core::sc_simcontext* outer_;
  std::optional<sc_core::sc_simcontext> kernel_;
};

}  // namespace

void RunResult::add_failure(Failure failure) {
  ++mismatches;
  const bool same_block = !failures.empty() && failures.back().block == failure.block;
  // What ends a run is kept in any case.
  if (failure.kind != "MISMATCH" || (failures.size() < kFailuresKept && !same_block))
    failures.push_back(std::move(failure));
}

void RunResult::merge(const RunResult& other) {
  blocks += other.blocks;

  cycles += other.cycles;
  resets += other.resets;
  mismatches += other.mismatches;
  for (const Failure& failure : other.failures) {
    if (failures.size() <= kFailuresKept) failures.push_back(failure);
  }
  const std::uint64_t crossings = bound.inexact_crossings + other.bound.inexact_crossings;
  if (other.bound.largest_share > bound.largest_share) bound = other.bound;
  bound.inexact_crossings = crossings;
}

RunResult run_testbench(const model::Config& config, model::Device& rtl, model::Device* model,
                        const Stimulus& stimulus, const RunOptions& options, Coverage& coverage) {
  Run run{config, stimulus, options, coverage, model != nullptr};
  if (options.shard.begin(stimulus.size) == options.shard.end(stimulus.size)) return run.result;
  const FreshKernel kernel;
  const Testbench testbench("testbench", run, rtl, model);
  sc_core::sc_start();
  return run.result;
}

}  // namespace texdec::tb
