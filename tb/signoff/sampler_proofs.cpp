#include "tb/signoff/sampler_proofs.hpp"

#include <fmt/core.h>

#include "tb/proof/circuit.hpp"
#include "tb/proof/solvers.hpp"
#include "tb/sampler/ports.hpp"

namespace texdec::tb {
namespace {

std::string said(Settled settled, const std::string& covered) {
  return fmt::format("{} {}",
                     std::array{"holds", "fails", "undecided"}[static_cast<std::size_t>(settled)],
                     covered);
}

Circuit sampler_circuit(const std::string& rtl, const std::string& cuts = "") {
  return Circuit::read("read_verilog -sv " + rtl + "\nhierarchy -top core\nproc -norom\n" + cuts,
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
        bytes[size] = graph.differ(pins.ports.at("m_axi_arsize"), constant_bits(size, 3)) ^ 1;
      const Literal wrong = graph.any_of(
          {graph.greater(constant_bits(base, 33), address),
           graph.greater(graph.sum(address, bytes), constant_bits(end, 33)),
           graph.any_of(bytes) ^ 1, graph.any_of(pins.ports.at("m_axi_arlen")), address[0],
           address[1], graph.both(address[2], bytes[2] ^ 1), graph.both(address[3], bytes[4])});
      stray = graph.either(stray, graph.both(pins.ports.at("m_axi_arvalid")[0], wrong));
      reads = graph.either(reads, pins.ports.at("m_axi_arvalid")[0]);
    }
    return graph.either(stray, reads ^ 1);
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

/// The cache between any lookups in bank 0 and a memory of two blocks, which changes once.
class CacheHarness {
 public:
  explicit CacheHarness(const Circuit& circuit) : pins_(circuit.free_inputs(graph)) {
    for (auto& [name, bits] : pins_.ports) bits = Bits(bits.size());
    const Literal started = kept({1})[0];
    const Literal changed = graph.free_bit();
    const Literal informed = graph.free_bit();
    const Literal block = graph.free_bit();
    const Literal forgets = graph.free_bit();
    set("rst_n", {started});
    set("forget", {forgets});
    set("filter_flowing_q", {graph.free_bit()});
    set("addresser_piped_valid", {graph.free_bit()});
    set("addresser_piped_needed", {1});
    set("addresser_piped_address0", {0, block});
    set("addresser_piped_set0", {graph.free_bit()});
    // What the tap must find travels with it.
    set("addresser_piped_tap_errand_tag", {block, informed});

    // The memory takes its data as early as it may: with the address. It holds up to four reads.
    const Bits count = graph.free_bits(4);  // In unary.
    const Bits queue = graph.free_bits(8);
    const Literal answers = graph.both(count[0], graph.free_bit());
    const Literal accepts = graph.both(count[3] ^ 1, graph.free_bit());
    set("m_axi_arready", {accepts});
    set("m_axi_rvalid", {answers});
    set("m_axi_rdata", {queue[0], queue[1]});
    const Bits registers = graph.free_bits(circuit.registers());
    Bits state = graph.choose(started, registers, circuit.first_state(graph));
    circuit.step(graph, pins_, state, graph.free_bits(circuit.unknowns()));
    keep(registers, state);

    const Literal pops = graph.both(answers, pins_.ports.at("m_axi_rready")[0]);
    const Literal pushes =
        graph.both(started, graph.both(accepts, pins_.ports.at("m_axi_arvalid")[0]));
    const Bits left = graph.choose(pops, {count[1], count[2], count[3], 0}, count);
    const Bits moved = graph.choose(pops, joined({queue.begin() + 2, queue.end()}, {0, 0}), queue);
    const std::array pushed{pins_.ports.at("m_axi_araddr")[3], changed};
    for (std::size_t bit = 0; bit < 8; ++bit)
      keep({queue[bit]}, {graph.choose(left[bit / 2], moved[bit], pushed[bit % 2])});
    keep(count, graph.choose(pushes, {1, left[0], left[1], left[2]}, left));
    keep({changed, informed}, {graph.either(changed, graph.free_bit()),
                               graph.either(informed, graph.both(changed, forgets))});

    const Bits& found = pins_.ports.at("store_piped_corner0");
    const Bits& wanted = pins_.ports.at("store_piped_tap_errand_tag");
    const Literal gives = graph.both(started, pins_.ports.at("store_piped_valid")[0]);
    stale = graph.both(gives, graph.either(graph.differ(found[0], wanted[0]),
                                           graph.both(wanted[1], found[1] ^ 1)));
    fresh = graph.both(gives, graph.both(wanted[1], found[1]));
  }

  Graph graph;
  std::vector<Latch> latches;
  Literal stale, fresh;

 private:
  void set(const std::string& name, Bits value) {
    value.resize(pins_.ports.at(name).size());
    pins_.ports[name] = value;
  }
  void keep(const Bits& now, const Bits& next) {
    for (std::size_t bit = 0; bit < now.size(); ++bit) latches.push_back({now[bit], next[bit]});
  }
  Bits kept(const Bits& next) {
    Bits now = graph.free_bits(next.size());
    keep(now, next);
    return now;
  }

  SymbolicPins pins_;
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
    const Literal stalls = graph.both(
        runs, graph.both(before.at(channel + "valid")[0], before.at(channel + "ready")[0] ^ 1));
    broken = graph.either(broken, graph.both(runs ^ 1, after.at(channel + "valid")[0]));
    for (const auto& [name, bits] : before) {
      if (name.starts_with(channel) && name != channel + "ready")
        broken = graph.either(broken, graph.both(stalls, graph.differ(bits, after.at(name))));
    }
  }
  return said(never_true(graph, broken, Deadline(300)).settled, "on 4 channels, for all time");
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
        if (const Settled settled = never_true(sampler.graph, strays, Deadline(120)).settled;
            settled != Settled::holds)
          return said(settled,
                      fmt::format("for {} of {}x{}", info(format).name, size.width, size.height));
      }
    }
  }
  return said(Settled::holds, fmt::format("for any one request to each of {} textures", count));
}

std::string prove_fresh_blocks(const std::string& rtl) {
  const CacheHarness harness(
      sampler_circuit(rtl,
                      "expose -input core/w:addresser_piped_* core/w:forget "
                      "core/w:filter_flowing_q\nexpose core/w:store_piped_*\n"));
  if (never_reached(harness.graph, harness.fresh, harness.latches, Deadline(120)).settled !=
      Settled::fails)
    return said(Settled::undecided, "as no block is seen to come at all");
  return said(never_reached(harness.graph, harness.stale, harness.latches, Deadline(600)).settled,
              "for all time, in one bank of two sets");
}

}  // namespace texdec::tb
