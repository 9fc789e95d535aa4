#include "cores/generate.hpp"
#include "cores/sampler_pins.hpp"

namespace texdec::model {

void record_sampler(Netlist& net, const Config& config) {
  const Symbolic::Recording recording(net);
  const std::vector<Port> ports = ports_of(config);
  std::map<std::string, NodeId> pins;
  for (const Port& port : ports) {
    if (port.is_input) pins[port.name] = net.input(port.name, port.bits);
  }
  SamplerInputs<Symbolic> in;
  for_input_pins(in, [&](const char* name, int low, auto& value) {
    const int bits = pins.contains(name) ? std::min(value.kWidth, net.width(pins[name]) - low) : 0;
    if (bits > 0) value.bits = net.extend(net.slice(pins[name], low, bits), value.kWidth, false);
  });

  net.begin_section("Between the parts (sampler.hpp)", Placement::after_stages);
  Sampler<Symbolic> sampler({config});
  const SamplerOutputs<Symbolic> out = sampler.outputs();
  sampler.clock(in);
  net.begin_section("Outputs", Placement::after_stages);
  for_output_pins(out, [&](const char* name, auto value) { pins[name] = value.bits; });
  for (const Port& port : ports) {
    if (!port.is_input) net.output(port.name, net.slice(pins.at(port.name), 0, port.bits));
  }
}

}  // namespace texdec::model
