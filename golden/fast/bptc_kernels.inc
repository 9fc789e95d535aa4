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
  /// By row: each of its four bytes, four times.
  alignas(16) static constexpr auto kSpread = patterns<4>([](int row, int at) { return 4 * row + at / 4; });
  /// By rotation: the stored channel that each byte of a row shows.
  alignas(16) static constexpr auto kChannels = patterns<4>([](int rotation, int at) {
    const int exchanged = (rotation + 3) % 4;
    return at % 4 == 3 ? exchanged : (at % 4 == exchanged ? 3 : at % 4);
  });

  /// One end of each subset, four bytes apiece.
  static HWY_INLINE ByteVector ends(const Bc7Block& fields, std::size_t end) {
    const ByteVector first = hn::ConcatEven(kBytes, load(fields.endpoints[2 + end].data()), load(fields.endpoints[end].data()));
    const ByteVector last = load(fields.endpoints[4 + end].data());
    return hn::ConcatEven(kBytes, hn::ConcatEven(kBytes, last, last), first);
  }

  /// The bytes in the low halves of the words.
  static HWY_INLINE auto interpolate(hn::Vec<decltype(kWords)> first, hn::Vec<decltype(kWords)> second, hn::Vec<decltype(kWords)> weight) {
    const auto start = hn::Add(hn::ShiftLeft<6>(first), hn::Set(kWords, 32));
    return hn::ShiftRight<6>(hn::Add(start, hn::Mul(hn::Sub(second, first), weight)));
  }

  static HWY_INLINE void decode(const std::uint8_t* block, std::uint8_t* out, std::size_t pitch) {
    const Bc7Block fields = Bc7Block::unpack(block_at(block));
    if (fields.mode == Bc7Block::kReserved) {
      for (std::size_t row = 0; row < 4; ++row) hn::StoreU(hn::Zero(kBytes), kBytes, out + row * pitch);
      return;
    }
    const ByteVector firsts = ends(fields, 0);
    const ByteVector seconds = ends(fields, 1);
    const ByteVector subsets = hn::ShiftLeft<2>(hn::And(load(fields.partition.digits().data()), hn::Set(kBytes, 3)));
    const ByteVector colour_weights = shuffle(load(kWeights[fields.colour_index_bits - 2].data()), fields.colour_indices);
    const ByteVector alpha_weights = shuffle(load(kWeights[fields.alpha_index_bits - 2].data()), fields.alpha_indices);
    const ByteVector channels = load(kChannels[fields.rotation].data());
    const auto is_alpha = hn::Eq(channels, hn::Set(kBytes, 3));
    const auto low = hn::Set(kWords, 255);
    for (std::size_t row = 0; row < 4; ++row) {
      const ByteVector places = hn::Or(shuffle(subsets, kSpread[row]), channels);
      const auto a = hn::BitCast(kWords, shuffle(firsts, places));
      const auto b = hn::BitCast(kWords, shuffle(seconds, places));
      const auto w = hn::BitCast(kWords, hn::IfThenElse(is_alpha, shuffle(alpha_weights, kSpread[row]), shuffle(colour_weights, kSpread[row])));
      const auto even = interpolate(hn::And(a, low), hn::And(b, low), hn::And(w, low));
      const auto odd = interpolate(hn::ShiftRight<8>(a), hn::ShiftRight<8>(b), hn::ShiftRight<8>(w));
      hn::StoreU(hn::BitCast(kBytes, hn::Or(even, hn::ShiftLeft<8>(odd))), kBytes, out + row * pitch);
    }
  }
};

struct Bc6hKernel {
  static constexpr hn::Full128<std::int32_t> kInts{};
  using Ints = hn::Vec<hn::Full128<std::int32_t>>;

  bool is_signed;

  static HWY_INLINE Ints rgb(const std::array<int, 3>& endpoint) {
    return hn::InsertLane(hn::InsertLane(hn::Set(kInts, endpoint[0]), 1, endpoint[1]), 2, endpoint[2]);
  }

  HWY_INLINE void decode(const std::uint8_t* block, std::uint8_t* out, std::size_t pitch) const {
    const Bc6hBlock fields = Bc6hBlock::unpack(block_at(block), is_signed);
    if (fields.mode == nullptr) return store_block(Format::bc6h, fields.decode(), 0, 0, {out, 4, 4, pitch});

    const Bc6hBlock::Endpoints ends = fields.unquantised();
    std::array<Ints, 2> starts;
    std::array<Ints, 2> spans;
    for (std::size_t subset = 0; subset < 2; ++subset) {
      starts[subset] = hn::Add(hn::ShiftLeft<6>(rgb(ends[2 * subset])), hn::Set(kInts, 32));
      spans[subset] = hn::Sub(rgb(ends[2 * subset + 1]), rgb(ends[2 * subset]));
    }
    const std::string_view subsets = fields.partition.digits();
    const Pattern& weights = kWeights[fields.index_bits - 2];
    for (std::size_t texel = 0; texel < 16; ++texel) {
      const std::size_t subset = subsets[texel] & 1;
      const Ints value = hn::ShiftRight<6>(hn::Add(starts[subset], hn::Mul(spans[subset], hn::Set(kInts, weights[fields.indices[texel]]))));
      const Ints magnitude = hn::Abs(value);
      const Ints scaled = hn::ShiftRightSame(hn::Sub(hn::ShiftLeft<5>(magnitude), magnitude), is_signed ? 5 : 6);
      const Ints half = hn::Or(scaled, hn::And(hn::BroadcastSignBit(value), hn::Set(kInts, 0x8000)));
      const auto words = hn::DemoteTo(hn::Full64<std::uint16_t>(), hn::IfThenElse(hn::FirstN(kInts, 3), half, hn::Set(kInts, kHalfOne)));
      hn::StoreU(hn::BitCast(hn::Full64<std::uint8_t>(), words), hn::Full64<std::uint8_t>(), out + texel / 4 * pitch + texel % 4 * 8);
    }
  }
};
