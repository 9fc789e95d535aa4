#include "tb/proof/circuit.hpp"

#include <fmt/core.h>

#include "golden/io/error.hpp"
#include "golden/io/files.hpp"
#include "tb/design/yosys.hpp"

namespace texdec::tb {
namespace {

/// No pass may choose a value for an X, so each becomes a free input before any is run.
constexpr std::string_view kToWords = R"(
proc -norom -noopt
flatten
chformal -remove
memory_collect
memory_map
setundef -undriven -anyseq
opt_expr -keepdc
opt_clean
async2sync
dffunmap
setundef -undriven -anyseq
opt_clean -purge
)";

}  // namespace

Bits SymbolicPins::get(const Signal& signal) const {
  Bits bits;
  for (const Signal::Part& part : signal.parts()) {
    const auto port = ports.find(part.port.name);
    if (port == ports.end() || std::ssize(port->second) != part.port.bits)
      golden::fail("Yosys and Verilator disagree about the port {}", part.port.name);
    for (int bit = 0; bit < part.bits; ++bit)
      bits.push_back(port->second[static_cast<unsigned>(part.low + bit)] ^ (part.inverted ? 1 : 0));
  }
  return bits;
}

void SymbolicPins::set(const Signal& signal, const Bits& value) {
  auto next = value.begin();
  for (const Signal::Part& part : signal.parts()) {
    Bits& port = ports[part.port.name];
    port.resize(static_cast<std::size_t>(part.port.bits));
    for (int bit = 0; bit < part.bits; ++bit)
      port[static_cast<unsigned>(part.low + bit)] =
          (next != value.end() ? *next++ : 0) ^ (part.inverted ? 1 : 0);
  }
}

std::optional<Circuit> Circuit::of(const Design& design, const std::string& clock,
                                   const Deadline& deadline) {
  const auto elaborated = Elaborated::of(design, deadline);
  return elaborated ? of(*elaborated, clock, deadline) : std::nullopt;
}

std::optional<Circuit> Circuit::of(const Elaborated& design, const std::string& clock,
                                   const Deadline& deadline) {
  const ScratchFolder folder;
  golden::write_file(folder / "design.il", design.rtlil);
  // A memory's initial contents are constant only after opt_clean has followed their wires.
  return read(fmt::format("read_rtlil design.il\nhierarchy -check -top {}\nflatten\nopt_clean",
                          checked_yosys_name(design.top)),
              folder.path(), clock, deadline, design.labels);
}

std::optional<Circuit> Circuit::read(const std::string& reading, const fs::path& folder,
                                     const std::string& clock, const Deadline& deadline,
                                     const Labels& labels) {
  // BTOR2 has one clock, and would take every flip-flop for that clock's.
  std::string strays = "t:$dff t:$_DFF_* %u";
  if (!clock.empty())
    strays += fmt::format(" w:{} %a %co1:+$dff[CLK]:+$_DFF_P_[C] r:CLK_POLARITY<1 %d %d",
                          checked_yosys_name(clock));
  const auto write = [&](const char* last_steps) {
    return run_yosys(
        folder, "words",
        fmt::format(
            "{}{}tee -q -o strays.txt select -list {}\n{}check -assert\nwrite_btor -x circuit.btor",
            reading, kToWords, strays, last_steps),
        [&] { return deadline.has_passed(); });
  };
  try {
    if (!write("")) return std::nullopt;
  } catch (const golden::Error&) {
    // A vector that feeds its own higher bits is a loop only as a word.
    if (!write("techmap t:$div t:$mul t:$mod %u %u %n\nsetundef -undriven -anyseq\nopt_clean\n"))
      return std::nullopt;
  }
  Circuit circuit(parse_btor(golden::read_text(folder / "circuit.btor"), labels));
  const auto clock_port = circuit.gates_.inputs.find(clock);
  if (golden::read_text(folder / "strays.txt").find('/') != std::string::npos ||
      (clock_port != circuit.gates_.inputs.end() &&
       std::ranges::count(circuit.used_, clock_port->second[0] / 2) > 0))
    golden::fail(
        "a proof needs all registers on the rising edge of the map's clock, with no gate in "
        "between");
  return circuit;
}

Circuit::Circuit(GateLevel gates) : gates_(std::move(gates)) {
  Bits roots;
  for (const auto& [name, bits] : gates_.outputs) roots = joined(std::move(roots), bits);
  for (const GateLevel::Register& each : gates_.registers) roots.push_back(each.next);
  used_ = gates_.graph.cone(roots);
}

SymbolicPins Circuit::free_inputs(Graph& graph) const {
  SymbolicPins pins;
  for (const auto& [name, bits] : gates_.inputs) pins.ports[name] = graph.free_bits(bits.size());
  return pins;
}

Bits Circuit::first_state(Graph& graph) const {
  Bits state;
  for (const GateLevel::Register& each : gates_.registers)
    state.push_back(each.first < 2 ? each.first : graph.free_bit());
  return state;
}

bool Circuit::has_state() const {
  return std::ranges::any_of(gates_.registers,
                             [](const GateLevel::Register& each) { return each.next != each.now; });
}

std::set<std::string> Circuit::initialised_registers() const {
  std::set<std::string> names;
  for (const GateLevel::Register& each : gates_.registers) {
    if (each.first < 2) names.insert(gates_.labels[each.label]);
  }
  return names;
}

Circuit Circuit::with_initial_values(const std::set<std::string>& kept) const {
  Circuit copy = *this;
  for (GateLevel::Register& each : copy.gates_.registers) {
    if (!kept.contains(gates_.labels[each.label])) each.first = each.now;
  }
  return copy;
}

void Circuit::step(Graph& graph, SymbolicPins& pins, Bits& state, const Bits& unknown) const {
  Bits copies(gates_.graph.size());
  const auto copy = [&](Literal literal) { return copies[literal >> 1] ^ (literal & 1); };
  for (const auto& [name, bits] : gates_.inputs) {
    const Bits& given = pins.ports.at(name);
    for (std::size_t bit = 0; bit < bits.size(); ++bit) copies[bits[bit] >> 1] = given.at(bit);
  }
  for (std::size_t bit = 0; bit < gates_.unknowns.size(); ++bit)
    copies[gates_.unknowns[bit] >> 1] = unknown.at(bit);
  for (std::size_t bit = 0; bit < state.size(); ++bit)
    copies[gates_.registers[bit].now >> 1] = state[bit];
  for (const std::uint32_t node : used_) {
    if (!gates_.graph.is_free(node))
      copies[node] = graph.and_of(copy(gates_.graph.gate(node).a), copy(gates_.graph.gate(node).b));
  }
  for (const auto& [name, bits] : gates_.outputs)
    std::ranges::transform(bits, (pins.ports[name] = bits).begin(), copy);
  for (std::size_t bit = 0; bit < state.size(); ++bit)
    state[bit] = copy(gates_.registers[bit].next);
}

}  // namespace texdec::tb
