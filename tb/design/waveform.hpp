// Writes the waveform of a simulation.
#pragma once

#include "golden/io/files.hpp"

#include "tb/design/device.hpp"
#include "tb/design/ports.hpp"

namespace texdec::tb {

/// A design's cycles as a VCD file, with a GTKWave layout of its ports beside it.
class Waveform {
 public:
  Waveform(const std::filesystem::path& path, RtlDevice& device, const Ports& ports);
  ~Waveform() { device_.stop_waveform(); }
  Waveform(const Waveform&) = delete;
  Waveform& operator=(const Waveform&) = delete;

  void start(std::uint64_t first_cycle);
  /// The files appear only now. Throws golden::Error if they could not be written.
  void finish();

 private:
  golden::OutputFile file_;
  RtlDevice& device_;
  const Ports& ports_;
  std::exception_ptr error_;
};

}  // namespace texdec::tb
