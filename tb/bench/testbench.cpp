#include "tb/bench/testbench.hpp"

#include <fmt/core.h>

#include "tb/bench/decoder_monitor.hpp"
#include "tb/bench/kernel.hpp"
#include "tb/portmap/core_ports.hpp"
#include "tb/protocols/adapters.hpp"
#include "tb/protocols/lock_step.hpp"

namespace texdec::tb {
namespace {

/// Counts the cycles, after the other monitors have named theirs.
class CycleCounter final : public Monitor {
 public:
  explicit CycleCounter(Run& run) : run_(run) {}
  void observe(const Pins& /*pins*/) override {
    if (++run_.result.cycles > run_.options.last_cycle) run_.ended = true;
  }

 private:
  Run& run_;
};

/// Ends the run when the design ends the simulation. It comes before the other monitors, since the
/// outputs of that cycle mean nothing.
class StopMonitor final : public Monitor {
 public:
  StopMonitor(const PortMap& map, const Device& design, const Sequence& sequence, Run& run)
      : map_(map), design_(design), sequence_(sequence), run_(run) {}

  void observe(const Pins& /*pins*/) override {
    if (design_.stop_reason() != nullptr && !run_.ended) report();
  }

 private:
  [[gnu::noinline]] void report() {
    const RunOptions& options = run_.options;
    const std::string problem =
        std::string("the design ended the simulation: ") + design_.stop_reason();
    const std::string inputs = design_.stop_inputs();
    const std::string details = fmt::format("  cause   {}\n  inputs  {}\n", problem, inputs);
    const std::vector<Request> requests = sequence_.in_flight();
    const auto trigger = options.stops_design ? std::ranges::find_if(requests, options.stops_design)
                                              : requests.end();
    if (trigger == requests.end()) {
      if (options.on_symptom)
        options.on_symptom({Symptom::Kind::stop, problem + ", with " + inputs}, std::nullopt);
      run_.fail("STOPPED", std::nullopt, run_.stimulus.name, details);
    } else {
      const Example example{trigger->block, map_.texel_at(trigger->part, 0, 0)};
      if (options.on_symptom) options.on_symptom({Symptom::Kind::stop, problem}, example);
      run_.fail("STOPPED", trigger->number, run_.stimulus.locate(trigger->number),
                details + block_line(trigger->block) +
                    fmt::format("  texel   {}\n", example.block.place_of(example.texel)));
    }
    run_.ended = true;
  }

  const PortMap& map_;
  const Device& design_;
  const Sequence& sequence_;
  Run& run_;
};

}  // namespace

CoverageScope coverage_scope(const PortMap& map) {
  const Interface& ports = map.interface;
  if (ports.is_core) return {};
  const bool stalls = bool(ports.result.ready);
  const bool streams = !ports.request.start && !ports.request.ready;
  CoverageScope scope{0, false, map.formats};
  const auto can = [&](bool holds, std::initializer_list<Situation> situations) {
    for (const Situation situation : situations)
      scope.situations |= holds ? 1U << static_cast<int>(situation) : 0;
  };
  using enum Situation;
  can(true, {junk_in_ignored_bits});
  can(streams && ports.result.latency > 0, {request_gap});
  can(streams, {both_sides_move});
  can(stalls && ports.request.ready, {request_waits});
  can(stalls, {ready_before_valid, result_stalls, long_stall});
  can(bool(ports.reset), {reset_while_idle, request_right_after_reset});
  can(ports.reset && stalls, {reset_in_flight, reset_in_stall});
  can(ports.reset && map.beats > 1, {reset_inside_block});
  return scope;
}

RunResult run_testbench(const PortMap& map, Device& rtl, Device* model, const Stimulus& stimulus,
                        const RunOptions& options, Coverage& coverage) {
  if (options.shard.begin(stimulus.size) == options.shard.end(stimulus.size)) return {};
  AdaptedDevice adapted(map, rtl);
  Environment bench{map.idle_pins(), {}, map.interface.is_core ? &rtl : &adapted, model};
  Run run{stimulus, options, bench.ended};
  Scoreboard scoreboard(map, run, coverage);
  // After any of these the order of beats cannot be trusted, so the run ends.
  const ErrorCallback on_error = [&](const char* kind, const std::string& problem) {
    if (run.ended) return;
    if (options.on_symptom)
      options.on_symptom({Symptom::Kind::stream, problem},
                         scoreboard.outstanding() == 0
                             ? std::nullopt
                             : std::optional(Example{scoreboard.oldest_bytes()}));
    const std::string cause = "  cause   " + problem + "\n";
    if (scoreboard.outstanding() == 0)
      run.fail(kind, std::nullopt, stimulus.name, cause);
    else
      run.fail(kind, scoreboard.oldest_block(), stimulus.locate(scoreboard.oldest_block()),
               cause + scoreboard.describe_oldest());
    run.ended = true;
  };

  const Stream requests{map.request.valid, map.request.ready};
  const Stream results{map.result.valid, map.result.ready, map.result_payload()};
  StreamMonitor request_monitor(requests, map.reset);
  StreamMonitor result_monitor(results, map.reset, on_error);
  ResetDriver reset(map.reset, map.first_reset_clocks(), bench.pins);
  StreamSink sink(results.ready);
  Sequence sequence(map, run, {request_monitor, result_monitor, reset, sink}, model != nullptr);
  StreamSource source(requests, reset, sequence);
  DecoderMonitor decoder_monitor(map, run, coverage,
                                 {request_monitor, result_monitor, sequence, scoreboard,
                                  model != nullptr ? &bench.model_pins : nullptr},
                                 on_error);
  LockStepMonitor lock_step(
      {results.valid, requests.ready}, {results}, bench.model_pins,
      [&] { return run.result.mismatches == 0; }, on_error);
  StopMonitor stops(map, rtl, sequence, run);
  CycleCounter counter(run);

  Monitors monitors(model == nullptr ? &stops : nullptr, &request_monitor, &result_monitor,
                    &decoder_monitor, model != nullptr ? &lock_step : nullptr, &counter);
  Drivers drivers(&sequence, &reset, &source, &sink);
  bench.monitors = {&monitors};
  bench.drivers = {&drivers};
  if (options.before_cycle) {
    bench.before_cycle = [&] {
      if (const char* reason = options.before_cycle(run.result.cycles)) on_error("STOPPED", reason);
    };
  }
  simulate(bench);
  return run.result;
}

RunResult run_testbench(const model::Config& config, model::Device& core, model::Device* model,
                        const Stimulus& stimulus, RunOptions options, Coverage& coverage) {
  const PortMap map = core_map(config);
  const auto borrowed = [&](model::Device* device) {
    return device == nullptr ? nullptr : model_device({std::shared_ptr<void>(), device}, map.ports);
  };
  options.rounding.profile = golden_profile(config);
  return run_testbench(map, *borrowed(&core), borrowed(model).get(), stimulus, options, coverage);
}

}  // namespace texdec::tb
