#include "tb/sampler/sampler_bench.hpp"

#include <fmt/core.h>

#include "rtl_model/config/register_map.hpp"
#include "tb/bench/kernel.hpp"
#include "tb/protocols/lock_step.hpp"
#include "tb/sampler/checker.hpp"
#include "tb/sampler/draws.hpp"
#include "tb/sampler/invalidation_sequence.hpp"
#include "tb/stimulus/traffic.hpp"

namespace texdec::tb {
namespace {

namespace map = model::registers;

struct SamplerAgents {
  ResetDriver reset;
  StreamMonitor requests, results;
  StreamSink sink;
  AxiLiteMaster lite;
  AxiMemory memory;
};

/// Decides what happens on each bus, and tells the checker what did.
class Director final : public Monitor, public Driver {
 public:
  Director(const SamplerPorts& ports, SamplerAgents& agents, MemoryContents& contents,
           SamplerChecker& checker, Run& run, ErrorCallback on_error)
      : ports_(ports),
        agents_(agents),
        contents_(contents),
        checker_(checker),
        run_(run),
        on_error_(std::move(on_error)),
        random_(run.options.seed, ~run.options.shard.index),
        traffic_(run.options.stall_percent, golden::Random(random_.next())),
        sequence_(ports.config.cache_blocks),
        wanted_(run.options.shard.end(run.stimulus.size) -
                run.options.shard.begin(run.stimulus.size)) {}

  void observe(const Pins& pins) override {
    if (ports_.reset.is_high(pins)) return checker_.reset();
    if (agents_.results.moves()) {
      checker_.take_result(ports_.get(pins));
      if (run_.options.on_progress && run_.result.blocks % 4096 == 0)
        run_.options.on_progress(run_.result.blocks);
    }
    if (agents_.requests.moves()) checker_.take_request(offered_);
    if (agents_.requests.stalled_cycles() > 0) {
      checker_.take_stall();
      checker_.cover(SamplerSituation::request_waits);
    }
    if (agents_.results.stalled_cycles() > 0) checker_.cover(SamplerSituation::result_stalls);
    // The longest silences are a sweep of the cache and a sample's 128 reads.
    silence_ = agents_.results.valid() ? 0 : silence_ + 1;
    if (silence_ > 10 * run_.options.timeout_cycles +
                       4 * static_cast<std::uint64_t>(ports_.config.cache_blocks))
      on_error_("HANG",
                fmt::format("time-out: no result for {} cycles, with {} request(s) outstanding",
                            silence_, checker_.outstanding()));
    if (++run_.result.cycles > run_.options.last_cycle) run_.ended = true;
  }

  void drive(Pins& /*pins*/) override {
    willing_ = traffic_.next(agents_.results.stalled_cycles() > 0 || checker_.outstanding() == 0);
    // Long enough for every queue to fill.
    if (is_stalling() && random_.below(4000) == 0) sink_rest_ = 200 + random_.below(400);
    sink_rest_ -= sink_rest_ > 0 ? 1 : 0;
    agents_.sink.accept(willing_.sink && sink_rest_ == 0 && !sequence_.stalls_results());
    if (agents_.reset.active() || agents_.reset.was_active()) return;
    const bool is_idle =
        checker_.outstanding() == 0 && !agents_.requests.valid() && agents_.lite.is_idle();
    idle_clocks_ = is_idle ? idle_clocks_ + 1 : 0;
    const bool is_done = run_.result.blocks >= wanted_;
    if (sequence_.is_active() && !is_done) {
      sequence_.clock(is_idle);
      if (sequence_.invalidates()) invalidate();
      return;
    }
    if (counts_next_ && idle_clocks_ > 4) read_counters();
    if (is_done && idle_clocks_ == 20 && !std::exchange(has_counted_, true)) read_counters();
    if (is_done && idle_clocks_ > 60) run_.ended = true;
    if (!is_done && !counts_next_ && until_event_ == 0 && agents_.lite.is_idle()) start_event();
  }

