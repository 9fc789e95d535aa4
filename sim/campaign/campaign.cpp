#include "sim/campaign/campaign.hpp"

#include <fmt/format.h>

#include "sim/cli/console.hpp"
#include "tb/design/sha256.hpp"
#include "tb/design/waveform.hpp"
#include "tb/portmap/core_ports.hpp"
#include "tb/portmap/map_file.hpp"

namespace texdec::sim {
namespace {

tb::RunResult run_job(const Subject& subject, const tb::Stimulus& stimulus, tb::RtlDevice& rtl,
                      tb::RunOptions options, tb::Coverage& coverage) {
  options.rounding = subject.rounding;
  const auto model =
      subject.is_ours ? tb::model_device(subject.config, subject.map.ports) : nullptr;
  return run_testbench(subject.map, rtl, model.get(), stimulus, options, coverage);
}

}  // namespace

CoreResult empty_result(const Subject& subject) {
  CoreResult core{subject.config, subject.title,
                  tb::Coverage(subject.config, coverage_scope(subject.map))};
  const auto& sources =
      subject.design.text.empty() ? subject.library.sources() : subject.design.files;
  core.sources.assign(sources.begin(), sources.end());
  core.diagnosis = {subject.design.top,
                    subject.rounding,
                    subject.found_rounding,
                    subject.map.interface.is_core ? "" : tb::map_text(subject.map.interface),
                    subject.found_map,
                    subject.remarks};
  return core;
}

tb::RunResult run_examined(const Subject& subject, const tb::Stimulus& stimulus, tb::RtlDevice& rtl,
                           tb::RunOptions options, CoreResult& core) {
  tb::Symptoms& symptoms = core.diagnosis.symptoms;
  options.on_wrong_texel = [&](const tb::CodedBlock& block, std::size_t texel, tb::PortTexel bits) {
    subject.examiner->note_texel(block, texel, bits, symptoms);
  };
  options.on_symptom = [&](const tb::Symptom& symptom, const std::optional<tb::CodedBlock>& block) {
    symptoms[symptom].add(
        {.count = 1, .example = block ? std::optional(tb::Example{*block}) : std::nullopt});
  };
  return run_job(subject, stimulus, rtl, std::move(options), core.coverage);
}

CoreResult Campaign::run_subject(const Subject& subject, tb::Shard shard, const std::string& vcd,
                                 bool show_progress) const {
  CoreResult core = empty_result(subject);
  auto rtl = subject.instantiate(options.seed);
  std::optional<tb::Waveform> waveform;
  if (!vcd.empty()) waveform.emplace(vcd, *rtl, subject.map.ports).start(0);
  for (const Job& job : inputs.jobs) {
    // A fresh design for each job lets it be repeated alone; one waveform needs one design.
    if (!waveform && !core.jobs.empty()) rtl = subject.instantiate(options.seed);
    const tb::Stimulus stimulus = job.load(subject.map);
    Progress progress(subject.title + ": " + job.name,
                      shard.end(stimulus.size) - shard.begin(stimulus.size));
    tb::RunOptions own = options;
    own.shard = shard;
    if (show_progress) own.on_progress = [&](std::uint64_t done) { progress.show(done); };

    tb::RunResult result = run_examined(subject, stimulus, *rtl, own, core);
    for (tb::Failure& failure : result.failures) {
      const std::string again = fmt::format(
          "texdec verify {}{}{} {}{} --vcd fail.vcd{}", job.arguments,
          job.arguments.empty() ? "" : " ", subject.arguments, run_arguments,
          shard.count > 1 ? fmt::format(" --shard {}/{}", shard.index, shard.count) : "",
          result.cycles > 20000 ? " --vcd-window 100" : "");
      failure.text += "  again   " + printable(again) + "\n";
    }
    core.jobs.push_back({job.name, std::move(result)});
  }
  if (waveform) waveform->finish();
  tb::Symptoms& symptoms = core.diagnosis.symptoms;
  if (!symptoms.empty() && symptoms.rbegin()->first.kind == tb::Symptom::Kind::stream &&
      shard.index == 0)
    subject.examiner->note_samples(symptoms);
  subject.examiner->shrink_examples(symptoms);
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
  const auto rtl = subject.instantiate(options.seed);
  tb::Waveform waveform(vcd, *rtl, subject.map.ports);
  const std::uint64_t centre = focus.failure.value().cycle;
  tb::RunOptions windowed = options;
  windowed.last_cycle = centre + cycles;
  windowed.before_cycle = [&](std::uint64_t cycle) {
    if (cycle == centre - std::min(centre, cycles)) waveform.start(cycle);
    return nullptr;
  };
  repeat(focus, inputs.jobs[focus.job].load(subject.map), *rtl, windowed);
  waveform.finish();
}

}  // namespace texdec::sim
