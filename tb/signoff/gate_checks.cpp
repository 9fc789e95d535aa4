#include "tb/signoff/gate_checks.hpp"

#include "tb/proof/circuit.hpp"
#include "tb/proof/solvers.hpp"

namespace texdec::tb {
namespace {

bool is_equivalent(const Circuit& circuit, std::uint64_t mutant, int seconds) {
  Graph graph;
  SymbolicPins inputs = circuit.free_inputs(graph);
  const Bits unknown = graph.free_bits(circuit.unknowns());
  const Literal started = graph.free_bit();
  Literal& rst_n = inputs.ports.at("rst_n")[0];
  rst_n = graph.and_of(started, rst_n);
  std::vector<Latch> latches{{started, 1}};
  std::array sides{inputs, inputs};
  for (SymbolicPins& side : sides) {
    Bits& choice = side.ports.at("mutant");
    choice = constant_bits(&side == sides.data() ? 0 : mutant, static_cast<int>(choice.size()));
    const Bits now = graph.free_bits(circuit.registers());
    Bits next = now;
    circuit.step(graph, side, next, unknown);
    for (std::size_t bit = 0; bit < now.size(); ++bit) latches.push_back({now[bit], next[bit]});
  }
  Literal differs = 0;
  for (const auto& [name, bits] : sides[0].ports) {
    if (inputs.ports.contains(name)) continue;
    const bool always_counts = name.ends_with("tvalid") || name.ends_with("tready");
    differs = graph.or_of(differs,
                          graph.and_of(graph.not_equal(bits, sides[1].ports.at(name)),
                                       always_counts ? 1 : sides[0].ports.at("m_axis_tvalid")[0]));
  }
  return never_reached(graph, graph.and_of(started, differs), latches, Deadline(seconds)).settled ==
         Settled::holds;
}

}  // namespace

Words equivalent_mutants(const std::string& netlist, const Words& mutants, int seconds) {
  const Circuit circuit = Circuit::read("read_rtlil " + netlist, ".", "clk", Deadline(0)).value();
  Words equivalent;
  std::ranges::copy_if(mutants, std::back_inserter(equivalent), [&](const std::string& number) {
    return is_equivalent(circuit, std::stoul(number), seconds);
  });
  return equivalent;
}

bool are_held(const std::string& rtl, const std::string& moves, const Words& registers) {
  std::string reading = "read_verilog -sv " + rtl + "\nproc\nexpose w:" + moves;
  for (const std::string& name : registers) reading += " w:" + name;
  const Circuit circuit = Circuit::read(reading, ".", "clk", Deadline(0)).value();
  Graph graph;
  Bits state = graph.free_bits(circuit.registers());
  std::array cycles{circuit.free_inputs(graph), circuit.free_inputs(graph)};
  for (SymbolicPins& pins : cycles)
    circuit.step(graph, pins, state, graph.free_bits(circuit.unknowns()));
  Literal moved = 0;
  for (const std::string& name : registers)
    moved = graph.or_of(moved, graph.not_equal(cycles[0].ports.at(name), cycles[1].ports.at(name)));
  return !registers.empty() &&
         never_true(graph, graph.and_of(moved, cycles[0].ports.at(moves)[0] ^ 1), Deadline(0))
                 .settled == Settled::holds;
}

}  // namespace texdec::tb
