// Between the golden codec's blocks and texels and the bits on a core's ports.
#pragma once

#include "golden/formats/reference.hpp"
#include "rtl_model/config/config.hpp"
#include "rtl_model/cores/pins.hpp"
#include "tb/stimulus/stimulus.hpp"

namespace texdec::tb {

/// A block's texels as the result port carries them.
using PortTexels = std::array<std::uint64_t, 16>;

inline golden::Profile golden_profile(const model::Config& config) {
  return static_cast<golden::Profile>(config.profile);
}

inline std::uint64_t tag_mask(const model::Config& config) {
  return config.tag_bits == 64 ? ~std::uint64_t{0} : (std::uint64_t{1} << config.tag_bits) - 1;
}

inline void offer(model::InputPins& pins, const CodedBlock& block, unsigned texel) {
  pins.s_axis_tdata = std::bit_cast<std::array<std::uint64_t, 2>>(block.bytes);
  pins.s_axis_tuser = static_cast<std::uint8_t>(texel << 4 | block.code);
}

inline std::uint64_t lane_bits(const model::Config& config, const model::OutputPins& pins,
                               std::size_t lane) {
  return config.channel_bits() == 16 ? pins.m_axis_tdata[lane]
                                     : pins.m_axis_tdata[lane / 2] >> (lane % 2 * 32) & 0xFFFFFFFF;
}

inline std::uint64_t to_port(const model::Config& config, golden::Format format,
                             const golden::Texel& texel) {
  if (config.channel_bits() == 16)
    return std::bit_cast<std::uint64_t>(texel) * (info(format).channel_bytes() == 1 ? 257 : 1);
  return texel[0] | std::uint64_t{texel[1]} << 8 | std::uint64_t{texel[2]} << 16 |
         std::uint64_t{texel[3]} << 24;
}

/// Of a repeated byte, this keeps the low one.
inline golden::Texel from_port(const model::Config& config, golden::Format format,
                               std::uint64_t bits) {
  golden::Texel texel{};
  for (std::uint16_t& channel : texel) {
    channel =
        static_cast<std::uint16_t>(bits & (info(format).channel_bytes() == 1 ? 0xFF : 0xFFFF));
    bits >>= config.channel_bits();
  }
  return texel;
}

/// What the golden codec says that a core must answer: zeros for a format that it lacks.
inline PortTexels expected_texels(const model::Config& config, const CodedBlock& block) {
  PortTexels expected{};
  if (!config.builds(block.code)) return expected;
  const auto format = static_cast<golden::Format>(block.code);
  const golden::Texels texels = decode_block(format, golden_profile(config), block.bytes);
  for (std::size_t i = 0; i < 16; ++i) expected[i] = to_port(config, format, texels[i]);
  return expected;
}

}  // namespace texdec::tb
