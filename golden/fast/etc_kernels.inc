// ETC2 and EAC. Part of fast_decoder.cpp.

/// EAC's indices run down the columns, from the top of a big-endian number.
constexpr unsigned eac_index_start(unsigned texel) { return 45 - 3 * (texel % 4 * 4 + texel / 4); }

constexpr ThreeBitIndices kEacIndices{
    true, [](unsigned word) { return eac_index_start(left_pairs_first(word)); }};

template <Format F>
struct EtcKernel {
  static constexpr std::size_t kBlocks = 1;
  static constexpr hn::Full128<std::int16_t> kSums{};
  using Sums = hn::Vec<hn::Full128<std::int16_t>>;
  using Rows = std::array<ByteVector, 4>;

  const std::array<std::uint16_t, 8>* alphas = nullptr;

  /// By whether the block is opaque and the table: what each index adds, and what it takes away.
  alignas(16) static constexpr auto kAdded = patterns<16>([](int table, int at) {
    const bool moves = at % 4 < 3 && (at / 4 == 1 || (at / 4 == 0 && table >= 8));
    return moves ? etc::kModifiers[static_cast<unsigned>(table % 8)][static_cast<unsigned>(at / 4)]
                 : 0;
  });
  alignas(16) static constexpr auto kTaken = patterns<16>([](int table, int at) {
    if (at / 4 == 2 && table < 8) return 255;
    return at % 4 < 3 && at >= 8 ? etc::kModifiers[static_cast<unsigned>(table % 8)]
                                                  [static_cast<unsigned>(at / 4 - 2)]
                                 : 0;
  });

  static HWY_INLINE ByteVector four_times(std::uint32_t rgb) {
    return hn::BitCast(kBytes, hn::Set(kQuads, rgb | 0xFF000000));
  }
  static HWY_INLINE std::uint32_t packed(const EtcBlock::Colour& colour) {
    return static_cast<std::uint32_t>(colour[0] | colour[1] << 8 | colour[2] << 16);
  }

  /// Each subblock has a palette of four texels.
  static HWY_INLINE Rows from_palettes(const std::uint8_t* half, ByteVector first,
                                       ByteVector second) {
    alignas(16) static constexpr auto kHolders =
        patterns<2>([](int high, int at) { return 7 - 2 * high - at % 4 / 2; });
    alignas(16) static constexpr auto kBits =
        patterns<1>([](int, int at) { return 1 << (at % 2 * 4 + at / 4); });
    alignas(16) static constexpr auto kRows =
        patterns<4>([](int row, int at) { return 4 * row + at / 4; });
    alignas(16) static constexpr auto kSecond =
        patterns<8>([](int row, int at) { return (row < 4 ? at >= 8 : row >= 6) ? 255 : 0; });
    const ByteVector bytes =
        hn::BitCast(kBytes, hn::Set(kPairs, half_at(block_of(ByteView(half, 8)), 0)));
    const auto plane = [&](std::size_t high) HWY_ATTR {
      return hn::IfThenElseZero(hn::TestBit(shuffle(bytes, load(&kHolders[high])), load(&kBits)),
                                hn::Set(kBytes, high == 0 ? 4 : 8));
    };
    const ByteVector starts = hn::Or(plane(0), plane(1));
    Rows rows;
    for (std::size_t row = 0; row < 4; ++row) {
      const ByteVector places = hn::Or(shuffle(starts, load(&kRows[row])),
                                       hn::BitCast(kBytes, hn::Set(kQuads, 0x03020100)));
      rows[row] = hn::IfThenElse(hn::MaskFromVec(load(&kSecond[half[3] % 2 * 4 + row])),
                                 shuffle(second, places), shuffle(first, places));
    }
    return rows;
  }

  static HWY_INLINE Rows planar(const EtcBlock& block) {
    const auto twice = [&](std::size_t corner) HWY_ATTR {
      return hn::BitCast(
          kSums,
          hn::InterleaveLower(kBytes, four_times(packed(block.colours[corner])), hn::Zero(kBytes)));
    };
    const Sums across = hn::Sub(twice(1), twice(0));
    const Sums down = hn::Sub(twice(2), twice(0));
    Sums left = hn::Add(hn::Add(hn::ShiftLeft<2>(twice(0)), hn::Set(kSums, 2)),
                        hn::ShiftLeftLanes<4>(kSums, across));
    Rows rows;
    const hn::Full64<std::uint8_t> pair;
    for (ByteVector& row : rows) {
      row = hn::Combine(
          kBytes, hn::DemoteTo(pair, hn::ShiftRight<2>(hn::Add(left, hn::ShiftLeft<1>(across)))),
          hn::DemoteTo(pair, hn::ShiftRight<2>(left)));
      left = hn::Add(left, down);
    }
    return rows;
  }

