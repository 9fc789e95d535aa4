#include "tb/proof/drivers.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace texdec::tb {
namespace {

/// Calls visit(bit) for each bit that a cell or a connection drives.
template <class Module, class Visit>
void for_each_driven(const rtlil::Netlist& netlist, Module& module, Visit visit) {
  for (auto& cell : module.cells) {
    for (auto& [port, bits] : cell.ports) {
      for (std::size_t at = 0; at < bits.size(); ++at) {
        if (bits[at].wire != rtlil::Bit::kConstant && netlist.is_output(cell, port, at))
          visit(bits[at]);
      }
    }
  }
  for (auto& connection : module.connections) {
    for (auto& bit : connection.target) {
      if (bit.wire != rtlil::Bit::kConstant) visit(bit);
    }
  }
}

/// By wire and bit.
std::vector<std::vector<int>> driver_counts(const rtlil::Netlist& netlist,
                                            const rtlil::Module& module) {
  std::vector<std::vector<int>> counts;
  for (const rtlil::Wire& wire : module.wires)
    counts.emplace_back(wire.width, wire.is_input && !wire.is_output ? 1 : 0);
  for_each_driven(netlist, module, [&](rtlil::Bit bit) {
    ++counts[static_cast<std::size_t>(bit.wire)][static_cast<std::size_t>(bit.index)];
  });
  return counts;
}

/// Whether the wire's value can reach an output, an instance or a memory.
bool is_used(const rtlil::Module& module, int wire) {
  std::vector<bool> reached(module.wires.size());
  reached[static_cast<std::size_t>(wire)] = true;
  const auto is_reached = [&](rtlil::Bit bit) {
    return bit.wire != rtlil::Bit::kConstant && reached[static_cast<std::size_t>(bit.wire)];
  };
  for (bool grows = true; std::exchange(grows, false);) {
    const auto reach = [&](rtlil::Bit bit) {
      if (bit.wire == rtlil::Bit::kConstant || is_reached(bit)) return;
      reached[static_cast<std::size_t>(bit.wire)] = grows = true;
    };
    for (const auto& [target, value] : module.connections) {
      for (std::size_t at = 0; at < target.size(); ++at) {
        if (is_reached(value[at])) reach(target[at]);
      }
    }
    for (const rtlil::Cell& cell : module.cells) {
      const auto output = cell.ports.find(cell.ports.contains("Q") ? "Q" : "Y");
      if (std::ranges::none_of(cell.ports, [&](const auto& port) {
            return std::ranges::any_of(port.second, is_reached);
          }))
        continue;
      if (output == cell.ports.end() || cell.type[0] != '$' || cell.type.starts_with("$paramod"))
        return true;
      std::ranges::for_each(output->second, reach);
    }
  }
  for (std::size_t number = 0; number < reached.size(); ++number) {
    if (reached[number] && module.wires[number].is_output) return true;
  }
  return false;
}

}  // namespace

bool is_procedural(const rtlil::Netlist& continuous, const rtlil::Module& module, int wire) {
  const rtlil::Module* before = continuous.find(module.name);
  const std::string& name = module.wires[static_cast<std::size_t>(wire)].name;
  if (before == nullptr || !before->wire_numbers.contains(name)) return false;
  const auto number = static_cast<std::size_t>(before->wire_numbers.at(name));
  return std::ranges::max(driver_counts(continuous, *before)[number]) == 0;
}

void require_single_drivers(const rtlil::Netlist& netlist, const rtlil::Netlist& continuous,
                            rtlil::Module& module, const SourcePlaces& places) {
  const auto counts = driver_counts(netlist, module);
  for (std::size_t number = 0; number < counts.size(); ++number) {
    const auto most = std::ranges::max_element(counts[number]);
    if (most == counts[number].end() || *most < 2) continue;
    const auto wire = static_cast<int>(number);
    if (!is_procedural(continuous, module, wire) || is_used(module, wire))
      throw MultipleDrivers(fmt::format("the net {} has {} drivers, and a proof needs just one",
                                        places.net(module, wire), *most));
    for_each_driven(netlist, module, [&](rtlil::Bit& bit) {
      if (bit.wire == wire) bit = module.add_wire(1)[0];
    });
  }
}

std::vector<rtlil::Bits> undriven_bits(const rtlil::Netlist& netlist, const rtlil::Module& module) {
  const auto counts = driver_counts(netlist, module);
  std::vector<rtlil::Bits> found;
  for (std::size_t wire = 0; wire < counts.size(); ++wire) {
    rtlil::Bits bits = module.bits_of(static_cast<int>(wire));
    std::erase_if(bits, [&](rtlil::Bit bit) {
      return module.wires[wire].is_input || counts[wire][static_cast<std::size_t>(bit.index)] > 0;
    });
    if (!bits.empty()) found.push_back(std::move(bits));
  }
  return found;
}

}  // namespace texdec::tb
