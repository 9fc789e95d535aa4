#include "tb/proof/stream_proof.hpp"

#include <fmt/core.h>

#include <mutex>

#include "tb/proof/side_by_side.hpp"
#include "tb/proof/unroll.hpp"

namespace texdec::tb {
namespace {

enum Rule : std::uint8_t {
  kValidHolds,
  kPayloadHolds,
  kNoneInvented,
  kNoneLost,
  kQuietAfterReset,
  kRules
};
constexpr std::array kRuleTexts{
    "a result stays valid until it is taken", "a result holds still in a stall",
    "no beat comes that was not asked for", "every beat that is owed comes",
    "no result is valid right after a reset"};

/// Watches the pins. Given constants in the place of literals, the same logic watches a simulation.
class RuleMonitor {
 public:
  RuleMonitor(const PortMap& map, unsigned timeout) : map_(map), timeout_(timeout) {
    for (const Signal& signal : map.result_payload()) payload_ = payload_.joined(signal);
  }

  struct State {
    Bits flags;  ///< Whether it was stalled, and whether it was in reset.
    Bits owed;   ///< Beats, in two's complement: a request may be answered before it is taken.
    Bits silent, held;

    [[nodiscard]] Bits all() const { return joined(joined(flags, owed), joined(silent, held)); }
  };

  template <class Make>
  [[nodiscard]] State state(Make make) const {
    return {make(2), make(8), make(std::bit_width(timeout_)),
            make(static_cast<std::size_t>(payload_.bits()))};
  }

  /// For each rule, whether this cycle breaks it.
  Bits observe(Graph& graph, const SymbolicPins& pins, Literal in_reset, State& state) const {
    const Interface& ports = map_.interface;
    const Literal offered = pins.flag(ports.request.valid, 0);
    const Literal valid = graph.and_of(pins.flag(ports.result.valid, 0), in_reset ^ 1);
    const Literal ready = pins.flag(ports.result.ready, 0);
    const Literal stalled = graph.and_of(state.flags[0], in_reset ^ 1);
    const auto beats_if = [&](Literal condition) {
      return graph.choose(condition, constant_bits(map_.beats, 8), Bits(8));
    };
    const auto is_positive = [&](const Bits& number) {
      return graph.and_of(number[7] ^ 1, graph.any_of(number));
    };
    const Literal waits = graph.and_of(graph.and_of(is_positive(state.owed), ready),
                                       graph.and_of(valid ^ 1, in_reset ^ 1));
    const auto width = static_cast<int>(state.silent.size());

    Bits broken(kRules);
    broken[kValidHolds] = graph.and_of(stalled, valid ^ 1);
    broken[kPayloadHolds] =
        graph.and_of(graph.and_of(stalled, valid), graph.not_equal(pins.get(payload_), state.held));
    broken[kNoneInvented] =
        graph.and_of(valid, is_positive(graph.sum(state.owed, beats_if(offered))) ^ 1);
    broken[kNoneLost] =
        graph.and_of(waits, graph.not_equal(state.silent, constant_bits(timeout_, width)) ^ 1);
    broken[kQuietAfterReset] = graph.and_of(state.flags[1], valid);

    const Bits owed = graph.sum(
        graph.sum(state.owed, beats_if(graph.and_of(offered, pins.flag(ports.request.ready, 1)))),
        Bits(8, graph.and_of(valid, ready)));
    state = {{graph.and_of(valid, ready ^ 1), in_reset},
             graph.choose(in_reset, Bits(8), owed),
             graph.choose(waits, graph.sum(state.silent, {1}), Bits(state.silent.size())),
             pins.get(payload_)};
    return broken;
  }

 private:
  const PortMap& map_;
  unsigned timeout_;
  Signal payload_;
};

/// The design between a lawful source and any sink.
class Harness {
 public:
  Harness(const Circuit& circuit, const PortMap& map, unsigned timeout) : monitor(map, timeout) {
    const Interface& ports = map.interface;
    const auto stored = [&](std::size_t count) { return graph.free_bits(count); };
    const auto keep = [&](const Bits& now, const Bits& next) {
      for (std::size_t bit = 0; bit < now.size(); ++bit) latches.push_back({now[bit], next[bit]});
    };
    // The first reset is as long as the bench's, and each later one as long as the map says.
    const Bits age = stored(12);
    const Literal is_young =
        graph.greater(constant_bits(ports.is_core ? 1 : map.first_reset_clocks(), 12), age);
    keep(age, graph.sum(age, {is_young}));
    const Literal has_started = graph.any_of(age);
    const Bits lately = stored(ports.reset_clocks - 1);
    const Literal begins_reset = ports.reset ? graph.free_bit() : 0;
    keep(lately, joined({begins_reset}, lately));
    in_reset = graph.or_of(is_young, graph.or_of(begins_reset, graph.any_of(lately)));

    const RuleMonitor::State before = monitor.state(stored);
    pins = idle_pins(circuit, map, graph, in_reset);
    pins.set(ports.result.ready, {graph.free_bit()});
    const Interface::RequestSide& side = ports.request;
    if (!ports.is_core) {
      Bits code = constant_bits(side.codes.begin()->second, side.format.bits());
      for (const auto& [ours, theirs] : side.codes)
        code = graph.choose(graph.free_bit(), constant_bits(theirs, side.format.bits()), code);
      pins.set(side.format, code);
    }
    const Signal request = side.block.joined(side.format)
                               .joined(side.part)
                               .joined(side.tile[0])
                               .joined(side.tile[1])
                               .joined(side.last)
                               .joined(side.tag);
    const Literal waiting = graph.free_bit();
    const Bits held = stored(static_cast<std::size_t>(request.bits()));
    pins.set(request, graph.choose(waiting, held, pins.get(request)));
    const Literal is_full =
        graph.and_of(before.owed[7] ^ 1, graph.any_of({before.owed[5], before.owed[6]}));
    const Literal may_offer =
        graph.and_of(graph.or_of(before.flags[1], is_full) ^ 1, graph.free_bit());
    const Literal offers = graph.and_of(in_reset ^ 1, graph.or_of(waiting, may_offer));
    pins.set(side.valid, {offers});
    inputs = pins;

    const Bits registers = stored(circuit.registers());
    Bits state = graph.choose(has_started, registers, circuit.first_state(graph));
    circuit.step(graph, pins, state, graph.free_bits(circuit.unknowns()));
    keep(registers, state);
    keep(held, pins.get(request));
    keep({waiting}, {graph.and_of(offers, pins.flag(side.ready, 1) ^ 1)});
    RuleMonitor::State after = before;
    broken = monitor.observe(graph, pins, in_reset, after);
    keep(before.all(), after.all());

    // From any state whatever, one cycle later. If that is never true, no search is needed.
    std::map<Literal, Literal> later;
    for (const Latch& latch : latches) later[latch.now] = latch.next;
    broken_next = graph.adopt(graph, broken, [&](Literal bit) {
      return later.contains(bit) ? later[bit] : graph.free_bit();
    });
  }