  bool put_next(Pins& pins) {
    if (!willing_.source || counts_next_ || run_.result.blocks + checker_.outstanding() >= wanted_)
      return false;
    if (std::exchange(is_counting_, is_counting_ && !agents_.lite.is_idle())) return false;
    // The directed sequence repeats the latest slot and point.
    if (!sequence_.is_active())
      draw_slot_and_point();
    else if (!sequence_.take_request())
      return false;
    offered_.last = random_.chance(25);
    offered_.tag = random_.next() & low_ones(ports_.config.tag_bits);
    ports_.put(offered_, pins);
    until_event_ -= until_event_ > 0 ? 1 : 0;
    return true;
  }

  bool put_junk(Pins& pins) {
    for (const Signal& signal : ports_.requests.payload) signal.set(pins, random_.next());
    return false;
  }

 private:
  [[nodiscard]] bool is_stalling() const { return run_.options.stall_percent > 0; }

  void draw_slot_and_point() {
    if (random_.chance(random_.chance(50) ? 2 : 20))
      offered_.slot =
          random_.chance(99) ? recent_[random_.below(recent_.size())] : random_.below(16);
    offered_.point = wanderers_[offered_.slot].next(checker_.descriptor(offered_.slot),
                                                    ports_.config.gradients, random_);
  }

  void start_event() {
    until_event_ = random_.below(60);
    const bool has_reads = agents_.memory.outstanding() > 0;
    const unsigned choice = rewrites_owed_ > 0 ? 99 : random_.below(100);
    if (choice < 3 && is_stalling()) {
      if (has_reads) checker_.cover(SamplerSituation::reset_with_reads);
      agents_.reset.hold(random_.chance(70) ? 1 : 3);
      ++run_.result.resets;
      rewrites_owed_ = recent_.size();
    } else if (choice < 10) {
      if (has_reads) checker_.cover(SamplerSituation::invalidation_with_reads);
      invalidate();
    } else if (choice < 25 && is_stalling()) {
      agents_.memory.timing = {1 + random_.below(random_.chance(50) ? 4 : 150),
                               random_.below(3) * random_.below(30),
                               random_.chance(50) ? 0 : run_.options.stall_percent,
                               random_.chance(75) ? 0 : 1 + random_.below(20)};
    } else if (choice < 35) {
      touch_any_register();
    } else if (choice < 38) {
      counts_next_ = true;
    } else if (choice < 42 && is_stalling()) {
      sequence_.start();
    } else {
      rewrite_slot();
    }
  }

  void invalidate() {
    if (random_.chance(40)) {
      ++contents_.epoch;
      checker_.doubt_memory();
    }
    agents_.lite.queue({true, 4 * map::kInvalidate, random_.below(4)});
  }

  void rewrite_slot() {
    if (checker_.outstanding() > 0) checker_.cover(SamplerSituation::rewrite_in_flight);
    if (rewrites_owed_ > 0 && --rewrites_owed_ > 0) until_event_ = 0;
    const unsigned slot = recent_[rewrites_++ % recent_.size()] = random_.below(16);
    for (const LiteAccess& write :
         descriptor_writes(slot, draw_descriptor(ports_.config, contents_.texture, random_))) {
      agents_.lite.queue(write);
      if (random_.chance(10))
        agents_.lite.queue(
            {false, write.address ^ (random_.chance(50) ? 0 : 4U << random_.below(7))});
    }
  }

  /// Also with some bytes only, and where there is none.
  void touch_any_register() {
    const std::uint32_t address = random_.chance(30)
                                      ? 4 * std::array{0U, 5U, 5U, 6U, 7U}[random_.below(5)]
                                      : random_.below(1 << map::kAddressBits);
    if (address / 4 >= map::kSamples && address / 4 <= map::kStalls) return;
    agents_.lite.queue({random_.chance(50), address, static_cast<std::uint32_t>(random_.next()),
                        random_.below(16)});
  }

