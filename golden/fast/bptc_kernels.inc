// BC6H and BC7: the reference unpacks a block's fields, and vectors interpolate them.
// Part of fast_decoder.cpp.

alignas(16) constexpr auto kWeights = patterns<3>([](int extra_bits, int index) {
  return bptc_weight(static_cast<unsigned>(index), static_cast<unsigned>(2 + extra_bits));
});

HWY_INLINE Block block_at(const std::uint8_t* bytes) {
  Block block;
  std::memcpy(block.data(), bytes, block.size());
  return block;
}

struct Bc7Kernel {
  static constexpr std::size_t kBlocks = 1;
  /// By row: each of its four bytes, four times.
  alignas(16) static constexpr auto kSpread = patterns<4>([](int row, int at) {
    return 4 * row + at / 4;
  });
  /// By rotation: the stored channel that each byte of a row shows.
  alignas(16) static constexpr auto kChannels = patterns<4>([](int rotation, int at) {
    const int exchanged = (rotation + 3) % 4;
    return at % 4 == 3 ? exchanged : (at % 4 == exchanged ? 3 : at % 4);
  });

  /// One end of each subset, four bytes apiece.
  static HWY_INLINE ByteVector ends(const Bc7Block& fields, std::size_t end) {
    const ByteVector first = hn::ConcatEven(kBytes, load(fields.endpoints[2 + end].data()),
                                            load(fields.endpoints[end].data()));
    const ByteVector last = load(fields.endpoints[4 + end].data());
    return hn::ConcatEven(kBytes, hn::ConcatEven(kBytes, last, last), first);
  }

  /// The bytes in the low halves of the words.
  static HWY_INLINE auto interpolate(hn::Vec<decltype(kWords)> first,
                                     hn::Vec<decltype(kWords)> second,
                                     hn::Vec<decltype(kWords)> weight) {
    const auto start = hn::Add(hn::ShiftLeft<6>(first), hn::Set(kWords, 32));
    return hn::ShiftRight<6>(hn::Add(start, hn::Mul(hn::Sub(second, first), weight)));
  }

  static HWY_INLINE void decode(const std::uint8_t* block, std::uint8_t* out, std::size_t pitch) {
    const Bc7Block fields = Bc7Block::unpack(block_at(block));
    if (fields.mode == Bc7Block::kReserved) {
      for (std::size_t row = 0; row < 4; ++row)
        hn::StoreU(hn::Zero(kBytes), kBytes, out + row * pitch);
      return;
    }
    const ByteVector firsts = ends(fields, 0);
    const ByteVector seconds = ends(fields, 1);
    const ByteVector subsets =
        hn::ShiftLeft<2>(hn::And(load(fields.partition.digits().data()), hn::Set(kBytes, 3)));
    const ByteVector colour_weights =
        shuffle(load(kWeights[fields.colour_index_bits - 2].data()), fields.colour_indices);
    const ByteVector alpha_weights =
        shuffle(load(kWeights[fields.alpha_index_bits - 2].data()), fields.alpha_indices);
    const ByteVector channels = load(kChannels[fields.rotation].data());
    const auto is_alpha = hn::Eq(channels, hn::Set(kBytes, 3));
    const auto low = hn::Set(kWords, 255);
    for (std::size_t row = 0; row < 4; ++row) {
      const ByteVector places = hn::Or(shuffle(subsets, kSpread[row]), channels);
      const auto a = hn::BitCast(kWords, shuffle(firsts, places));
      const auto b = hn::BitCast(kWords, shuffle(seconds, places));
      const auto w =
          hn::BitCast(kWords, hn::IfThenElse(is_alpha, shuffle(alpha_weights, kSpread[row]),
                                             shuffle(colour_weights, kSpread[row])));
      const auto even = interpolate(hn::And(a, low), hn::And(b, low), hn::And(w, low));
      const auto odd =
          interpolate(hn::ShiftRight<8>(a), hn::ShiftRight<8>(b), hn::ShiftRight<8>(w));
      hn::StoreU(hn::BitCast(kBytes, hn::Or(even, hn::ShiftLeft<8>(odd))), kBytes,
                 out + row * pitch);
    }
  }
};

struct Bc6hKernel {
  static constexpr std::size_t kBlocks = 1;
  static constexpr hn::Full128<std::int32_t> kInts{};
  using Ints = hn::Vec<hn::Full128<std::int32_t>>;

  bool is_signed;

