// The two sign-off runs that need more of the testbench than 'texdec verify' shows.
#include "golden/io/error.hpp"
#include "rtl_model/cores/model.hpp"
#include "sim/cli/config_options.hpp"
#include "sim/cli/console.hpp"
#include "sim/commands/commands.hpp"
#include "tb/bench/testbench.hpp"
#include "tb/design/verilate.hpp"

namespace texdec::sim {
namespace {

class Regression {
 public:
  Regression(const model::Config& config, bool long_run, bool is_ours = true)
      : config_(config),
        coverage_(config),
        model_(is_ours ? model::make_model(config) : nullptr),
        stimuli_{tb::random_stimulus(config.formats, long_run ? 100000 : 4000, long_run ? 2 : 1),
                 long_run ? tb::sweep_stimulus(config.formats)
                          : tb::directed_stimulus(config.formats)} {}

  bool passes(model::Device& rtl) {
    return std::all_of(stimuli_.begin(), stimuli_.end(), [&](const tb::Stimulus& stimulus) {
      return run_testbench(config_, rtl, model_.get(), stimulus, {.stop_at_first_failure = true},
                           coverage_)
                 .mismatches == 0;
    });
  }

 private:
  model::Config config_;
  tb::Coverage coverage_;
  std::unique_ptr<model::Model> model_;
  std::array<tb::Stimulus, 2> stimuli_;
};

struct CodeCoverage {
  std::string output;
  ConfigOptions configuration;

  void declare(Arguments& arguments) {
    arguments.text("output", "FILE", output, "Gets Verilator's coverage data", true);
    configuration.declare(arguments);
  }

  [[nodiscard]] int run() const {
    const model::Config config = configuration.resolve();
    const auto rtl = tb::RtlLibrary(tb::Design::generated(config), config,
                                    {.flavour = tb::BuildFlavour::code_coverage})
                         .instantiate();
    const bool passed = Regression(config, false).passes(*rtl);
    rtl->write_code_coverage(output.c_str());
    return passed ? kDone : kDifferent;
  }
};

struct Mutants {
  std::string netlist;
  std::vector<std::string> numbers;
  bool long_run = false, foreign = false;
  ConfigOptions configuration;

  void declare(Arguments& arguments) {
    arguments.text("netlist", "FILE", netlist,
                   "The module core, in which +mutant=N chooses a mutant", true);
    arguments.list("numbers", "N", numbers, "The mutants to try", true);
    arguments.flag("--long", long_run,
                   "The sweep and many random blocks, in the place of the quick set");
    arguments.flag("--foreign", foreign, "It is a user's design, with no model beside it");
    configuration.declare(arguments);
  }

  [[nodiscard]] int run() const {
    const model::Config config = configuration.resolve();
    const tb::RtlLibrary library({.top = "core", .text = golden::read_text(netlist)}, config,
                                 {.flavour = tb::BuildFlavour::untraced});
    Regression regression(config, long_run, !foreign);
    for (const std::string& number : numbers) {
      if (regression.passes(*library.instantiate(1, {"+mutant=" + number})))
        print_result(number + "\n");
    }
    return kDone;
  }
};

}  // namespace
}  // namespace texdec::sim

int main(int count, char** words) {
  using namespace texdec::sim;
  return dispatch(
      "texdec_signoff", "Runs for ./dev signoff.",
      {{"coverage", "Measure a core's line and toggle coverage", make_action<CodeCoverage>},
       {"mutants", "Print the mutants that the testbench does not kill", make_action<Mutants>}},
      count, words);
}
