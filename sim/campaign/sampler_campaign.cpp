#include "sim/campaign/sampler_campaign.hpp"

#include <fmt/format.h>

#include <utility>

#include "sim/cli/console.hpp"
#include "tb/design/sha256.hpp"
#include "tb/design/waveform.hpp"
#include "tb/sampler/ram_collisions.hpp"
#include "tb/sampler/replayed_ports.hpp"

namespace texdec::sim {

SamplerCampaign::SamplerCampaign(const model::Config& config, const DutOptions& dut, Inputs inputs,
                                 tb::RunOptions options, const std::string& run_arguments)
    : users_design_(dut.design()),
      library_(
          tb::with_ram_collisions(users_design_ ? *users_design_ : tb::Design::generated(config)),
          {.note = print_note}),
      ports_(config, library_.ports()),
      plusargs_(dut.plusargs()),
      inputs_(std::move(inputs)),
      options_(std::move(options)),
      arguments_(config.flags() + dut.flags() + " " + run_arguments) {}

tb::RunResult SamplerCampaign::run_job(const Job& job, tb::RtlDevice& rtl,
                                       const tb::RunOptions& options,
                                       tb::Coverage& coverage) const {
  const auto texture =
      job.open ? std::optional(golden::SampledTexture::of(*job.open())) : std::nullopt;
  const auto model = users_design_ ? nullptr : tb::sampler_model(ports_.config, ports_.ports);
  const auto run = [&](tb::Device& device, const tb::RunOptions& watched) {
    return run_sampler_bench(ports_, device, model.get(),
                             {printable(job.name), job.samples, texture ? &*texture : nullptr},
                             watched, coverage);
  };
  if (!users_design_) return run(rtl, options);
  return run_and_replay(
      *users_design_, tb::replayed_ports(ports_), rtl, options,
      {run, [&] { return library_.instantiate("clk", options.seed, plusargs_); }});
}

Verdict SamplerCampaign::run(tb::Shard shard, bool show_progress, const std::string& vcd) const {
  const model::Config& config = ports_.config;
  CoreResult core{config, (users_design_ ? users_design_->top + " as the " : "") + config.title(),
                  tb::Coverage(config)};
  core.sources.assign(library_.sources().begin(), library_.sources().end());
  core.diagnosis = {core.title, {tb::golden_profile(config)}};
  auto rtl = library_.instantiate("clk", options_.seed, plusargs_);
  std::optional<tb::Waveform> waveform;
  if (!vcd.empty()) waveform.emplace(vcd, *rtl, ports_.ports).start(0);
  for (const Job& job : inputs_.jobs) {
    if (!waveform && !core.jobs.empty())
      rtl = library_.instantiate("clk", options_.seed, plusargs_);
    Progress progress("sampler: " + job.name, job.samples / shard.count);
    tb::RunOptions own = options_;
    own.shard = shard;
    if (show_progress) own.on_progress = [&](std::uint64_t done) { progress.show(done); };
    tb::RunResult result = run_job(job, *rtl, own, core.coverage);
    for (tb::Failure& failure : result.failures) {
      failure.text +=
          "  again   " +
          printable(fmt::format("texdec verify {} {} --shard {}/{} --vcd fail.vcd --vcd-window 300",
                                job.arguments, arguments_, shard.index, shard.count)) +
          "\n";
    }
    core.jobs.push_back({job.name, std::move(result)});
  }
  if (waveform) waveform->finish();
  return {tb::sha256(TEXDEC_VERSION + inputs_.fingerprint + arguments_ +
                     library_.path().filename().string()),
          command_line(),
          options_.seed,
          shard,
          false,
          {core},
          inputs_.unreadable,
          inputs_.skipped};
}

bool SamplerCampaign::write_window(const Verdict& verdict, const std::string& vcd,
                                   std::uint64_t cycles) const {
  const std::vector<JobResult>& jobs = verdict.cores.at(0).jobs;
  const auto failed =
      std::ranges::find_if(jobs, [](const JobResult& job) { return !job.run.failures.empty(); });
  if (failed == jobs.end()) return false;
  const tb::Failure& failure = failed->run.failures.front();
  const auto rtl = library_.instantiate("clk", options_.seed, plusargs_);
  tb::Waveform waveform(vcd, *rtl, ports_.ports);
  tb::RunOptions windowed = options_;
  windowed.shard = failure.shard;
  windowed.last_cycle = failure.cycle + cycles;
  windowed.before_cycle = [&, started = false](std::uint64_t cycle) mutable {
    if (cycle + cycles >= failure.cycle && !std::exchange(started, true)) waveform.start(cycle);
    return nullptr;
  };
  tb::Coverage unused(ports_.config);
  run_job(inputs_.jobs[static_cast<std::size_t>(failed - jobs.begin())], *rtl, windowed, unused);
  waveform.finish();
  return true;
}

}  // namespace texdec::sim
