// Samples a texture with the model or the RTL, for `texdec sample` and `texdec render`.
#pragma once

#include "tb/sampler/ports.hpp"

namespace texdec::tb {

/// Samples one texture by clocking a sampler at full rate, from an empty cache and with no SystemC
/// kernel. Throws golden::Error if the design breaks a rule, flags a result or hangs.
class SamplerSession final {
 public:
  /// The texture must outlive it.
  SamplerSession(const SamplerPorts& ports, Device& device, const golden::SampledTexture& texture,
                 unsigned latency);

  /// Takes points until there is none, and gives their colours in order.
  void run(const std::function<std::optional<golden::SamplePoint>()>& next_point,
           const std::function<void(const golden::Texel&)>& on_colour);

  /// From the first request to the last result.
  [[nodiscard]] std::uint64_t cycles() const { return cycles_; }
  [[nodiscard]] std::uint64_t bytes_read() const { return memory_.bytes_read(); }

 private:
  friend class StreamSource<SamplerSession>;
  bool put_next(Pins& pins);
  static bool put_junk(Pins& /*pins*/) { return false; }
  void step();

  const SamplerPorts& ports_;
  Device& device_;
  Pins pins_;
  ResetDriver reset_;
  AxiLiteMaster lite_;
  AxiMemory memory_;
  StreamSource<SamplerSession> source_;
  const std::function<std::optional<golden::SamplePoint>()>* next_point_ = nullptr;
  std::uint64_t outstanding_ = 0, cycles_ = 0;
};

}  // namespace texdec::tb