  /// The reference reads the scattered fields of T, H and planar blocks.
  static HWY_INLINE Rows of_rarer_mode(const std::uint8_t* half) {
    const EtcBlock block =
        EtcBlock::of(F == Format::etc2_rgba ? Format::etc2_rgb : F, block_of(ByteView(half, 8)));
    if (block.mode == EtcMode::planar) return planar(block);
    const bool is_t = block.mode == EtcMode::t;
    const std::uint32_t first = packed(block.colours[0]) | 0xFF000000;
    const std::uint32_t second = packed(block.colours[1]) | 0xFF000000;
    const auto step = 0x010101 * static_cast<std::uint32_t>(etc::kDistances[block.tables[0]]);
    const auto texels = [](std::uint64_t a, std::uint64_t b, std::uint64_t c,
                           std::uint64_t d) HWY_ATTR {
      return hn::BitCast(kBytes, hn::InterleaveLower(kPairs, hn::Set(kPairs, a | b << 32),
                                                     hn::Set(kPairs, c | d << 32)));
    };
    const ByteVector added = is_t ? texels(0, step, 0, 0) : texels(step, 0, step, 0);
    const ByteVector palette = hn::SaturatedSub(
        hn::SaturatedAdd(texels(first, is_t ? second : first, second, second), added),
        texels(0, is_t ? 0 : step, block.opaque ? 0 : ~0U, step));
    return from_palettes(half, palette, palette);
  }

  /// Red, green and blue are worked on side by side, a byte each.
  static HWY_INLINE Rows colours(const std::uint8_t* half) {
    constexpr std::uint32_t kEach = 0x010101;
    std::uint32_t word = 0;
    std::memcpy(&word, half, sizeof word);
    const std::uint32_t flag = word >> 25 & 1;
    const std::uint32_t differential = F == Format::etc2_rgba1 ? ~0U : 0 - flag;
    const std::uint32_t base = word >> 3 & 31 * kEach;
    // With 32 added, a sum that stays within five bits has just that bit set above them.
    const std::uint32_t sum = base + ((word & 7 * kEach) ^ 4 * kEach) + 28 * kEach;
    if ((~sum & 32 * kEach & differential) != 0) return of_rarer_mode(half);
    const auto palette = [&](std::uint32_t five_bits, std::uint32_t nibbles,
                             std::uint32_t table) HWY_ATTR {
      const std::uint32_t rgb = ((five_bits << 3 | (five_bits >> 2 & 7 * kEach)) & differential) |
                                (17 * (nibbles & 15 * kEach) & ~differential);
      table = table % 8 + (F == Format::etc2_rgba1 ? 8 * flag : 8);
      return hn::SaturatedSub(hn::SaturatedAdd(four_times(rgb), load(&kAdded[table])),
                              load(&kTaken[table]));
    };
    return from_palettes(half, palette(base, word >> 4, word >> 29),
                         palette(sum & 31 * kEach, word, word >> 26));
  }

  HWY_INLINE void decode(const std::uint8_t* block, std::uint8_t* out, std::size_t pitch) const {
    Rows rows = colours(block + (F == Format::etc2_rgba ? 8 : 0));
    if constexpr (F == Format::etc2_rgba) {
      static constexpr ThreeBitIndices kIndices{true, eac_index_start};
      alignas(16) static constexpr auto kToAlpha =
          patterns<2>([](int row, int at) { return at % 4 == 3 ? 8 * row + at / 4 * 2 : kZero; });
      alignas(32) PlanWords values;
      for (std::size_t word = 0; word < 16; word += kWordLanes)
        hn::Store(kIndices.entries(palette_of(alphas, block), block, word), kWords, &values[word]);
      for (std::size_t row = 0; row < 4; ++row)
        rows[row] = hn::Or(hn::And(rows[row], hn::BitCast(kBytes, hn::Set(kQuads, 0x00FFFFFF))),
                           shuffle(load(&values[row / 2 * 8]), load(&kToAlpha[row % 2])));
    }
    for (std::size_t row = 0; row < 4; ++row) hn::StoreU(rows[row], kBytes, out + row * pitch);
  }
};