  /// As the reference's unquantise(), on red, green and blue at once. The fourth lane is junk.
  [[nodiscard]] HWY_INLINE Ints unquantised(const Bc6hBlock& fields, std::size_t end) const {
    // It reads four bytes of the next endpoint, or of the next member.
    const Ints value =
        hn::BitCast(kInts, load(reinterpret_cast<const std::uint8_t*>(&fields) +
                                offsetof(Bc6hBlock, quantised) + end * sizeof fields.quantised[0]));
    const auto bits = static_cast<int>(fields.mode->endpoint_bits);
    if (bits == 16) return value;
    const Ints magnitude = hn::Abs(value);
    const Ints stretched =
        hn::Or(hn::ShiftLeftSame(magnitude, 16 - bits), hn::Set(kInts, 0x8000 >> bits));
    const auto largest =
        hn::Gt(magnitude, hn::Set(kInts, (1 << (is_signed ? bits - 1 : bits)) - 2));
    const Ints size = hn::IfThenZeroElse(
        hn::Eq(value, hn::Zero(kInts)),
        hn::IfThenElse(largest, hn::Set(kInts, is_signed ? 0x7FFF : 0xFFFF), stretched));
    const Ints sign = hn::BroadcastSignBit(value);
    return hn::Sub(hn::Xor(size, sign), sign);
  }

  /// One channel of a row of four texels.
  template <int Channel>
  [[nodiscard]] HWY_INLINE Ints halves(const std::array<Ints, 2>& firsts,
                                       const std::array<Ints, 2>& spans,
                                       hn::Mask<decltype(kInts)> second_subset,
                                       Ints weights) const {
    const Ints first = hn::IfThenElse(second_subset, hn::Broadcast<Channel>(firsts[1]),
                                      hn::Broadcast<Channel>(firsts[0]));
    const Ints span = hn::IfThenElse(second_subset, hn::Broadcast<Channel>(spans[1]),
                                     hn::Broadcast<Channel>(spans[0]));
    const Ints value =
        hn::Add(first, hn::ShiftRight<6>(hn::Add(hn::Mul(span, weights), hn::Set(kInts, 32))));
    const Ints magnitude = hn::Abs(value);
    const Ints scaled =
        hn::ShiftRightSame(hn::Sub(hn::ShiftLeft<5>(magnitude), magnitude), is_signed ? 5 : 6);
    return hn::Or(scaled, hn::And(hn::BroadcastSignBit(value), hn::Set(kInts, 0x8000)));
  }

  HWY_INLINE void decode(const std::uint8_t* block, std::uint8_t* out, std::size_t pitch) const {
    const Bc6hBlock fields = Bc6hBlock::unpack(block_at(block), is_signed);
    if (fields.mode == nullptr)
      return store_block(Format::bc6h, fields.decode(), 0, 0, {out, 4, 4, pitch});

    alignas(16) static constexpr auto kWiden =
        patterns<4>([](int row, int at) { return at % 4 == 0 ? 4 * row + at / 4 : kZero; });
    const std::array<Ints, 2> firsts{unquantised(fields, 0), unquantised(fields, 2)};
    const std::array<Ints, 2> spans{hn::Sub(unquantised(fields, 1), firsts[0]),
                                    hn::Sub(unquantised(fields, 3), firsts[1])};
    const ByteVector subsets = load(fields.partition.digits().data());
    const ByteVector all_weights =
        shuffle(load(kWeights[fields.index_bits - 2].data()), fields.indices);
    for (std::size_t row = 0; row < 4; ++row) {
      const auto second =
          hn::Eq(hn::BitCast(kInts, shuffle(subsets, kWiden[row])), hn::Set(kInts, '1'));
      const Ints weights = hn::BitCast(kInts, shuffle(all_weights, kWiden[row]));
      const Ints red_green = hn::Or(halves<0>(firsts, spans, second, weights),
                                    hn::ShiftLeft<16>(halves<1>(firsts, spans, second, weights)));
      const Ints blue_alpha =
          hn::Or(halves<2>(firsts, spans, second, weights), hn::Set(kInts, kHalfOne << 16));
      hn::StoreU(hn::BitCast(kBytes, hn::InterleaveLower(kInts, red_green, blue_alpha)), kBytes,
                 out + row * pitch);
      hn::StoreU(hn::BitCast(kBytes, hn::InterleaveUpper(kInts, red_green, blue_alpha)), kBytes,
                 out + row * pitch + 16);
    }
  }
};
