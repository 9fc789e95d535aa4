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

/// Takes `changed` if its sidebands change no texel, and are right or have names that say so.
bool adopt(const Dut& dut, Interface changed, bool names_a_pair, Interface& interface) {
  const Signal driven = changed.request.last.joined(changed.request.tag);
  std::erase_if(changed.ties, [&](const auto& tie) {
    return std::ranges::any_of(driven.parts(), [&](const Signal::Part& part) {
      return part.port.name == tie.first.name();
    });
  });
  // A fault under stalls must not keep the sidebands out of the map.
  const TrafficRecord before =
      ProbeTraffic(dut, {dut.ports, interface}).run({.sink_stalls = false});
  ProbeTraffic traffic(dut, {dut.ports, changed});
  const TrafficRecord after = traffic.run({.sink_stalls = false});
  if (after.result_signature != before.result_signature) return false;
  if (names_a_pair) {
    // Such a tag is wrong if it does not come back, unless the results are reordered.
    if (traffic.run({.counts_in_tags = true}).tags_go_back && !after.sidebands_are_right)
      return false;
  } else if (!after.sidebands_are_right) {
    return false;
  }
  interface = std::move(changed);
  return true;
}

void add_last(const Dut& dut, Interface& interface) {
  std::vector<Signal> inputs = whole_ports_named(dut.ports, interface, true, words::kLast);
  inputs.emplace_back();
  for (const Signal& output : whole_ports_named(dut.ports, interface, false, words::kLast)) {
    for (const Signal& input : inputs) {
      Interface changed = interface;
      changed.request.last = input;
      changed.result.last = output;
      if (output.bits() == 1 && input.bits() <= 1 && adopt(dut, changed, false, interface)) return;
    }
  }
}

}  // namespace

void add_sidebands(const Dut& dut, Interface& interface) {
  add_last(dut, interface);
  for (const Signal& output : whole_ports_named(dut.ports, interface, false, words::kTag)) {
    for (const Signal& input : whole_ports_named(dut.ports, interface, true, words::kTag)) {
      Interface changed = interface;
      changed.request.tag = changed.request.tag.joined(input);
      changed.result.tag = changed.result.tag.joined(output);
      // A narrower tag cannot show reordering.
      const bool names_a_pair = input.bits() >= 3 && !interface.request.tag &&
                                has_word(input.name(), "tag tid") &&
                                has_word(output.name(), "tag tid");
      if (input.bits() == output.bits() && changed.request.tag.bits() <= 64 &&
          adopt(dut, changed, names_a_pair, interface))
        break;
    }
  }
}

}  // namespace texdec::tb
