// BC4 and BC5: a palette comes from the tables, and byte shuffles apply the indices to it.
// Part of fast_decoder.cpp.

HWY_INLINE std::uint32_t endpoints_at(const std::uint8_t* colour) {
  std::uint32_t endpoints = 0;
  std::memcpy(&endpoints, colour, sizeof endpoints);
  return endpoints;
}

/// By channel and pair of texels: the bytes of those two indices, and which byte of an entry to
/// take.
alignas(16) constexpr auto kRgtcIndex = patterns<16>([](int n, int at) {
  return at % 8 / 2 == n / 8 ? 2 * (n % 8) + at / 8 : kZero;
});
alignas(16) constexpr auto kRgtcByte = patterns<2>([](int channel, int at) {
  return at % 8 / 2 == channel ? at % 2 : kZero;
});

template <std::size_t Channels>
struct RgtcKernel {
  static constexpr std::size_t kBlocks = 1;
  const std::array<std::uint16_t, 8>* ramps;
  Texel rest;

  RgtcKernel(Profile profile, bool is_signed)
      : ramps(rgtc_table(profile, is_signed).data()),
        rest{0, 0, 0, is_signed ? std::uint16_t{32767} : std::uint16_t{65535}} {}

  HWY_INLINE void decode(const std::uint8_t* block, std::uint8_t* out, std::size_t pitch) const {
    const std::uint8_t* last = block + 8 * (Channels - 1);
    const ByteVector constant = load_half(rest.data());
    const ByteVector red = load(ramps[endpoints_at(block) & 0xFFFF].data());
    const ByteVector green = load(ramps[endpoints_at(last) & 0xFFFF].data());
    const ByteVector red_places = hn::ShiftLeft<1>(ramp_indices(kBytes, load_half(block)));
    const ByteVector green_places = hn::ShiftLeft<1>(ramp_indices(kBytes, load_half(last)));
    for (std::size_t pair = 0; pair < 8; ++pair) {
      ByteVector texels = hn::Or(constant, two_values(red, red_places, 0, pair));
      if (Channels == 2) texels = hn::Or(texels, two_values(green, green_places, 1, pair));
      hn::StoreU(texels, kBytes, out + pair / 2 * pitch + pair % 2 * 16);
    }
  }

  static HWY_INLINE ByteVector two_values(ByteVector palette, ByteVector places,
                                          std::size_t channel, std::size_t pair) {
    return shuffle(palette, hn::Or(shuffle(places, kRgtcIndex[8 * channel + pair]),
                                   load(kRgtcByte[channel].data())));
  }
};
