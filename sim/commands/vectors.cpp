#include <fmt/format.h>

#include "golden/io/error.hpp"
#include "rtl_model/hls/identifier.hpp"
#include "sim/campaign/subject.hpp"
#include "sim/cli/console.hpp"
#include "sim/cli/stimulus_options.hpp"
#include "sim/commands/commands.hpp"
#include "sim/vectors/vector_bench.hpp"
#include "tb/portmap/core_ports.hpp"

namespace texdec::sim {
namespace {

struct Vectors {
  StimulusOptions stimulus;
  ConfigOptions configuration;
  DutOptions dut;
  std::string folder, name;
  unsigned stall_percent = 25, steps = 0;
  bool d3d11_tolerance = false;

  void declare(Arguments& arguments) {
    stimulus.declare(arguments);
    arguments.text("-o,--output", "DIR", folder,
                   "Gets stimulus.hex, expected.hex and the bench MODULE_tb.v", true);
    arguments.text(
        "--name", "MODULE", name,
        "The module that the bench checks (default: texdec_texel, texdec_block or --top)");
    arguments.number("--stall", stall_percent, 0, 99,
                     "Percent of cycles in which the bench stalls each side (default: 25)");
    arguments.option(
        "--tolerance", "exact|d3d11|N",
        [this](const std::string& word) {
          d3d11_tolerance = word == "d3d11";
          if (!d3d11_tolerance && word != "exact")
            steps = static_cast<unsigned>(
                parse_number("--tolerance, unless exact or d3d11,", word, 0, 65535));
        },
        "Accept any result inside the Direct3D 11 bound, or up to N steps off");
    configuration.declare(arguments, true);
    dut.declare(arguments, "Write them for your own design");
    arguments.examples(
        {"texdec vectors --core texel --random 500 -o v && texdec gen --core texel -o v",
         "cd v && iverilog -g2012 texdec_texel_tb.v texdec_texel.sv && vvp a.out",
         "texdec vectors --dut mine.v --top mine --tolerance d3d11 -o v"});
  }

  /// Also says in `setup` what the vectors are for.
  [[nodiscard]] VectorPlan plan_for(Inputs& inputs, BenchSetup& setup) const {
    const auto design = dut.design();
    if (!design) {
      configuration.refuse_any_profile();
      const model::Config config = configuration.resolve(inputs.needed);
      setup.module = config.module_name();
      setup.subject = config.flags();
      return {tb::core_map(config), {tb::golden_profile(config), d3d11_tolerance}, steps};
    }
    Subject subject = users_subject(*design, dut, configuration, inputs.needed);
    subject.choose_rounding(configuration.any_profile(), d3d11_tolerance);
    if (subject.found_map) print_lines(map_file_text(subject));
    if (!subject.map.interface.is_core) inputs.keep_to(subject.map);
    setup.module = design->top;
    setup.subject = printable(subject.title + " with " + tb::format_list(subject.map.formats));
    if (subject.shows_rounding) setup.subject += ", rounding as '" + subject.rounding.name() + "'";
    setup.parameters = design->parameters;
    return {subject.map, subject.rounding, steps};
  }

  [[nodiscard]] int run() const {
    configuration.refuse_sampler("'texdec sample' writes expected colours");
    Inputs inputs = stimulus.gather(configuration, true);
    if (!inputs.unreadable.empty()) return kBadInput;
    BenchSetup setup{"", "", {}, 0, stimulus.seed(), stall_percent};
    const VectorPlan plan = plan_for(inputs, setup);
    if (!inputs.unreadable.empty()) return kBadInput;
    if (!name.empty()) setup.module = name;
    hls::check_identifier(setup.module);
    golden::make_folder(folder);

    VectorFiles files(folder, plan, setup.subject, stimulus.seed());
    for (const Job& job : inputs.jobs) {
      const tb::Stimulus blocks = job.load(plan.map);
      if (blocks.size > (INT32_MAX - files.requests()) / 16)
        golden::fail("{}: too many blocks for a Verilog memory", job.name);
      Progress progress(job.name, blocks.size);
      for (std::uint64_t number = 0; number < blocks.size; ++number) {
        files.add(plan.map.fitted(blocks.block(number)));
        progress.show(number);
      }
    }
    setup.requests = files.requests();
    golden::OutputFile bench_file(std::filesystem::path(folder) / (setup.module + "_tb.v"));
    bench_file.write(vector_bench(plan, setup));
    files.commit();
    bench_file.commit();
    print_result(fmt::format("{}: {} requests for {}\n", printable(bench_file.path().string()),
                             files.requests(), setup.subject));
    return kDone;
  }
};

}  // namespace

Action vectors_command(Arguments& arguments) { return make_action<Vectors>(arguments); }

}  // namespace texdec::sim
