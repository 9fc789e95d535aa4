#include "golden/formats/bc7.hpp"

namespace texdec::golden {
namespace {

/// Endpoints are stored channel by channel; their p-bits follow, and become their lowest bits.
void take_endpoints(BitReader& reader, const Bc7Mode& mode, Bc7Block& fields) {
  const std::span endpoints(fields.endpoints.data(), std::size_t{2} * mode.subsets);
  const std::array stored_bits{mode.colour_bits, mode.colour_bits, mode.colour_bits,
                               mode.alpha_bits};
  for (std::size_t channel = 0; channel < 4; ++channel) {
    for (auto& endpoint : endpoints)
      endpoint[channel] = static_cast<int>(reader.take(stored_bits[channel]));
  }
  const unsigned p_bits = mode.endpoint_p_bits + mode.shared_p_bits;
  int p_bit = 0;
  for (std::size_t number = 0; number < endpoints.size(); ++number) {
    if (mode.shared_p_bits == 0 || number % 2 == 0) p_bit = static_cast<int>(reader.take(p_bits));
    for (std::size_t channel = 0; channel < 4; ++channel) {
      int& value = endpoints[number][channel];
      const unsigned bits = stored_bits[channel] + p_bits;
      value = (value << p_bits | p_bit) << (8 - bits);
      value = stored_bits[channel] == 0 ? 255 : value | value >> bits;
    }
  }
}

/// A template, so that the compiler knows each field's place.
template <unsigned Number>
[[gnu::flatten]] void unpack_bc7_mode(const Block& block, Bc7Block& fields) {
  constexpr Bc7Mode mode = kBc7Modes[Number];
  BitReader reader(block);
  reader.take(Number + 1);
  fields.partition = {mode.subsets, reader.take(mode.partition_bits)};
  fields.rotation = reader.take(mode.rotation_bits);
  fields.selection = reader.take(mode.selection_bits);
  take_endpoints(reader, mode, fields);

  fields.colour_index_bits = fields.alpha_index_bits = mode.index_bits;
  fields.colour_indices = fields.alpha_indices =
      take_indices(reader, mode.index_bits, fields.partition);
  if (mode.second_index_bits != 0) {
    fields.alpha_index_bits = mode.second_index_bits;
    fields.alpha_indices = take_indices(reader, mode.second_index_bits, fields.partition);
  }
  if (fields.selection != 0) {
    std::swap(fields.colour_index_bits, fields.alpha_index_bits);
    std::swap(fields.colour_indices, fields.alpha_indices);
  }
}

}  // namespace

Bc7Block Bc7Block::unpack(const Block& block) {
  constexpr std::array kByMode{unpack_bc7_mode<0>, unpack_bc7_mode<1>, unpack_bc7_mode<2>,
                               unpack_bc7_mode<3>, unpack_bc7_mode<4>, unpack_bc7_mode<5>,
                               unpack_bc7_mode<6>, unpack_bc7_mode<7>};
  Bc7Block fields;
  fields.mode = static_cast<unsigned>(std::countr_zero(block[0]));
  if (fields.mode != kReserved) kByMode[fields.mode](block, fields);
  return fields;
}

Texels Bc7Block::decode() const {
  Texels texels{};
  if (mode == kReserved) return texels;
  for (std::size_t number = 0; number < 16; ++number) {
    const std::size_t first = std::size_t{2} * partition.subset(number);
    const int colour_weight = bptc_weight(colour_indices[number], colour_index_bits);
    const int alpha_weight = bptc_weight(alpha_indices[number], alpha_index_bits);
    Texel& texel = texels[number];
    for (std::size_t channel = 0; channel < 4; ++channel) {
      texel[channel] = static_cast<std::uint16_t>(
          bptc_interpolate(endpoints[first][channel], endpoints[first + 1][channel],
                           channel < 3 ? colour_weight : alpha_weight));
    }
    if (rotation != 0) std::swap(texel[3], texel[rotation - 1]);
  }
  return texels;
}

}  // namespace texdec::golden
