#include "tb/portmap/precision.hpp"

#include <fmt/core.h>

#include <cmath>

namespace texdec::tb {
namespace {

int golden_full(const golden::FormatInfo& format) {
  return format.channel_bytes() == 1 ? 255 : format.signed_ramps() ? 32767 : 65535;
}

}  // namespace

int ChannelPrecision::full(const golden::FormatInfo& format) const {
  const bool own_scale = one != 0 && (bits < 16 || format.channel_bytes() == 1);
  const int unsigned_full = own_scale ? static_cast<int>(one) : (1 << bits) - 1;
  return std::max(format.signed_ramps() ? unsigned_full / 2 : unsigned_full, 1);
}

int ChannelPrecision::value(const golden::FormatInfo& format, unsigned given) const {
  const bool negative = format.signed_ramps() && (given >> (bits - 1) & 1) != 0;
  return static_cast<int>(given) - (negative ? 1 << bits : 0);
}

unsigned ChannelPrecision::to_port(const golden::FormatInfo& format, std::uint16_t channel) const {
  if (is_native(format)) return channel;
  if (scaling == Scaling::top_bits && one == 0)
    return (format.channel_bytes() == 1 ? 257U * channel : channel) >> (16 - bits);
  const std::int64_t number = channel_value(format, channel);
  const std::int64_t bottom = golden_full(format);
  const std::int64_t size =
      (std::abs(number) * full(format) + (scaling == Scaling::down ? 0 : bottom / 2)) / bottom;
  return static_cast<unsigned>(number < 0 ? -size : size) & ((1U << bits) - 1);
}

std::uint16_t ChannelPrecision::from_port(const golden::FormatInfo& format, unsigned given,
                                          std::uint16_t wanted) const {
  if (is_native(format)) return static_cast<std::uint16_t>(given);
  const double step = static_cast<double>(golden_full(format)) / full(format);
  const double centre = value(format, given) * step;
  // A coarser channel stands for all that is less than one of its steps away.
  const double reach = step > 1 ? step - 0.501 : 0;
  const double nearest =
      std::clamp<double>(channel_value(format, wanted), centre - reach, centre + reach);
  return static_cast<std::uint16_t>(std::clamp<long>(std::lround(nearest), -32767, 65535));
}

PortTexel Precision::mask() const {
  PortTexel ones = 0;
  for (std::size_t channel = 0; channel < 4; ++channel) {
    if (channels[channel].bits > 0) ones |= PortTexel{0xFFFF} << (16 * channel);
  }
  return ones;
}

PortTexel Precision::stored_mask(golden::Format format) const {
  return mask() & ~PortTexel{0} >> 16 * (4 - info(format).stored_channels());
}

PortTexels Precision::to_port(golden::Format format, const golden::Texels& texels) const {
  const golden::FormatInfo& layout = info(format);
  auto port = std::bit_cast<PortTexels>(texels);
  for (std::size_t channel = 0; channel < 4; ++channel) {
    const ChannelPrecision& own = channels[channel];
    const std::size_t source = source_of(format, channel);
    // A half float cannot be scaled to fewer bits.
    const bool is_unsigned_one =
        channel == 3 && is_constant(format, channel) &&
        (layout.signed_ramps() ? has_unsigned_alpha : !own.is_native(layout));
    if (own.bits == 0 || (own.is_native(layout) && source == channel && !is_unsigned_one)) continue;
    for (std::size_t i = 0; i < 16; ++i) {
      const unsigned value =
          is_unsigned_one ? own.unsigned_one() : own.to_port(layout, texels[i][source]);
      port[i] ^= PortTexel{texels[i][channel] ^ value} << (16 * channel);
    }
  }
  const PortTexel counted = mask();
  for (PortTexel& texel : port) texel &= counted;
  return port;
}

golden::Texel Precision::from_port(golden::Format format, PortTexel texel,
                                   const golden::Texel& wanted) const {
  golden::Texel converted = wanted;
  const PortTexel counted = mask();
  for (std::size_t channel = 0; channel < 4; ++channel) {
    if (channel_of(counted, channel) != 0)
      converted[channel] =
          channels[channel].from_port(info(format), channel_of(texel, channel), wanted[channel]);
  }
  return converted;
}

std::string Precision::text(golden::Format format, PortTexel texel) const {
  const golden::FormatInfo& layout = info(format);
  std::string words;
  for (std::size_t channel = 0; channel < 4; ++channel) {
    const unsigned given = channel_of(texel, channel);
    words += channel > 0 ? " " : "";
    if (channels[channel].bits == 0)
      words += "-";
    else if (channel == 3 && has_unsigned_alpha && layout.signed_ramps())
      words += std::to_string(given);
    else if (layout.channel == golden::ChannelType::half)
      words += fmt::format("{:04x}", given);
    else if (layout.channel_bytes() == 1 && channels[channel].full(layout) == 65535)
      words += given % 257 == 0 ? std::to_string(given / 257) : fmt::format("{:#06x}", given);
    else
      words += std::to_string(channels[channel].value(layout, given));
  }
  return words;
}

}  // namespace texdec::tb
