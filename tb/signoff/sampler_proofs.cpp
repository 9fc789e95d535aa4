#include "tb/signoff/sampler_proofs.hpp"

#include <fmt/core.h>

#include "tb/proof/circuit.hpp"
#include "tb/proof/solvers.hpp"
#include "tb/sampler/ports.hpp"
#include "tb/sampler/ram_collisions.hpp"

namespace texdec::tb {
namespace {

Circuit sampler_circuit(const std::string& rtl) {
  return Circuit::read("read_verilog -sv " + ram_collision_option() + " " + rtl +
                           "\nhierarchy -top core\nproc -norom\n",
                       ".", "clk", Deadline(0))
      .value();
}

/// A sampler that is programmed with constants, and then gets one request that may be anything.
class OneRequest {
 public:
  explicit OneRequest(const Circuit& circuit)
      : circuit_(circuit), state_(circuit.first_state(graph)) {
    step({{"rst_n", 0}});
  }

  void write(const LiteAccess& access) {
    for (bool taken = false, answered = false; !answered;) {
      const SymbolicPins pins = step({{"s_axil_awvalid", !taken},
                                      {"s_axil_wvalid", !taken},
                                      {"s_axil_awaddr", access.address},
                                      {"s_axil_wdata", access.data},
                                      {"s_axil_wstrb", 15},
                                      {"s_axil_bready", 1}});
      taken = taken || pins.ports.at("s_axil_wready")[0] == 1;
      answered = pins.ports.at("s_axil_bvalid")[0] == 1;
      if (++clocks_ > 5000) throw std::runtime_error("a write is never answered");
    }
  }

  /// True if a read leaves the bytes below `end` and from `base` on, or if none is made at all.
  Literal strays(std::uint64_t base, std::uint64_t end) {
    Literal stray = 0;
    Literal reads = 0;
    // The memory never answers, and a sampler of this size has only four reads under way. So the
    // request is asked with no second level; each level is still reached by its own level of
    // detail.
    for (int cycle = 0; cycle < 45; ++cycle) {
      const SymbolicPins pins =
          step({{"s_axis_tvalid", cycle == 0}, {"m_axi_arready", 1}}, cycle == 0);
      const Bits address = joined(pins.ports.at("m_axi_araddr"), {0});
      Bits bytes(33);
      for (std::size_t size = 2; size <= 4; ++size)
        bytes[size] = graph.not_equal(pins.ports.at("m_axi_arsize"), constant_bits(size, 3)) ^ 1;
      const Literal wrong = graph.any_of(
          {graph.greater(constant_bits(base, 33), address),
           graph.greater(graph.sum(address, bytes), constant_bits(end, 33)),
           graph.any_of(bytes) ^ 1, graph.any_of(pins.ports.at("m_axi_arlen")), address[0],
           address[1], graph.and_of(address[2], bytes[2] ^ 1), graph.and_of(address[3], bytes[4])});
      stray = graph.or_of(stray, graph.and_of(pins.ports.at("m_axi_arvalid")[0], wrong));
      reads = graph.or_of(reads, pins.ports.at("m_axi_arvalid")[0]);
    }
    return graph.or_of(stray, reads ^ 1);
  }

  Graph graph;

 private:
  /// The other inputs are 0, but for the reset and a free request.
  SymbolicPins step(const std::map<std::string, std::uint64_t>& values, bool has_request = false) {
    SymbolicPins pins = circuit_.free_inputs(graph);
    for (auto& [name, bits] : pins.ports) {
      if (!has_request || name != "s_axis_tdata")
        bits = constant_bits(values.contains(name) ? values.at(name)
                             : name == "rst_n"     ? 1
                                                   : 0,
                             static_cast<int>(bits.size()));
    }
    circuit_.step(graph, pins, state_, graph.free_bits(circuit_.unknowns()));
    return pins;
  }

  const Circuit& circuit_;
  Bits state_;
  int clocks_ = 0;
};

}  // namespace

std::string prove_bus_rules(const std::string& rtl) {
  const Circuit circuit = sampler_circuit(rtl);
  Graph graph;
  Bits state = graph.free_bits(circuit.registers());
  std::array<SymbolicPins, 4> cycles;
  for (SymbolicPins& pins : cycles) {
    pins = circuit.free_inputs(graph);
    circuit.step(graph, pins, state, graph.free_bits(circuit.unknowns()));
  }
  // The first two cycles only leave states behind that nothing leads to. Right after a reset no
  // valid is high, so no rule can be broken in those.
  const auto& before = cycles[2].ports;
  const auto& after = cycles[3].ports;
  Literal broken = 0;
  for (const std::string channel : {"m_axis_t", "m_axi_ar", "s_axil_b", "s_axil_r"}) {
    const Literal runs = before.at("rst_n")[0];
    const Literal stalls = graph.and_of(
        runs, graph.and_of(before.at(channel + "valid")[0], before.at(channel + "ready")[0] ^ 1));
    broken = graph.or_of(broken, graph.and_of(runs ^ 1, after.at(channel + "valid")[0]));
    for (const auto& [name, bits] : before) {
      if (name.starts_with(channel) && name != channel + "ready")
        broken = graph.or_of(broken, graph.and_of(stalls, graph.not_equal(bits, after.at(name))));
    }
  }
  return said(never_true(graph, broken, Deadline(900)).settled, "on 4 channels, for all time");
}

std::string prove_reads_inside(const std::string& rtl) {
  const Circuit circuit = sampler_circuit(rtl);
  unsigned count = 0;
  for (const golden::Format format :
       {golden::Format::bc1, golden::Format::bc3, golden::Format::rgba8}) {
    for (const golden::Extent size : {golden::Extent{1, 1}, {12, 5}, {7, 18}}) {
      for (unsigned wrap = 0; wrap < 5; ++wrap, ++count) {
        const golden::Descriptor texture{.base = 0xFF0,
                                         .width = size.width,
                                         .height = size.height,
                                         .levels = size.full_chain(),
                                         .format = code(format),
                                         .wrap_u = static_cast<golden::Wrap>(wrap),
                                         .wrap_v = static_cast<golden::Wrap>((wrap + 2) % 5),
                                         .mag_linear = wrap % 2 == 0,
                                         .mip = golden::Mip::point};
        OneRequest sampler(circuit);
        for (const LiteAccess& write : descriptor_writes(0, texture)) sampler.write(write);
        const Literal strays = sampler.strays(texture.base, texture.level_address(texture.levels));
        if (const Settled settled = never_true(sampler.graph, strays, Deadline(900)).settled;
            settled != Settled::holds)
          return said(settled,
                      fmt::format("for {} of {}x{}", info(format).name, size.width, size.height));
      }
    }
  }
  return said(Settled::holds, fmt::format("for any one request to each of {} textures", count));
}

}  // namespace texdec::tb
