// The ports of texdec's own decoder cores. Only this file and its source know their names.
#pragma once

#include "rtl_model/cores/pins.hpp"
#include "tb/design/device.hpp"
#include "tb/portmap/port_map.hpp"

namespace texdec::tb {

/// As the model declares them in its netlist.
Ports core_ports(const model::Config& config);

/// Throws golden::Error unless the module `top` has exactly the core's inputs, and all its outputs.
PortMap core_map(const model::Config& config, const Ports& ports, const std::string& top);
inline PortMap core_map(const model::Config& config) {
  return core_map(config, core_ports(config), config.module_name());
}

/// The shape of the core whose ports these are, but for their widths' fit: lanes, tag, and
/// formats with as many bits a channel. Empty if the data ports are no core's.
std::optional<model::Config> core_shape(const Ports& ports);

/// The model, or anything with its pins, as a device with these ports.
std::unique_ptr<Device> model_device(std::shared_ptr<model::Device> core, const Ports& ports);
std::unique_ptr<Device> model_device(const model::Config& config, const Ports& ports);

/// The other way round.
std::unique_ptr<model::Device> with_model_pins(std::unique_ptr<Device> device, const Ports& ports);

}  // namespace texdec::tb
