// The sign-off's checks of the sampler that need more than 'texdec verify' shows:
//   texdec_sampler_signoff bus|reads|fresh RTL
//   texdec_sampler_signoff mutants RTL COUNT
// The second prints those of the mutants 0 to COUNT that survive; +mutant=N chooses one.
#include <fmt/core.h>

#include "golden/io/files.hpp"
#include "tb/design/verilate.hpp"
#include "tb/process/process.hpp"
#include "tb/sampler/ram_collisions.hpp"
#include "tb/sampler/sampler_bench.hpp"
#include "tb/signoff/sampler_proofs.hpp"

namespace texdec::tb {
namespace {

/// As MUTATED in sampler.py.
model::Config mutated_sampler() {
  model::Config config = model::Config::sampler();
  config.formats =
      model::kBc1Family | model::set_of({model::kBc3, model::kBc4, model::kBc4s, model::kRgba8});
  config.cache_blocks = 16;
  config.gradients = true;
  return config;
}

void print_survivors(const std::string& rtl, int count) {
  const RtlLibrary library(with_ram_collisions({.top = "core", .text = golden::read_text(rtl)}),
                           {.flavour = BuildFlavour::untraced});
  const SamplerPorts ports(mutated_sampler(), library.ports());
  for (int mutant = 0; mutant <= count; ++mutant) {
    const auto design = library.instantiate("clk", 1, {fmt::format("+mutant={}", mutant)});
    Coverage coverage(ports.config);
    if (run_sampler_bench(ports, *design, sampler_model(ports.config, ports.ports).get(),
                          {"random", 20000}, {.stop_at_first_failure = true}, coverage)
            .mismatches == 0)
      fmt::print("{}\n", mutant);
  }
}

}  // namespace
}  // namespace texdec::tb

int main(int count, char** arguments) {
  using namespace texdec::tb;
  try {
    const Words words(arguments + 1, arguments + count);
    const std::string& kind = words.at(0);
    if (kind == "mutants")
      print_survivors(words.at(1), std::stoi(words.at(2)));
    else
      fmt::print("{}\n", (kind == "bus"     ? prove_bus_rules
                          : kind == "reads" ? prove_reads_inside
                                            : prove_fresh_blocks)(words.at(1)));
    return 0;
  } catch (const std::exception& error) {
    std::fputs(error.what(), stderr);
    return 2;
  }
}
