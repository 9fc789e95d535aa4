#pragma once

#include "tb/bench/port_values.hpp"

namespace texdec::tb {

/// Decodes images by clocking a core at full rate, with no SystemC kernel.
class DirectDecoder {
 public:
  /// Resets the device.
  DirectDecoder(model::Device& device, const model::Config& config);

  void decode(golden::Format format, golden::ByteView blocks, const golden::TexelRows& image);

 private:
  model::Device& device_;
  model::Config config_;
};

}  // namespace texdec::tb
