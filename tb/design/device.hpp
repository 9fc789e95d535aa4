// The interface between texdec and a Verilated design in a shared library.
// The library is compiled from the text of this file, so it includes only what is embedded with it.
#pragma once

#include <cstddef>

#include "cores/pins.hpp"

namespace texdec::tb {

class RtlDevice : public model::Device {
 public:
  using WaveformSink = void (*)(void* context, const char* bytes, std::size_t count);

  /// Writes each later cycle as VCD, with `first_cycle` as the next one's number.
  virtual void start_waveform(WaveformSink sink, void* context, std::uint64_t first_cycle) = 0;
  virtual void stop_waveform() = 0;
  /// Does nothing unless the design was built with code coverage.
  virtual void write_code_coverage(const char* path) = 0;
  /// Why the design ended the simulation, or null while it runs.
  [[nodiscard]] virtual const char* stop_reason() const = 0;
};

/// Registers start with random values from `seed`. The arguments are what $value$plusargs sees.
using MakeRtlDevice = RtlDevice* (*)(int seed, int argument_count, const char** arguments);

}  // namespace texdec::tb
