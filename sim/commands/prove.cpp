#include <fmt/format.h>

#include "golden/io/error.hpp"
#include "golden/io/files.hpp"
#include "sim/campaign/campaign.hpp"
#include "sim/campaign/synthesised_subject.hpp"
#include "sim/cli/console.hpp"
#include "sim/cli/texture_options.hpp"
#include "sim/commands/commands.hpp"
#include "sim/reports/error_report.hpp"
#include "sim/reports/proof_report.hpp"
#include "tb/bench/state_stimulus.hpp"
#include "tb/bench/vhdl_replay.hpp"
#include "tb/design/synthesis_view.hpp"
#include "tb/proof/assertions.hpp"
#include "tb/proof/drivers.hpp"
#include "tb/proof/influence.hpp"

namespace texdec::sim {
namespace {

/// For each search that only explains a result, and so must not hold it up for long.
constexpr std::uint64_t kExplanationSeconds = 30;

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
      rounding.d3d11_tolerance  ? "is inside the Direct3D 11 bound"
      : !subject.shows_rounding ? "equals the golden codec's"
      : rounding.is_own()
          ? fmt::format("equals the golden codec's in '{}', but for {}; a sum in its own way gives "
                        "some profile's value or is inside the Direct3D 11 bound",
                        profile, rounding.departures())
          : fmt::format("equals the golden codec's in '{}'", profile),
      subject.map.interface.is_core
          ? "; the sidebands are right, and every other code gives zeros and the error flag"
          : "");
}

std::string premises_of(const Subject& subject) {
  const tb::Interface& ports = subject.map.interface;
  std::string text = !ports.clock  ? "steady inputs"
                     : ports.reset ? "one request after reset, with no stalls"
                                   : "one request after 64 idle clocks, with no stalls";
  if (subject.is_ours) text += ", from any state and with any requests behind it";
  for (const auto& [signal, value] : ports.ties)
    text += fmt::format("; {} = {}", printable(signal.name()), value);
  return text + "; the design as Yosys reads it";
}

/// Two drivers are refused before any simulation, whose results would then mean nothing. Any other
/// refusal by Yosys waits, since a simulation may still find a counterexample.
class EarlyElaboration {
 public:
  EarlyElaboration(const tb::Design& design, const tb::Deadline& deadline) {
    try {
      elaborated_ = tb::Elaborated::of(design, deadline);
    } catch (const tb::MultipleDrivers&) {
      throw;
    } catch (const golden::Error&) {
      refusal_ = std::current_exception();
    }
  }

  [[nodiscard]] std::optional<tb::Circuit> circuit(const tb::PortMap& map,
                                                   const tb::Deadline& deadline) const {
    if (refusal_) std::rethrow_exception(refusal_);
    return elaborated_ ? tb::Circuit::of(*elaborated_, map.clock_port(), deadline) : std::nullopt;
  }

 private:
  std::optional<tb::Elaborated> elaborated_;
  std::exception_ptr refusal_;
};

/// Lists what the source has beside the logic that is proved.
void note_source(const tb::Design& design, const tb::Design& synthesised, ProofReport& report) {
  const auto conditions = tb::synthesis_conditions(synthesised);
  if (!conditions.empty())
    report.assumptions.push_back(
        "the design is read as for synthesis (SYNTHESIS defined, VERILATOR undefined, "
        "translate_off "
        "regions dropped), and a simulator may read it otherwise: " +
        tb::short_list(conditions));
  if (design.vhdl)
    report.assumptions.emplace_back(
        "GHDL's translation to Verilog is right and the VHDL's indices, slices and integers stay "
        "in range "
        "for all inputs, as GHDL's simulator confirmed for the simulated ones");
  std::vector<std::string> assertions = tb::assertion_places(synthesised);
  for (const std::string& place : conditions.empty() ? tb::Words() : tb::assertion_places(design)) {
    if (std::ranges::count(assertions, place) == 0) assertions.push_back(place);
  }
  if (!assertions.empty())
    report.unchecked.push_back("the design's own assertions are not proved: " +
                               tb::short_list(assertions));
}

void name_undefined_values(const tb::Circuit& circuit, const tb::PortMap& map,
                           ProofReport& report) {
  const auto block =
      report.exit_status() == kDifferent ? report.failing_block() : report.texels.unconfirmed;
  if (!block) return;
  const tb::Deadline deadline(kExplanationSeconds);
  report.undefined = undefined_influences(circuit, map, *block, false, deadline);
  // An unconfirmed block differs from another of its format, and either may be the undefined one.
  if (report.undefined.empty() && report.exit_status() != kDifferent)
    report.undefined = undefined_influences(circuit, map, *block, true, deadline);
}

