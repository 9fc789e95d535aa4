#pragma once

#include "rtl_model/cores/pins.hpp"
#include "tb/stimulus/stimulus.hpp"

namespace texdec::tb {

inline void offer(model::InputPins& pins, const CodedBlock& block, unsigned texel) {
  pins.s_axis_tdata = std::bit_cast<std::array<std::uint64_t, 2>>(block.bytes);
  pins.s_axis_tuser = static_cast<std::uint8_t>(texel << 4 | block.code);
}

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
