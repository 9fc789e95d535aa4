// The outputs of a sampler in VHDL that are compared with those of its translation.
#pragma once

#include "tb/bench/vhdl_replay.hpp"
#include "tb/sampler/ports.hpp"

namespace texdec::tb {

inline ReplayedPorts replayed_ports(const SamplerPorts& sampler) {
  const AxiLitePorts& lite = sampler.lite;
  ReplayedPorts replayed{
      sampler.ports,
      "clk",
      sampler.reset,
      {sampler.requests.ready, lite.write_address.ready, lite.write_data.ready,
       lite.read_address.ready, sampler.memory.data.ready},
      {sampler.results, lite.write_response, lite.read_data, sampler.memory.address}};
  for (const Stream& stream : replayed.outputs) replayed.handshakes.push_back(stream.valid);
  return replayed;
}

}  // namespace texdec::tb
