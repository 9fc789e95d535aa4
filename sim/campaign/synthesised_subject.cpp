#include "sim/campaign/synthesised_subject.hpp"

#include "golden/io/error.hpp"
#include "sim/cli/console.hpp"
#include "tb/design/synthesis_view.hpp"
#include "tb/design/vhdl.hpp"
#include "tb/portmap/map_file.hpp"

namespace texdec::sim {
namespace {

bool have_same_ports(const tb::RtlLibrary& a, const tb::RtlLibrary& b) {
  return std::ranges::equal(a.ports(), b.ports(), [](const tb::Port& one, const tb::Port& other) {
    return one.name == other.name && one.is_input == other.is_input && one.bits == other.bits;
  });
}

/// Throws golden::Error if the map uses a port that is not among these, or misses an input.
tb::PortMap with_ports(const tb::PortMap& map, const tb::Ports& ports) {
  if (map.interface.is_core) golden::fail("a core's map has no text");
  tb::Interface interface = map.interface;
  std::erase_if(interface.ties, [&](const auto& tie) {
    return ports.find(tie.first.parts().at(0).port.name) == nullptr;
  });
  return tb::parse_map(tb::map_text(interface), "the map that was found", ports);
}

}  // namespace

Subject synthesised_subject(const tb::Design& design, const tb::Design& synthesised,
                            const DutOptions& dut, const ConfigOptions& configuration) {
  if (tb::synthesis_conditions(synthesised).empty())
    return users_subject(design, dut, configuration);
  if (!dut.map_file().empty()) return users_subject(synthesised, dut, configuration);

  // The map comes from the simulation view, so that a fault of synthesis cannot shape it.
  std::optional<Subject> simulated;
  try {
    simulated = users_subject(tb::simulation_view(design), dut, configuration);
  } catch (const golden::Error& error) {
    print_note(fmt::format("the simulation view gives no map, so the synthesis view is tried: {}",
                           error.what()));
    return users_subject(synthesised, dut, configuration);
  }
  const tb::RtlLibrary library(synthesised, {.note = print_note});
  if (!have_same_ports(library, simulated->library)) {
    try {
      simulated->map = with_ports(simulated->map, library.ports());
    } catch (const golden::Error&) {
      return users_subject(synthesised, dut, configuration);
    }
  }
  simulated->design = synthesised;
  simulated->library = library;
  return *simulated;
}

}  // namespace texdec::sim
