#include "tb/bench/vhdl_replay.hpp"

#include <fmt/format.h>

#include <deque>

#include "golden/io/error.hpp"
#include "tb/design/synthesis_view.hpp"
#include "tb/design/vhdl_simulation.hpp"
#include "tb/protocols/adapters.hpp"

namespace texdec::tb {
namespace {

/// In hexadecimal, with X for a digit that has an undefined bit.
std::string port_digits(const Port& port, const Pins& values, const Pins& undefined) {
  std::string digits;
  for (int low = (port.bits - 1) / 4 * 4; low >= 0; low -= 4) {
    const Signal digit = Signal(port).slice(low, 4);
    digits += digit.get(undefined) != 0 ? "X" : fmt::format("{:x}", digit.get(values));
  }
  return digits;
}

[[noreturn]] void report_disagreement(const Design& design, const ReplayedPorts& ports,
                                      const Port& port, const Pins& translated,
                                      const VhdlOutputs& original) {
  const Pins defined = ports.ports.pins();
  std::string inputs;
  for (const Port& input : ports.ports) {
    if (input.is_input && input.name != ports.clock)
      inputs += fmt::format(" {}={}", input.name, port_digits(input, translated, defined));
  }
  const std::vector<std::string> regions =
      design.for_synthesis ? std::vector<std::string>() : synthesis_conditions(design);
  golden::fail(
      "GHDL's simulator and GHDL's synthesis disagree about {}, so there is no verdict: {} is {} "
      "in "
      "the VHDL and {} in its translation, in a cycle with{}{}",
      design.top, port.name, port_digits(port, original.values, original.undefined),
      port_digits(port, translated, defined), inputs,
      regions.empty() ? "" : "; the translation lacks the " + short_list(regions));
}

class Recorder final : public Device {
 public:
  Recorder(Device& rtl, const Ports& ports) : rtl_(rtl), words_(ports.pins().size()) {}

  void cycle(std::uint64_t* pins) override {
    since_failure_ += has_failed ? 1 : 0;
    if (first_.size() < ReplayedRun::kFirstCycles && since_failure_ < ReplayedRun::kNearbyCycles) {
      first_.emplace_back(pins, pins + words_);
    } else if (!has_failed) {
      if (last_.size() == ReplayedRun::kNearbyCycles) last_.pop_front();
      last_.emplace_back(pins, pins + words_);
    }
    rtl_.cycle(pins);
  }
  [[nodiscard]] const char* stop_reason() const override { return rtl_.stop_reason(); }
  [[nodiscard]] const char* stop_inputs() const override { return rtl_.stop_inputs(); }

  std::vector<Pins> take_cycles() {
    first_.insert(first_.end(), last_.begin(), last_.end());
    return std::move(first_);
  }

  bool has_failed = false;

 private:
  Device& rtl_;
  std::size_t words_, since_failure_ = 0;
  std::vector<Pins> first_;
  std::deque<Pins> last_;
};

}  // namespace

ReplayedPorts ReplayedPorts::of(const PortMap& map) {
  const Interface& own = map.interface;
  return {map.ports,
          map.clock_port(),
          map.reset,
          {own.request.ready, own.request.busy, own.result.valid, own.result.done},
          {{map.result.valid, map.result.ready, map.result_payload()}},
          &map};
}

void replay_in_ghdl(const Design& design, const ReplayedPorts& ports, std::vector<Pins> cycles,
                    Device& fresh, bool has_failed) {
  if (cycles.empty()) return;
  std::optional<AdaptedDevice> adapted;
  Device& translation = ports.map != nullptr ? adapted.emplace(*ports.map, fresh) : fresh;
  for (Pins& pins : cycles) translation.cycle(pins.data());
  const std::vector<VhdlOutputs> originals =
      simulate_vhdl(design, ports.ports, ports.clock, cycles);

  for (std::size_t cycle = 0; cycle < cycles.size(); ++cycle) {
    const Pins& pins = cycles[cycle];
    const VhdlOutputs& original = originals[cycle];
    const auto compare = [&](const Signal& signal) {
      for (const Signal::Part& part : signal.parts()) {
        for (int bit = part.low; bit < part.low + part.bits; ++bit) {
          const auto at = [&](const Pins& all) {
            return (all[part.port.word + static_cast<std::size_t>(bit) / 64] >> bit % 64 & 1) != 0;
          };
          if (at(original.undefined) ? !has_failed : at(original.values) != at(pins))
            report_disagreement(design, ports, part.port, pins, original);
        }
      }
    };
    if (ports.reset.is_high(pins)) continue;
    std::ranges::for_each(ports.handshakes, compare);
    for (const Stream& stream : ports.outputs) {
      if (stream.valid.is_high(pins)) std::ranges::for_each(stream.payload, compare);
    }
  }
}

RunResult run_and_replay(const Design& design, const ReplayedPorts& ports, Device& rtl,
                         RunOptions options, const ReplayedRun& work) {
  if (!design.vhdl) return work.run(rtl, options);
  Recorder recorder(rtl, ports.ports);
  const auto noting = [&](auto inner) {
    return [&recorder, inner](const auto&... details) {
      recorder.has_failed = true;
      if (inner) inner(details...);
    };
  };
  options.on_wrong_texel = noting(options.on_wrong_texel);
  options.on_symptom = noting(options.on_symptom);
  RunResult result = work.run(recorder, options);
  if (result.mismatches > 0 || !work.only_if_it_fails)
    replay_in_ghdl(design, ports, recorder.take_cycles(), *work.instantiate(),
                   result.mismatches > 0);
  return result;
}

}  // namespace texdec::tb
