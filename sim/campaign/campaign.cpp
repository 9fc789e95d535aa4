#include "sim/campaign/campaign.hpp"

#include <fmt/format.h>

#include <utility>

#include "sim/cli/console.hpp"
#include "tb/bench/vhdl_replay.hpp"
#include "tb/design/sha256.hpp"
#include "tb/design/waveform.hpp"
#include "tb/portmap/core_ports.hpp"
#include "tb/portmap/map_file.hpp"

namespace texdec::sim {
namespace {

tb::RunResult run_job(const Subject& subject, const tb::Stimulus& stimulus, tb::Device& rtl,
                      tb::RunOptions options, tb::Coverage& coverage) {
  options.rounding = subject.rounding;
  const auto model =
      subject.is_ours ? tb::model_device(subject.config, subject.map.ports) : nullptr;
  return run_testbench(subject.map, rtl, model.get(), stimulus, options, coverage);
}

bool stops_design(const Subject& subject, const tb::Request& request, std::uint64_t timeout) {
  const auto design = subject.instantiate(1, {.is_quiet = true});
  tb::Transactor transactor(subject.map, *design, timeout);
  if (design->stop_reason() != nullptr) return false;
  transactor.exchange([&](tb::Pins& pins) { subject.map.put(request, pins); });
  return design->stop_reason() != nullptr;
}

tb::RunResult run_on_instance(const Subject& subject, const tb::Stimulus& stimulus,
                              tb::RtlDevice& rtl, tb::RunOptions options, CoreResult& core) {
  tb::Symptoms& symptoms = core.diagnosis.symptoms;
  options.on_wrong_texel = [&](std::uint64_t number, const tb::CodedBlock& block, std::size_t texel,
                               tb::PortTexel bits) {
    const bool has_neighbour = block.tests_state && number > 0 && !stimulus.power_up;
    subject.classifier->note_texel(block, has_neighbour ? stimulus.block(number - 1) : block, texel,
                                   bits, symptoms);
  };
  options.on_symptom = [&](const tb::Symptom& symptom, const std::optional<tb::Example>& example) {
    subject.classifier->note_symptom(symptom, {.count = 1, .example = example}, symptoms);
  };
  options.stops_design = [&subject, timeout = options.timeout_cycles](const tb::Request& request) {
    return stops_design(subject, request, timeout);
  };
  const auto run = [&](tb::Device& device, const tb::RunOptions& watched) {
    return run_job(subject, stimulus, device, watched, core.coverage);
  };
  // GHDL has one power-up state, so the many short runs from others are replayed only if they fail.
  return run_and_replay(
      subject.design, tb::ReplayedPorts::of(subject.map), rtl, options,
      {run, [&] { return subject.instantiate_for(stimulus, options); }, bool(stimulus.power_up)});
}

/// Each block runs as a shard of its own, on a new instance.
tb::RunResult run_power_ups(const Subject& subject, const tb::Stimulus& stimulus,
                            tb::RunOptions options, CoreResult& core) {
  using Kind = tb::Symptom::Kind;
  tb::Symptoms& symptoms = core.diagnosis.symptoms;
  tb::Symptoms earlier = std::exchange(symptoms, {});
  tb::RunResult result;
  const tb::Shard shard = options.shard;
  for (std::uint64_t number = shard.begin(stimulus.size); number < shard.end(stimulus.size);
       ++number) {
    options.shard = {number, stimulus.size};
    const auto rtl = subject.instantiate_for(stimulus, options);
    const tb::RunResult one = run_on_instance(subject, stimulus, *rtl, options, core);
    result.merge(one);
    if (one.blocks > 0)
      sample_power_up(stimulus.power_up(number), stimulus.block(number), core.coverage.state());
    // A run that ended early may have taken a whole time-out.
    if (one.blocks == 0) break;
  }
  for (const auto& [symptom, tally] : symptoms) {
    const bool needs_state = symptom.kind == Kind::traffic || symptom.kind == Kind::stream;
    earlier[needs_state
                ? tb::Symptom{Kind::power_up, symptom.kind == Kind::stream ? symptom.name : ""}
                : symptom]
        .add(tally);
  }
  symptoms = std::move(earlier);
  return result;
}

}  // namespace

CoreResult empty_result(const Subject& subject, bool tests_state) {
  tb::CoverageScope scope = coverage_scope(subject.map);
  if (tests_state) scope.state_texel_bits = subject.map.interface.request.part.bits();
  CoreResult core{subject.config, subject.title, tb::Coverage(subject.config, scope)};
  const auto& sources =
      subject.design.text.empty() ? subject.library.sources() : subject.design.files;
  core.sources.assign(sources.begin(), sources.end());
  Diagnosis& diagnosis = core.diagnosis;
  diagnosis = {subject.design.top,
               subject.rounding,
               subject.found_rounding,
               subject.map.interface.is_core ? "" : tb::map_text(subject.map.interface),
               subject.found_map,
               subject.scope};
  diagnosis.shows_rounding = subject.shows_rounding;
  diagnosis.map_command = subject.map_command;
  diagnosis.lanes = subject.map.lanes.size();
  for (std::size_t channel = 0; channel < 4; ++channel) {
    if (subject.map.precision.channels[channel].bits > 0) diagnosis.channels += "RGBA"[channel];
  }
  for (const tb::TexelGroup& group : subject.map.interface.result.texels)
    diagnosis.ports += (diagnosis.ports.empty() ? "" : ", ") + group.port.parts()[0].port.name;
  return core;
}

tb::RunResult run_examined(const Subject& subject, const tb::Stimulus& stimulus,
                           const tb::RunOptions& options, CoreResult& core, tb::RtlDevice* rtl) {
  if (stimulus.power_up) return run_power_ups(subject, stimulus, options, core);
  if (rtl != nullptr) return run_on_instance(subject, stimulus, *rtl, options, core);
  return run_on_instance(subject, stimulus, *subject.instantiate(options.seed), options, core);
}

CoreResult Campaign::run_subject(const Subject& subject, tb::Shard shard, const std::string& vcd,
                                 bool show_progress) const {
  CoreResult core = empty_result(subject, inputs.tests_state);
  // A fresh design for each job lets it be repeated alone; one waveform needs one design.
  const auto traced = vcd.empty() ? nullptr : subject.instantiate(options.seed);
  std::optional<tb::Waveform> waveform;
  if (traced) waveform.emplace(vcd, *traced, subject.map.ports).start(0);
  for (const Job& job : inputs.jobs) {
    const tb::Stimulus stimulus = job.load(subject.map);
    Progress progress(subject.title + ": " + job.name,
                      shard.end(stimulus.size) - shard.begin(stimulus.size));
    tb::RunOptions own = options;
    own.shard = shard;
    if (show_progress) own.on_progress = [&](std::uint64_t done) { progress.show(done); };

    tb::RunResult result = run_examined(subject, stimulus, own, core, traced.get());
    for (tb::Failure& failure : result.failures) {
      const std::string again = fmt::format(
          "texdec verify {}{}{} {}{} --vcd fail.vcd{}", job.arguments,
          job.arguments.empty() ? "" : " ", subject.arguments, run_arguments,
          shard.count > 1 ? fmt::format(" --shard {}/{}", shard.index, shard.count) : "",
          result.cycles > 20000 || stimulus.power_up ? " --vcd-window 100" : "");
      failure.text += "  again   " + printable(again) + "\n";
    }
    core.jobs.push_back({job.name, std::move(result)});
  }
  if (waveform) waveform->finish();
  tb::Symptoms& symptoms = core.diagnosis.symptoms;
  if (has_kind(symptoms, tb::Symptom::Kind::stream) && shard.index == 0)
    subject.classifier->note_samples(symptoms);
  subject.classifier->shrink_examples(symptoms);
  return core;
}

Verdict Campaign::run(tb::Shard shard, const std::string& vcd, bool show_progress) const {
  Verdict verdict{"", command,           options.seed,  shard, options.rounding.d3d11_tolerance,
                  {}, inputs.unreadable, inputs.skipped};
  std::string facts = TEXDEC_VERSION + inputs.fingerprint + run_arguments;
  for (const Subject& subject : subjects) {
    std::filesystem::path own_vcd = vcd;
    if (!vcd.empty() && &subject != &subjects.back())
      own_vcd.replace_filename(fmt::format("{}-{}{}", own_vcd.stem().string(),
                                           subject.config.core_name(),
                                           own_vcd.extension().string()));
    verdict.cores.push_back(run_subject(subject, shard, own_vcd, show_progress));
    facts +=
        fmt::format(" {} {} {}", subject.config.flags(), subject.library.path().filename().string(),
                    fmt::join(subject.plusargs, " ")) +
        verdict.cores.back().diagnosis.map + (subject.found_rounding ? "any" : "");
  }
  verdict.identity = tb::sha256(facts);
  return verdict;
}

Focus Campaign::focus_of(const Verdict& verdict) {
  for (std::size_t subject = 0; subject < verdict.cores.size(); ++subject) {
    const std::vector<JobResult>& jobs = verdict.cores[subject].jobs;
    for (std::size_t job = 0; job < jobs.size(); ++job) {
      if (!jobs[job].run.failures.empty()) return {subject, job, jobs[job].run.failures.front()};
    }
  }
  return {};
}

std::unique_ptr<tb::RtlDevice> Campaign::instantiate(const Focus& focus,
                                                     const tb::Stimulus& stimulus) const {
  tb::RunOptions failed = options;
  if (focus.failure) failed.shard = focus.failure->shard;
  return subjects[focus.subject].instantiate_for(stimulus, failed);
}

void Campaign::repeat(const Focus& focus, const tb::Stimulus& stimulus, tb::RtlDevice& rtl,
                      tb::RunOptions changed) const {
  const Subject& subject = subjects[focus.subject];
  if (focus.failure) changed.shard = focus.failure->shard;
  tb::Coverage unused(subject.config);
  run_job(subject, stimulus, rtl, std::move(changed), unused);
}

void Campaign::write_window(const Focus& focus, const std::string& vcd,
                            std::uint64_t cycles) const {
  const Subject& subject = subjects[focus.subject];
  const tb::Stimulus stimulus = inputs.jobs[focus.job].load(subject.map);
  const auto rtl = instantiate(focus, stimulus);
  tb::Waveform waveform(vcd, *rtl, subject.map.ports);
  const std::uint64_t centre = focus.failure.value().cycle;
  tb::RunOptions windowed = options;
  windowed.last_cycle = centre + cycles;
  windowed.before_cycle = [&](std::uint64_t cycle) {
    if (cycle == centre - std::min(centre, cycles)) waveform.start(cycle);
    return nullptr;
  };
  repeat(focus, stimulus, *rtl, windowed);
  waveform.finish();
}

}  // namespace texdec::sim
