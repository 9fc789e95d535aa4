#include "golden/io/error.hpp"
#include "sim/campaign/report.hpp"
#include "sim/campaign/sampler_campaign.hpp"
#include "sim/campaign/workers.hpp"
#include "sim/cli/console.hpp"
#include "sim/commands/commands.hpp"
#include "tb/design/synthesis_view.hpp"

namespace texdec::sim {
namespace {

/// Shard N is shard 0, so that job arrays may count from 0 or from 1.
tb::Shard parse_shard(const std::string& text) {
  const std::size_t slash = text.find('/');
  if (slash == std::string::npos) golden::fail("--shard is I/N, such as 0/8, not '{}'", text);
  const std::uint64_t count =
      parse_number("N of --shard I/N", text.substr(slash + 1), 1, std::uint64_t{1} << 32);
  return {parse_number("I of --shard I/N", text.substr(0, slash), 0, count) % count, count};
}

struct Verify {
  StimulusOptions stimulus;
  ConfigOptions configuration;
  DutOptions dut;
  OutputOptions output_options;
  tb::RunOptions options;
  std::string vcd, report_folder;
  std::uint64_t vcd_window = 0, processes = 1;

  void declare(Arguments& arguments) {
    stimulus.declare(arguments);
    configuration.declare(arguments, true);
    arguments.number(
        "--stall", options.stall_percent, 0, 99,
        "Percent of noisy cycles in which each side stalls (default: 25); 0 also turns resets off");
    arguments.choice("--tolerance", options.rounding.d3d11_tolerance,
                     {{"exact", false}, {"d3d11", true}},
                     "d3d11 accepts any result inside the Direct3D 11 bound");
    arguments.number("--timeout", options.timeout_cycles, 100, 100'000'000,
                     "Cycles without a beat that count as a hang (default: 10000)");
    dut.declare(arguments, "Check your own design instead");
    output_options.declare(arguments);
    arguments.text("--report", "DIR", report_folder,
                   "Write DIR/index.html, with pictures and explained failures");
    arguments.text("--vcd", "FILE", vcd, "Write a waveform, and a GTKWave layout beside it");
    arguments.number("--vcd-window", vcd_window, 1, UINT32_MAX,
                     "Write only this many cycles on each side of the first failure");
    arguments.number("--jobs", processes, 1, 1024, "Run in this many processes");
    arguments.option(
        "--shard", "I/N", [this](const std::string& text) { options.shard = parse_shard(text); },
        "Run part I of N; 'texdec merge' joins the parts' JSON");
    arguments.examples(
        {"texdec verify                  both cores, on generated blocks",
         "texdec verify textures/ --core texel --jobs 8",
         "texdec verify --dut my_decoder.sv --top my_decoder --profile any --report out"});
  }

  [[nodiscard]] std::vector<Subject> build_subjects(const std::optional<tb::Design>& design,
                                                    model::FormatSet needed) const {
    std::vector<Subject> subjects;
    if (design) {
      Subject& subject = subjects.emplace_back(users_subject(*design, dut, configuration, needed));
      const auto conditions = tb::synthesis_conditions(*design, subject.library.sources());
      if (!conditions.empty())
        subject.scope.assumed.push_back(
            "the design is read as for simulation, and 'texdec prove' reads it as for synthesis: " +
            tb::short_list(conditions));
    } else {
      configuration.refuse_any_profile();
      for (const model::Config& config : configuration.resolve_each(needed))
        subjects.push_back(own_subject(config));
    }
    for (Subject& subject : subjects)
      subject.choose_rounding(configuration.any_profile(), options.rounding.d3d11_tolerance,
                              options.timeout_cycles);
    return subjects;
  }

  [[nodiscard]] std::string run_arguments() const {
    const tb::RunOptions defaults;
    std::string text = fmt::format("--seed {}", options.seed);
    if (options.stall_percent != defaults.stall_percent)
      text += fmt::format(" --stall {}", options.stall_percent);
    if (options.timeout_cycles != defaults.timeout_cycles)
      text += fmt::format(" --timeout {}", options.timeout_cycles);
    return options.rounding.d3d11_tolerance ? text + " --tolerance d3d11" : text;
  }

  [[nodiscard]] int run_sampler(Inputs inputs) {
    if (!report_folder.empty() || options.rounding.d3d11_tolerance || configuration.any_profile() ||
        !dut.map_file().empty())
      golden::fail(
          "--report, --tolerance, --map and --profile any are for decoders, not for the sampler");
    const model::Config config = configuration.resolve(inputs.needed);
    const SamplerCampaign campaign(config, dut, std::move(inputs), options, run_arguments());
    Verdict verdict =
        processes > 1
            ? run_in_workers(options.shard, processes,
                             [&](tb::Shard part, bool shows) { return campaign.run(part, shows); })
            : campaign.run(options.shard, true, vcd_window > 0 ? "" : vcd);
    const int status = output_options.report(verdict);
    if (vcd_window > 0 && !campaign.write_window(verdict, vcd, vcd_window))
      print_note("nothing failed, so --vcd-window wrote no waveform");
    return status;
  }

  int run() {
    return output_options.with_error_result([this] { return verify(); });
  }

  int verify() {
    if (vcd_window > 0 && vcd.empty()) golden::fail("--vcd-window needs --vcd FILE");
    if (processes > 1 && !vcd.empty() && vcd_window == 0)
      golden::fail("one waveform cannot hold several --jobs: add --vcd-window N");
    const auto design = dut.design();
    options.seed = stimulus.seed();
    Inputs inputs = stimulus.gather(configuration);
    if (inputs.jobs.empty()) return output_options.report_unreadable(inputs.unreadable);
    for (const Job& job : inputs.jobs) {
      for (const std::string& output : {vcd, output_options.junit_file})
        check_distinct(job.name, output);
    }
    for (const std::filesystem::path& file :
         design ? design->files : std::vector<std::filesystem::path>()) {
      for (const std::string& output : {vcd, output_options.junit_file})
        check_distinct(file, output);
    }
    if (configuration.is_sampler()) return run_sampler(std::move(inputs));
    if (!report_folder.empty()) golden::make_folder(report_folder);

    std::vector<Subject> subjects = build_subjects(design, inputs.needed);
    if (!subjects[0].map.interface.is_core) inputs.keep_to(subjects[0].map);
    if (inputs.jobs.empty()) return output_options.report_unreadable(inputs.unreadable);
    const Campaign campaign{std::move(subjects), std::move(inputs), options, run_arguments(),
                            command_line()};
    Verdict verdict = processes > 1 ? run_in_workers(options.shard, processes,
                                                     [&](tb::Shard part, bool shows) {
                                                       return campaign.run(part, "", shows);
                                                     })
                                    : campaign.run(options.shard, vcd_window > 0 ? "" : vcd, true);
    const int status = output_options.report(verdict);

    if (vcd_window > 0) {
      const Focus focus = Campaign::focus_of(verdict);
      if (focus.failure)
        campaign.write_window(focus, vcd, vcd_window);
      else
        print_note("nothing failed, so --vcd-window wrote no waveform");
    }
    if (!report_folder.empty()) {
      const std::filesystem::path page = std::filesystem::path(report_folder) / "index.html";
      golden::write_file(page, report_page(campaign, verdict));
      print_note("the report is " + page.string());
    }
    return status;
  }
};

}  // namespace

Action verify_command(Arguments& arguments) { return make_action<Verify>(arguments); }

}  // namespace texdec::sim
