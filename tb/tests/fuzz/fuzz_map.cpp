// A port map. One that is taken must drive and read the pins, and be taken again once written.
#include "golden/io/error.hpp"
#include "tb/portmap/map_file.hpp"
#include "tb/tests/fuzz/fuzzer.hpp"

namespace texdec::tb {
namespace {

Ports some_ports() {
  Ports ports;
  for (const char* name : {"c", "r", "v"}) ports.add({name, true, 1});
  ports.add({"f", true, 8});
  ports.add({"b", true, 128});
  ports.add({"o", false, 8});
  ports.add({"t", false, 512});
  return ports;
}

}  // namespace

void exercise(golden::ByteView input) {
  static const Ports ports = some_ports();
  std::optional<PortMap> map;
  try {
    map = read_map(as_file(input), ports);
  } catch (const golden::Error&) {
    return;
  }
  Pins pins = map->idle_pins();
  map->put_junk(1, pins);
  Beat beat;
  map->get(pins, beat);
  const std::string written = map_text(map->interface);
  if (map_text(parse_map(written, "written", ports).interface) != written) std::abort();
}

}  // namespace texdec::tb
