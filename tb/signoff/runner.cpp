// The sign-off's runs that need more of the testbench than 'texdec verify' shows:
//   texdec_signoff LANES FORMAT_SET PROFILE coverage OUTPUT
//   texdec_signoff LANES FORMAT_SET PROFILE quick|long|foreign NETLIST MUTANT...
//   texdec_signoff LANES FORMAT_SET PROFILE equivalent NETLIST SECONDS_EACH MUTANT...
//   texdec_signoff LANES FORMAT_SET PROFILE held RTL ENABLE REGISTER...
// The second prints the mutants that survive; +mutant=N chooses one in the netlist's module `core`.
#include <fmt/core.h>

#include "golden/io/files.hpp"
#include "rtl_model/cores/model.hpp"
#include "tb/bench/testbench.hpp"
#include "tb/design/verilate.hpp"
#include "tb/portmap/core_ports.hpp"
#include "tb/signoff/gate_checks.hpp"

namespace texdec::tb {
namespace {

/// `quick` is the default run of verify, and `foreign` the same with no model beside the design.
/// `long` is the sweep and many random blocks.
class Regression {
 public:
  Regression(const model::Config& config, const RtlLibrary& library, const std::string& kind)
      : map_(core_map(config, library.ports(), "core")),
        library_(library),
        options_{.rounding = {golden_profile(config)}, .stop_at_first_failure = true},
        coverage_(config),
        model_(kind == "foreign" ? nullptr : model_device(config, map_.ports)),
        stimuli_{
            random_stimulus(config.formats, kind == "long" ? 100000 : 4000, kind == "long" ? 2 : 1),
            kind == "long" ? sweep_stimulus(config.formats) : directed_stimulus(config.formats)} {}

  [[nodiscard]] std::unique_ptr<RtlDevice> instantiate(const Words& plusargs = {}) const {
    return library_.instantiate(map_.clock_port(), 1, plusargs);
  }

  bool passes(Device& rtl) {
    return std::all_of(stimuli_.begin(), stimuli_.end(), [&](const Stimulus& stimulus) {
      return run_testbench(map_, rtl, model_.get(), stimulus, options_, coverage_).mismatches == 0;
    });
  }

 private:
  PortMap map_;
  const RtlLibrary& library_;
  RunOptions options_;
  Coverage coverage_;
  std::unique_ptr<Device> model_;
  std::array<Stimulus, 2> stimuli_;
};

int run_words(const Words& words) {
  const int lanes = std::stoi(words.at(0));
  const model::Config config{lanes == 0 ? model::CoreKind::texel : model::CoreKind::block,
                             std::max(lanes, 1),
                             static_cast<model::FormatSet>(std::stoi(words.at(1))),
                             static_cast<model::Profile>(std::stoi(words.at(2)))};
  const std::string& kind = words.at(3);
  if (kind == "equivalent") {
    for (const std::string& number :
         equivalent_mutants(words.at(4), {words.begin() + 6, words.end()}, std::stoi(words.at(5))))
      fmt::print("{}\n", number);
    return 0;
  }
  if (kind == "held") {
    fmt::print("{}\n", are_held(words.at(4), words.at(5), {words.begin() + 6, words.end()})
                           ? "held"
                           : "moved");
    return 0;
  }
  if (kind == "coverage") {
    const RtlLibrary library(Design::generated(config), {.flavour = BuildFlavour::code_coverage});
    Regression regression(config, library, "quick");
    const auto rtl = regression.instantiate();
    const bool passed = regression.passes(*rtl);
    rtl->write_code_coverage(words.at(4).c_str());
    return passed ? 0 : 1;
  }
  const RtlLibrary library({.top = "core", .text = golden::read_text(words.at(4))},
                           {.flavour = BuildFlavour::untraced});
  Regression regression(config, library, kind);
  for (const std::string& number : std::span(words).subspan(5)) {
    if (regression.passes(*regression.instantiate({"+mutant=" + number})))
      fmt::print("{}\n", number);
  }
  return 0;
}

}  // namespace
}  // namespace texdec::tb

int main(int count, char** words) {
  try {
    return texdec::tb::run_words({words + 1, words + count});
  } catch (const std::exception& error) {
    std::fputs(error.what(), stderr);
    return 2;
  }
}
