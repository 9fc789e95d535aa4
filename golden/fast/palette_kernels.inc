// BC1 to BC5: a palette comes from the tables, and byte shuffles apply the indices to it.
// Part of fast_decoder.cpp.

/// By a row's byte of indices: its four texels, from a palette of four reds, greens, blues, alphas.
alignas(16) constexpr auto kColourRow = patterns<256>([](int indices, int at) { return 4 * (at % 4) + (indices >> (at / 4 * 2) & 3); });

/// By row: its four of 16 bytes, in the alpha places.
alignas(16) constexpr auto kAlphaRow = patterns<4>([](int row, int at) { return at % 4 == 3 ? 4 * row + at / 4 : kZero; });

HWY_INLINE ByteVector planar_palette(const ColourTables& tables, std::uint32_t endpoints, std::size_t four, std::uint32_t alphas) {
  const auto red = hn::Set(kQuads, tables.red_blue[four][(endpoints >> 6 & 0x3E0) | endpoints >> 27]);
  const auto green = hn::Set(kQuads, tables.green[four][(endpoints << 1 & 0xFC0) | (endpoints >> 21 & 0x3F)]);
  const auto blue = hn::Set(kQuads, tables.red_blue[four][(endpoints << 5 & 0x3E0) | (endpoints >> 16 & 0x1F)]);
  return hn::BitCast(kBytes, hn::ConcatLowerLower(kQuads, hn::OddEven(hn::Set(kQuads, alphas), blue), hn::OddEven(green, red)));
}

HWY_INLINE std::uint32_t endpoints_at(const std::uint8_t* colour) {
  std::uint32_t endpoints = 0;
  std::memcpy(&endpoints, colour, sizeof endpoints);
  return endpoints;
}

/// A ramp's 16 indices, a byte each. A word takes the two bytes that hold its index, and a
/// multiplication moves that index to the top.
HWY_INLINE ByteVector ramp_indices(const std::uint8_t* ramp) {
  alignas(16) static constexpr auto kHolders = patterns<2>([](int half, int at) { return 2 + 3 * half + 3 * (at / 2) / 8 + at % 2; });
  alignas(16) static constexpr std::array<std::uint16_t, 8> kToTop{1 << 13, 1 << 10, 1 << 7, 1 << 12, 1 << 9, 1 << 6, 1 << 11, 1 << 8};
  const ByteVector bytes = load_half(ramp);
  const auto to_top = hn::Load(kWords, kToTop.data());
  const auto first = hn::ShiftRight<13>(hn::Mul(hn::BitCast(kWords, shuffle(bytes, kHolders[0])), to_top));
  const auto second = hn::ShiftRight<13>(hn::Mul(hn::BitCast(kWords, shuffle(bytes, kHolders[1])), to_top));
  return hn::ConcatEven(kBytes, hn::BitCast(kBytes, second), hn::BitCast(kBytes, first));
}

HWY_INLINE void store_with_alpha(const ColourTables& tables, const std::uint8_t* colour, ByteVector alphas, std::uint8_t* out, std::size_t pitch) {
  const ByteVector palette = planar_palette(tables, endpoints_at(colour), 1, 0);
  for (std::size_t row = 0; row < 4; ++row) {
    hn::StoreU(hn::Or(shuffle(palette, kColourRow[colour[4 + row]]), shuffle(alphas, kAlphaRow[row])), kBytes, out + row * pitch);
  }
}

struct Bc1Kernel {
  const ColourTables& tables;
  bool punch_through;

  HWY_INLINE void decode(const std::uint8_t* block, std::uint8_t* out, std::size_t pitch) const {
    const std::uint32_t endpoints = endpoints_at(block);
    const auto four = static_cast<std::uint32_t>((endpoints & 0xFFFF) > endpoints >> 16);
    const std::uint32_t alphas = (punch_through ? 0x00FFFFFFU : ~0U) | (0U - four);
    const ByteVector palette = planar_palette(tables, endpoints, four, alphas);
    for (std::size_t row = 0; row < 4; ++row) hn::StoreU(shuffle(palette, kColourRow[block[4 + row]]), kBytes, out + row * pitch);
  }
};

struct Bc2Kernel {
  const ColourTables& tables;

  HWY_INLINE void decode(const std::uint8_t* block, std::uint8_t* out, std::size_t pitch) const {
    const ByteVector pairs = load_half(block);
    const ByteVector nibbles = hn::InterleaveLower(kBytes, hn::And(pairs, hn::Set(kBytes, 15)), hn::ShiftRight<4>(pairs));
    store_with_alpha(tables, block + 8, hn::Or(nibbles, hn::ShiftLeft<4>(nibbles)), out, pitch);
  }
};

struct Bc3Kernel {
  const ColourTables& tables;
  const std::array<std::uint8_t, 8>* ramps;

  HWY_INLINE void decode(const std::uint8_t* block, std::uint8_t* out, std::size_t pitch) const {
    const ByteVector ramp = load_half(ramps[endpoints_at(block) & 0xFFFF].data());
    store_with_alpha(tables, block + 8, shuffle(ramp, ramp_indices(block)), out, pitch);
  }
};

/// By channel and pair of texels: the bytes of those two indices, and which byte of an entry to take.
alignas(16) constexpr auto kRgtcIndex = patterns<16>([](int n, int at) { return at % 8 / 2 == n / 8 ? 2 * (n % 8) + at / 8 : kZero; });
alignas(16) constexpr auto kRgtcByte = patterns<2>([](int channel, int at) { return at % 8 / 2 == channel ? at % 2 : kZero; });

template <std::size_t Channels>
struct RgtcKernel {
  const std::array<std::uint16_t, 8>* ramps;
  Texel rest;

  RgtcKernel(Profile profile, bool is_signed) : ramps(rgtc_table(profile, is_signed).data()), rest{0, 0, 0, is_signed ? std::uint16_t{32767} : std::uint16_t{65535}} {}

  HWY_INLINE void decode(const std::uint8_t* block, std::uint8_t* out, std::size_t pitch) const {
    const std::uint8_t* last = block + 8 * (Channels - 1);
    const ByteVector constant = load_half(rest.data());
    const ByteVector red = load(ramps[endpoints_at(block) & 0xFFFF].data());
    const ByteVector green = load(ramps[endpoints_at(last) & 0xFFFF].data());
    const ByteVector red_places = hn::ShiftLeft<1>(ramp_indices(block));
    const ByteVector green_places = hn::ShiftLeft<1>(ramp_indices(last));
    for (std::size_t pair = 0; pair < 8; ++pair) {
      ByteVector texels = hn::Or(constant, two_values(red, red_places, 0, pair));
      if (Channels == 2) texels = hn::Or(texels, two_values(green, green_places, 1, pair));
      hn::StoreU(texels, kBytes, out + pair / 2 * pitch + pair % 2 * 16);
    }
  }

  static HWY_INLINE ByteVector two_values(ByteVector palette, ByteVector places, std::size_t channel, std::size_t pair) {
    return shuffle(palette, hn::Or(shuffle(places, kRgtcIndex[8 * channel + pair]), load(kRgtcByte[channel].data())));
  }
};
