#include "tb/discovery/sidebands.hpp"

#include "tb/discovery/port_audit.hpp"
#include "tb/discovery/probe_traffic.hpp"
#include "tb/discovery/roles.hpp"

namespace texdec::tb {
namespace {

std::vector<Signal> whole_ports_named(const Ports& ports, const Interface& interface, bool inputs,
                                      std::string_view names) {
  std::vector<Signal> found = unmapped_bits(ports, interface, inputs);
  std::erase_if(found, [&](const Signal& signal) {
    const Port& port = signal.parts()[0].port;
    return signal.bits() != port.bits || !has_word(port.name, names);
  });
  return found;
}

/// Takes `changed` if its sidebands are right and change no texel.
bool adopt(const Specimen& specimen, Interface changed, Interface& interface) {
  const Signal driven = changed.request.last.joined(changed.request.tag);
  std::erase_if(changed.ties, [&](const auto& tie) {
    return std::ranges::any_of(driven.parts(), [&](const Signal::Part& part) {
      return part.port.name == tie.first.name();
    });
  });
  const TrafficRecord before = ProbeTraffic(specimen, {specimen.ports, interface}).baseline();
  const TrafficRecord after = ProbeTraffic(specimen, {specimen.ports, changed}).baseline();
  if (!after.sidebands_are_right || after.result_signature != before.result_signature) return false;
  interface = std::move(changed);
  return true;
}

void add_last(const Specimen& specimen, Interface& interface) {
  std::vector<Signal> inputs = whole_ports_named(specimen.ports, interface, true, words::kLast);
  inputs.emplace_back();
  for (const Signal& output : whole_ports_named(specimen.ports, interface, false, words::kLast)) {
    for (const Signal& input : inputs) {
      Interface changed = interface;
      changed.request.last = input;
      changed.result.last = output;
      if (output.bits() == 1 && input.bits() <= 1 && adopt(specimen, changed, interface)) return;
    }
  }
}

}  // namespace

void add_sidebands(const Specimen& specimen, Interface& interface) {
  add_last(specimen, interface);
  for (const Signal& output : whole_ports_named(specimen.ports, interface, false, words::kTag)) {
    for (const Signal& input : whole_ports_named(specimen.ports, interface, true, words::kTag)) {
      Interface changed = interface;
      changed.request.tag = changed.request.tag.joined(input);
      changed.result.tag = changed.result.tag.joined(output);
      if (input.bits() == output.bits() && changed.request.tag.bits() <= 64 &&
          adopt(specimen, changed, interface))
        break;
    }
  }
}

}  // namespace texdec::tb