  Graph graph;
  RuleMonitor monitor;
  std::vector<Latch> latches;
  SymbolicPins inputs, pins;
  Literal in_reset;
  Bits broken, broken_next;
};

/// Runs ABC's inputs through the simulated design. Empty if that keeps the rule.
std::vector<std::string> replay(const Harness& harness, const PortMap& map, Device& device,
                                Rule rule, const std::vector<std::set<Literal>>& trace,
                                std::vector<Pins>& cycles) {
  // A beat is lost only if the bench's own timeout would end too.
  constexpr std::size_t kMoreCycles = 10000;
  const Interface& ports = map.interface;
  Graph constants;
  std::map<Literal, Literal> latched;
  Bits roots{harness.in_reset};
  for (const Latch& latch : harness.latches) {
    latched[latch.now] = 0;
    roots.push_back(latch.next);
  }
  for (const auto& [name, bits] : harness.inputs.ports) roots = joined(roots, bits);
  RuleMonitor::State state = harness.monitor.state([](std::size_t count) { return Bits(count); });
  Pins pins = map.idle_pins();
  std::vector<std::string> lines;
  Bits broken;
  for (const std::set<Literal>& set : trace) {
    const Bits values = constants.adopt(harness.graph, roots, [&](Literal bit) {
      return latched.contains(bit) ? latched[bit] : Literal{set.contains(bit)};
    });
    auto next = values.begin() + 1;
    for (const Latch& latch : harness.latches) latched[latch.now] = *next++;
    for (const auto& [name, bits] : harness.inputs.ports) {
      const Signal port(*map.ports.find(name));
      for (int bit = 0; bit < port.bits(); ++bit) port.slice(bit, 1).set(pins, *next++);
    }
    cycles.push_back(pins);
    device.cycle(pins.data());
    SymbolicPins seen;
    for (const Port& port : map.ports) {
      for (int low = 0; low < port.bits; low += 64) {
        const Signal word = Signal(port).slice(low, 64);
        seen.set(word, constant_bits(word.get(pins), 64));
      }
    }
    broken = harness.monitor.observe(constants, seen, values[0], state);
    std::string line = fmt::format("cycle {}:", lines.size());
    for (const Signal* flag : {&ports.reset, &ports.request.valid, &ports.request.ready,
                               &ports.result.valid, &ports.result.ready})
      line += *flag ? fmt::format(" {}={}", flag->name(), flag->get(pins)) : "";
    if (ports.request.valid.is_high(pins))
      line +=
          fmt::format(" {}={:016x}{:016x}", ports.request.block.name(),
                      ports.request.block.slice(64, 64).get(pins), ports.request.block.get(pins));
    lines.push_back(line);
  }
  if (broken.empty() || broken[rule] == 0) return {};
  for (std::size_t cycle = 0; rule == kNoneLost && cycle < kMoreCycles; ++cycle) {
    if (!ports.request.ready || ports.request.ready.is_high(pins)) ports.request.valid.set(pins, 0);
    device.cycle(pins.data());
    if (ports.result.valid.is_high(pins)) return {};
  }
  return lines;
}

}  // namespace

std::vector<StreamRule> prove_stream_rules(
    const Circuit& circuit, const PortMap& map, unsigned clocks,
    const std::function<std::unique_ptr<Device>()>& instantiate, std::uint64_t seconds,
    std::size_t threads, const Deadline& deadline) {
  const Harness harness(circuit, map, clocks + 2);
  std::vector<StreamRule> rules(map.interface.is_core ? kRules : kQuietAfterReset);
  std::mutex simulating;
  side_by_side(rules.size(), threads, [&](std::size_t number) {
    StreamRule& rule = rules[number];
    rule.text = kRuleTexts[number];
    const Deadline own(seconds, &deadline);
    // The first cycle is one of reset, which breaks no rule.
    if (never_true(harness.graph, harness.broken_next[number], Deadline((seconds + 1) / 2, &own))
            .settled == Settled::holds) {
      rule.settled = Settled::holds;
      return;
    }
    const Answer answer =
        never_reached(harness.graph, harness.broken[number], harness.latches, own);
    const std::scoped_lock lock(simulating);
    if (answer.settled == Settled::fails)
      rule.trace = replay(harness, map, *instantiate(), static_cast<Rule>(number), answer.trace,
                          rule.cycles);
    if (answer.settled != Settled::fails || !rule.trace.empty()) rule.settled = answer.settled;
  });
  return rules;
}

}  // namespace texdec::tb
