#include <fmt/format.h>

#include "golden/io/error.hpp"
#include "sim/campaign/campaign.hpp"
#include "sim/cli/console.hpp"
#include "sim/commands/commands.hpp"
#include "sim/reports/proof_report.hpp"
#include "tb/bench/state_stimulus.hpp"

namespace texdec::sim {
namespace {

/// Returns whether the design failed.
bool simulate(const Subject& subject, const tb::Stimulus& stimulus, unsigned stall_percent,
              CoreResult& result) {
  const tb::RunResult run =
      run_examined(subject, stimulus, {.stall_percent = stall_percent}, result);
  result.jobs.push_back({stimulus.name, run});
  return run.mismatches > 0;
}

/// Then the block with each of its bits changed, and with random indices: the cause is told by all
/// that fail.
bool confirm(const Subject& subject, const tb::CodedBlock& block, CoreResult& result) {
  if (!simulate(subject, {"counterexample", 8, [&](std::uint64_t) { return block; }}, 0, result))
    return false;
  simulate(subject,
           {"neighbours", 128,
            [&](std::uint64_t bit) {
              return tb::CodedBlock{
                  golden::block_of(golden::bits_of(block.bytes) ^ golden::BlockBits{1} << bit),
                  block.code, block.tile};
            }},
           0, result);
  return true;
}

std::string statement_of(const Subject& subject) {
  const tb::Rounding& rounding = subject.rounding;
  const std::string profile(arithmetic(rounding.profile).name);
  return fmt::format(
      "for every block of {}, each texel comes and {}{}", tb::format_list(subject.map.formats),
      rounding.d3d11_tolerance ? "is inside the Direct3D 11 bound"
      : rounding.is_own()
          ? fmt::format("equals the golden codec's in '{}', but for {}; a sum in its own way gives "
                        "some profile's value or is inside the Direct3D 11 bound",
                        profile, rounding.departures())
          : fmt::format("equals the golden codec's in '{}'", profile),
      subject.map.interface.is_core
          ? "; the sidebands are right, and every other code gives zeros and the error flag"
          : "");
}

std::string assumptions_of(const Subject& subject) {
  const tb::Interface& ports = subject.map.interface;
  std::string text = !ports.clock  ? "steady inputs"
                     : ports.reset ? "one request after reset, with no stalls"
                                   : "one request after 64 idle clocks, with no stalls";
  if (subject.is_ours) text += ", from any state and with any requests behind it";
  for (const auto& [signal, value] : ports.ties)
    text += fmt::format("; {} = {}", printable(signal.name()), value);
  return text + "; the design as Yosys reads it";
}

struct Prove {
  ConfigOptions configuration;
  DutOptions dut;
  std::uint64_t timeout = 0, stream_timeout = 20;
  std::size_t threads = 0;
  bool as_json = false, d3d11_tolerance = false;

  void declare(Arguments& arguments) {
    configuration.declare(arguments, true);
    dut.declare(arguments, "Prove your own design instead");
    arguments.choice("--tolerance", d3d11_tolerance, {{"exact", false}, {"d3d11", true}},
                     "d3d11 proves only that every result is inside the Direct3D 11 bound");
    arguments.number("--timeout", timeout, 1, UINT32_MAX,
                     "Seconds after which the proof is undecided (default: no limit)");
    arguments.number("--stream-timeout", stream_timeout, 0, UINT32_MAX,
                     "Seconds for each rule of valid and ready (default: 20); 0 leaves them out");
    arguments.number("--jobs", threads, 1, 1024,
                     "Pieces side by side (default: one for each processor)");
    arguments.flag("--json", as_json, "Print the result as JSON");
    arguments.examples({"texdec prove --dut decoder.sv --top decoder --profile any",
                        "texdec prove --core texel --formats all --timeout 1800"});
  }

  void prove(const Subject& subject, const tb::Deadline& deadline, ProofReport& report) const {
    print_note(fmt::format("turning {} into gates", subject.design.top));
    const auto circuit = tb::Circuit::of(subject.design, subject.map.clock_port(), deadline);
    std::size_t told = 0;
    const auto on_progress = [&](std::size_t settled, std::size_t claims) {
      if (const std::size_t step = (claims > 200 ? 10 : 2) * settled / claims;
          std::exchange(told, step) != step)
        print_note(fmt::format("{} of {} claims are settled", settled, claims));
    };
    report.texels = prove_texels(
        circuit, subject.map,
        {subject.rounding, subject.is_ours, threads,
         [&](const tb::CodedBlock& block) { return confirm(subject, block, report.simulation); },
         on_progress},
        deadline);
    if (!circuit || report.exit_status() != kDone || !has_streams(subject.map) ||
        stream_timeout == 0)
      return;
    print_note("proving the stream rules");
    report.stream_rules = prove_stream_rules(
        *circuit, subject.map, report.texels.clocks, [&] { return subject.instantiate(1); },
        stream_timeout, threads, deadline);
  }

  [[nodiscard]] int run() const {
    configuration.refuse_sampler("'texdec verify --core sampler' checks that");
    const tb::Deadline deadline(timeout);
    const auto design = dut.design();
    if (!design) configuration.refuse_any_profile();
    const auto refuse_astc = [](tb::CodeSet formats) {
      if (formats.has_astc())
        golden::fail(
            "ASTC cannot be proved whole, as a texel depends on nearly all of its block: leave it "
            "out with --formats, and check it with 'texdec verify --sweep'");
    };
    refuse_astc(configuration.formats());
    Subject subject =
        design ? users_subject(*design, dut, configuration) : own_subject(configuration.resolve());
    refuse_astc(subject.map.formats);
    subject.choose_rounding(configuration.any_profile(), d3d11_tolerance);
    ProofReport report{empty_result(subject), statement_of(subject), assumptions_of(subject)};

    // Simulation finds all the common faults at once, and those that need traffic.
    const tb::PortMap& map = subject.map;
    const bool any_code = map.interface.is_core;
    simulate(subject, tb::directed_stimulus(map.formats, any_code), 25, report.simulation);
    simulate(subject, tb::random_stimulus(map.formats, 2000, 1, any_code), 25, report.simulation);
    simulate(subject, tb::locality_stimulus(map, 1), 25, report.simulation);
    simulate(subject, tb::power_up_stimulus(map, 1), 25, report.simulation);
    if (report.exit_status() != kDifferent) prove(subject, deadline, report);
    subject.examiner->shrink_examples(report.simulation.diagnosis.symptoms);
    print_result(as_json ? proof_json(report) : proof_text(report));
    return report.exit_status();
  }
};

}  // namespace

Action prove_command(Arguments& arguments) { return make_action<Prove>(arguments); }

}  // namespace texdec::sim
