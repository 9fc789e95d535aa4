// Decodes an image with a core, for `texdec decode --engine`.
#pragma once

#include "rtl_model/cores/pins.hpp"
#include "tb/stimulus/stimulus.hpp"

namespace texdec::tb {

inline void offer(model::InputPins& pins, const CodedBlock& block, golden::TexelPlace texel,
                  bool has_wide_codes) {
  pins.s_axis_tdata = std::bit_cast<std::array<std::uint64_t, 2>>(block.bytes);
  pins.s_axis_tuser = static_cast<std::uint16_t>(
      block.code | (has_wide_codes ? texel.y << 12 | texel.x << 8 : texel.y << 6 | texel.x << 4));
}

/// To a core of BCn.
inline void offer(model::InputPins& pins, const CodedBlock& block, unsigned texel) {
  offer(pins, block, golden::place_in_block(0, texel), false);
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