  void read_counters() {
    counts_next_ = false;
    is_counting_ = true;
    const unsigned cleared = random_.below(6);
    for (unsigned number = 0; number < 3; ++number)
      agents_.lite.queue({number == cleared, 4 * (map::kSamples + number)});
  }

  const SamplerPorts& ports_;
  SamplerAgents& agents_;
  MemoryContents& contents_;
  SamplerChecker& checker_;
  Run& run_;
  ErrorCallback on_error_;
  golden::Random random_;
  Traffic traffic_;
  Traffic::Willing willing_{};
  InvalidationSequence sequence_;
  std::uint64_t wanted_, silence_ = 0;
  SampleRequest offered_;
  std::array<Wanderer, 16> wanderers_{};
  std::array<unsigned, 3> recent_{};  ///< The slots that were written last.
  std::size_t rewrites_ = 0, rewrites_owed_ = recent_.size();
  unsigned until_event_ = 0, idle_clocks_ = 0, sink_rest_ = 0;
  bool counts_next_ = false, is_counting_ = false, has_counted_ = false;
};

}  // namespace

RunResult run_sampler_bench(const SamplerPorts& ports, Device& rtl, Device* model,
                            const SamplerStimulus& stimulus, const RunOptions& options,
                            Coverage& coverage) {
  Environment bench{ports.ports.pins(), {}, &rtl, model};
  const Stimulus named{stimulus.name, stimulus.samples, {}};
  Run run{named, options, bench.ended};
  const ErrorCallback on_error = [&](const char* kind, const std::string& problem) {
    if (!run.ended) run.fail(kind, std::nullopt, stimulus.name, "  cause   " + problem + "\n");
    run.ended = true;
  };
  const std::uint64_t seed = options.seed + options.shard.index;
  SamplerAgents agents{
      {ports.reset, 2, bench.pins},
      {ports.requests, ports.reset},
      {ports.results, ports.reset, on_error},
      StreamSink(ports.results.ready),
      {ports.lite, ports.reset, agents.reset, options.stall_percent, seed, on_error},
      {ports.memory, ports.reset, agents.reset, seed, on_error}};
  MemoryContents contents{stimulus.texture, options.seed};
  SamplerChecker checker(ports.config, contents, run, coverage);
  agents.lite.listener = {[&](const LiteAccess& access) { checker.take_access(access); },
                          [&](const LiteAccess& access) { checker.take_answer(access); }};
  agents.memory.listener = {
      [&](std::uint32_t address) { return contents.word_at(address); },
      [&](std::uint32_t address, std::uint32_t bytes) { checker.take_read(address, bytes); },
      [&](std::uint32_t address) { checker.take_failure(address); }};
  Director director(ports, agents, contents, checker, run, on_error);
  StreamSource source(ports.requests, agents.reset, director);

  const AxiLitePorts& lite = ports.lite;
  LockStepMonitor lock_step(
      {ports.requests.ready, ports.results.valid, lite.write_address.ready, lite.write_data.ready,
       lite.write_response.valid, lite.read_address.ready, lite.read_data.valid,
       ports.memory.address.valid, ports.memory.data.ready},
      {ports.results, lite.write_response, lite.read_data, ports.memory.address}, bench.model_pins,
      [&] { return run.result.mismatches == 0; }, on_error);
  bench.monitors = {&agents.requests, &agents.results, &agents.lite, &agents.memory, &director};
  if (model != nullptr) bench.monitors.push_back(&lock_step);
  bench.drivers = {&director, &agents.reset, &source, &agents.sink, &agents.lite, &agents.memory};
  bench.before_cycle = [&] {
    const char* reason = options.before_cycle ? options.before_cycle(run.result.cycles) : nullptr;
    if (reason == nullptr) reason = rtl.stop_reason();
    if (reason != nullptr)
      on_error("STOPPED", std::string("the design ended the simulation: ") + reason);
  };
  simulate(bench);
  return run.result;
}

}  // namespace texdec::tb
