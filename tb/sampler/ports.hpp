// The sampler's three buses, as streams. Only this file and its source know their ports' names.
#pragma once

#include "golden/sampler/sampler.hpp"
#include "rtl_model/config/config.hpp"
#include "tb/design/device.hpp"
#include "tb/protocols/axi_lite.hpp"
#include "tb/protocols/axi_memory.hpp"

namespace texdec::tb {

struct SampleRequest {
  golden::SamplePoint point{};
  unsigned slot = 0;
  bool last = false;
  std::uint64_t tag = 0;
};

struct SampleResult {
  golden::Texel colour;
  bool error, last;
  std::uint64_t tag;
};

struct SamplerPorts {
  /// Throws golden::Error unless the design has the configuration's ports.
  SamplerPorts(const model::Config& sampler, const Ports& design);

  void put(const SampleRequest& request, Pins& pins) const;
  [[nodiscard]] SampleResult get(const Pins& pins) const;

  model::Config config;
  Ports ports;
  Signal reset;
  Stream requests, results;  ///< Their payloads are in the order of the two structs.
  AxiLitePorts lite;
  AxiReadPorts memory;
};

/// The model as a device with these ports.
std::unique_ptr<Device> sampler_model(const model::Config& config, const Ports& ports);

/// The register writes that put a descriptor in a slot. The last one turns it on.
std::vector<LiteAccess> descriptor_writes(unsigned slot, const golden::Descriptor& descriptor);
/// What the words of a slot say.
golden::Descriptor descriptor_in(const std::array<std::uint32_t, 7>& words);

}  // namespace texdec::tb