struct Prove {
  ConfigOptions configuration;
  DutOptions dut;
  std::uint64_t timeout = 0, stream_timeout = 20;
  std::size_t threads = 0;
  std::string junit_file;
  bool as_json = false, d3d11_tolerance = false, strict = false, has_reported = false;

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
    arguments.flag("--strict", strict, kStrictHelp);
    arguments.flag("--json", as_json, "Print the result as JSON");
    arguments.text("--junit", "FILE", junit_file, "Write the result as JUnit XML");
    arguments.examples({"texdec prove --dut decoder.sv --top decoder --profile any",
                        "texdec prove --core texel --formats all --timeout 1800"});
  }

  /// They are first tried with only the `needed` initial values. If they need more, all are added.
  void prove_streams(const Subject& subject, const tb::Circuit& circuit,
                     const tb::Deadline& deadline, std::set<std::string>& needed,
                     ProofReport& report) const {
    print_note("proving the stream rules");
    const auto rules_of = [&](const tb::Circuit& gates) {
      return prove_stream_rules(
          gates, subject.map, report.texels.clocks, [&] { return subject.instantiate(1); },
          stream_timeout, threads, deadline);
    };
    const auto held = [](const std::vector<tb::StreamRule>& rules) {
      return std::ranges::count(rules, tb::Settled::holds, &tb::StreamRule::settled);
    };
    std::vector<tb::StreamRule>& rules = report.stream_rules;
    rules = rules_of(circuit.with_initial_values(needed));
    if (held(rules) < std::ssize(rules) && needed != circuit.initialised_registers()) {
      const auto without = held(std::exchange(rules, rules_of(circuit)));
      if (held(rules) > without) needed = circuit.initialised_registers();
    }
    for (const tb::StreamRule& rule : rules) {
      if (rule.settled == tb::Settled::undecided)
        report.unchecked.push_back("it is not proved that " + rule.text);
      if (rule.settled == tb::Settled::fails && subject.design.vhdl)
        replay_in_ghdl(subject.design, tb::ReplayedPorts::of(subject.map), rule.cycles,
                       *subject.instantiate(1), true);
    }
  }

  void prove(const Subject& subject, const EarlyElaboration& elaboration,
             const tb::Deadline& deadline, ProofReport& report) const {
    print_note(fmt::format("turning {} into gates", subject.design.top));
    const auto circuit = elaboration.circuit(subject.map, deadline);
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
    if (!circuit) return;
    if (circuit->has_state())
      report.scope = subject.map.interface.reset ? "the first request after reset"
                                                 : "the first request after power-up";
    if (!report.is_proved()) return name_undefined_values(*circuit, subject.map, report);

    std::set<std::string> needed = needed_initial_values(
        *circuit, subject.map, report.texels.clocks, tb::Deadline(kExplanationSeconds, &deadline));
    if (has_streams(subject.map) && !subject.doubts.protocol_ports.empty())
      report.unchecked.push_back("the stream rules, since the protocol may need " +
                                 subject.doubts.protocol_ports);
    else if (has_streams(subject.map) && stream_timeout > 0)
      prove_streams(subject, *circuit, deadline, needed, report);
    if (!needed.empty())
      report.assumptions.push_back("these registers power up with their initial values: " +
                                   tb::short_list({needed.begin(), needed.end()}));
  }

  /// The simulation's counterexample stands, whether or not Yosys can say more about it.
  static void explain_failure(const Subject& subject, const EarlyElaboration& elaboration,
                              const tb::Deadline& deadline, ProofReport& report) {
    try {
      if (const auto circuit =
              elaboration.circuit(subject.map, tb::Deadline(kExplanationSeconds, &deadline)))
        name_undefined_values(*circuit, subject.map, report);
    } catch (const golden::Error& error) {
      print_note(fmt::format("undefined values were not looked for: {}", error.what()));
    }
  }

  int run() {
    try {
      return prove_and_report();
    } catch (const std::exception& error) {
      if (!has_reported) report_error("prove", error.what(), as_json, junit_file);
      throw;
    }
  }

  int prove_and_report() {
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
    for (const std::filesystem::path& file :
         design ? design->files : std::vector<std::filesystem::path>())
      check_distinct(file, junit_file);
    const tb::Design synthesised =
        tb::synthesis_view(design ? *design : tb::Design::generated(configuration.resolve()));
    const EarlyElaboration elaboration(synthesised, deadline);
    Subject subject = design ? synthesised_subject(*design, synthesised, dut, configuration)
                             : own_subject(configuration.resolve());
    refuse_astc(subject.map.formats);
    subject.choose_rounding(configuration.any_profile(), d3d11_tolerance);
    ProofReport report{empty_result(subject), statement_of(subject), premises_of(subject)};
    report.strict = strict;
    if (design) note_source(*design, synthesised, report);

    // Simulation finds all the common faults at once, and those that need traffic.
    const tb::PortMap& map = subject.map;
    const bool any_code = map.interface.is_core;
    simulate(subject, tb::directed_stimulus(map.formats, any_code), 25, report.simulation);
    simulate(subject, tb::random_stimulus(map.formats, 2000, 1, any_code), 25, report.simulation);
    simulate(subject, tb::locality_stimulus(map, 1), 25, report.simulation);
    simulate(subject, tb::power_up_stimulus(map, 1), 25, report.simulation);
    if (report.exit_status() == kDifferent)
      explain_failure(subject, elaboration, deadline, report);
    else if (report.simulation.total().mismatches == 0)
      prove(subject, elaboration, deadline, report);
    subject.classifier->shrink_examples(report.simulation.diagnosis.symptoms);
    has_reported = true;
    print_result(as_json ? proof_json(report) : proof_text(report));
    if (!junit_file.empty()) golden::write_file(junit_file, proof_junit(report));
    return report.exit_status();
  }
};

}  // namespace

Action prove_command(Arguments& arguments) { return make_action<Prove>(arguments); }

}  // namespace texdec::sim
