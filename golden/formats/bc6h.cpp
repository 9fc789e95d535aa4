#include "golden/formats/bc6h.hpp"

#include <cstdlib>

namespace texdec::golden {
namespace {

int sign_extend(int value, unsigned bits) {
  const int sign = 1 << (bits - 1);
  return (value ^ sign) - sign;
}

/// Turns stored fields into endpoints: differences are added to the first, and wrap.
void resolve_endpoints(const Bc6hMode& mode, Bc6hBlock& fields) {
  const auto interpret = [&](int value) {
    const int low = value & ((1 << mode.endpoint_bits) - 1);
    return fields.is_signed ? sign_extend(low, mode.endpoint_bits) : low;
  };
  for (std::size_t number = 0; number < std::size_t{2} * mode.subsets; ++number) {
    for (std::size_t channel = 0; channel < 3; ++channel) {
      int& value = fields.quantised[number][channel];
      if (number > 0 && mode.transformed) {
        const int sum = fields.quantised[0][channel] + sign_extend(value, mode.delta_bits[channel]);
        value = interpret(sum);
        fields.wrapped_up |= sum > value;
        fields.wrapped_down |= sum < value;
      } else {
        value = interpret(value);
      }
    }
  }
}

int unquantise(int value, unsigned bits, bool is_signed) {
  if (bits == 16 || value == 0) return value;
  const int magnitude = std::abs(value);
  const int largest = (1 << (is_signed ? bits - 1 : bits)) - 1;
  const int full = is_signed ? 0x7fff : 0xffff;
  const int stretched = magnitude >= largest ? full : ((magnitude << 15) + 0x4000) >> (bits - 1);
  return value < 0 ? -stretched : stretched;
}

/// The sign comes from the value before scaling, as Khronos specifies: -1 becomes minus zero.
std::uint16_t to_half(int value, bool is_signed) {
  const int magnitude = std::abs(value) * 31 >> (is_signed ? 5 : 6);
  return static_cast<std::uint16_t>(value < 0 ? magnitude | 0x8000 : magnitude);
}

/// A template, so that the compiler knows each field's place.
template <std::size_t Row>
[[gnu::flatten]] void unpack_bc6h_mode(const Block& block, Bc6hBlock& fields) {
  static constexpr const Bc6hMode& mode = kBc6hModes[Row];
  fields.mode = &mode;
  BitReader reader(block);
  reader.take(mode.mode_bits());
#pragma GCC unroll 24
  for (const Bc6hRun& run : mode.runs)
    fields.quantised[run.endpoint][run.channel] |=
        static_cast<int>(reader.take(run.count) << run.low);
  resolve_endpoints(mode, fields);
  fields.partition = {mode.subsets, reader.take(mode.subsets == 2 ? 5 : 0)};
  fields.index_bits = mode.subsets == 2 ? 3 : 4;
  fields.indices = take_indices(reader, fields.index_bits, fields.partition);
}

/// By mode number; null for the reserved ones.
constexpr auto kBc6hUnpackers = []<std::size_t... Row>(std::index_sequence<Row...>) {
  std::array<void (*)(const Block&, Bc6hBlock&), 32> unpackers{};
  ((unpackers[kBc6hModes[Row].number] = unpack_bc6h_mode<Row>), ...);
  return unpackers;
}
(std::make_index_sequence<kBc6hModes.size()>());

}  // namespace

Bc6hBlock Bc6hBlock::unpack(const Block& block, bool is_signed) {
  Bc6hBlock fields;
  fields.is_signed = is_signed;
  fields.mode_number = block[0] % 4U < 2 ? block[0] % 4U : block[0] % 32U;
  if (const auto unpacker = kBc6hUnpackers[fields.mode_number]) unpacker(block, fields);
  return fields;
}

Bc6hBlock::Endpoints Bc6hBlock::unquantised() const {
  Endpoints endpoints = quantised;
  for (auto& endpoint : endpoints) {
    for (int& value : endpoint) value = unquantise(value, mode->endpoint_bits, is_signed);
  }
  return endpoints;
}

std::array<std::uint16_t, 16> Bc6hBlock::palette(unsigned subset, std::size_t channel) const {
  const auto endpoint = [&](std::size_t end) {
    return unquantise(quantised[2 * std::size_t{subset} + end][channel], mode->endpoint_bits,
                      is_signed);
  };
  const std::array ends{endpoint(0), endpoint(1)};
  std::array<std::uint16_t, 16> entries{};
  for (unsigned index = 0; index < 1U << index_bits; ++index)
    entries[index] =
        to_half(bptc_interpolate(ends[0], ends[1], bptc_weight(index, index_bits)), is_signed);
  return entries;
}

Texels Bc6hBlock::decode() const {
  Texels texels;
  texels.fill({0, 0, 0, kHalfOne});
  if (mode == nullptr) return texels;
  const Endpoints endpoints = unquantised();
  for (std::size_t number = 0; number < 16; ++number) {
    const std::size_t first = std::size_t{2} * partition.subset(number);
    const int weight = bptc_weight(indices[number], index_bits);
    for (std::size_t channel = 0; channel < 3; ++channel) {
      texels[number][channel] = to_half(
          bptc_interpolate(endpoints[first][channel], endpoints[first + 1][channel], weight),
          is_signed);
    }
  }
  return texels;
}

}  // namespace texdec::golden
