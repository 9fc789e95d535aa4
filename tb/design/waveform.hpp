#pragma once

#include "golden/io/files.hpp"
#include "rtl_model/config/config.hpp"
#include "tb/design/rtl_device.hpp"

namespace texdec::tb {

/// A design's cycles as a VCD file, with a GTKWave layout of its ports beside it.
class Waveform {
 public:
  Waveform(const std::filesystem::path& path, RtlDevice& device, const model::Config& config);
  ~Waveform() { device_.stop_waveform(); }
  Waveform(const Waveform&) = delete;
  Waveform& operator=(const Waveform&) = delete;

  void start(std::uint64_t first_cycle);
  /// The files appear only now. Throws golden::Error if they could not be written.
  void finish();

 private:
  golden::OutputFile file_;
  RtlDevice& device_;
  model::Config config_;
  std::exception_ptr error_;
};

}  // namespace texdec::tb
