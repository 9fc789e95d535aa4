// BC1, BC2 and BC3, a group of blocks at a time: one block in each 32-bit lane while the palettes
// are gathered from the tables, and then one in each 16 bytes while shuffles apply the indices.
// Part of fast_decoder.cpp.

constexpr hn::CappedTag<std::uint32_t, 8> kGroup;
constexpr hn::Repartition<std::uint8_t, decltype(kGroup)> kGroupBytes;
constexpr std::size_t kGroupBlocks = hn::MaxLanes(kGroup);
using Lanes = hn::Vec<decltype(kGroup)>;
using Quartet = std::array<Lanes, 4>;

HWY_INLINE Lanes load_lanes(const std::uint8_t* from) {
  return hn::BitCast(kGroup, hn::LoadU(kGroupBytes, from));
}
HWY_INLINE Lanes each(const Pattern& pattern) {
  return hn::BitCast(kGroup, hn::LoadDup128(kGroupBytes, pattern.data()));
}
HWY_INLINE Lanes masked(Lanes value, std::uint32_t mask) {
  return hn::And(value, hn::Set(kGroup, mask));
}

HWY_INLINE Lanes shuffle_each(Lanes bytes, Lanes pattern) {
  return hn::BitCast(kGroup, hn::TableLookupBytesOr0(hn::BitCast(kGroupBytes, bytes),
                                                     hn::BitCast(kGroupBytes, pattern)));
}

/// Its nth 16 bytes are those of half(n). A load can fill a whole vector, and a blend costs little.
template <class Half>
HWY_INLINE Lanes of_halves(Half half) {
#if HWY_MAX_BYTES == 16
  return half(0);
#else
  return hn::OddEvenBlocks(half(1), half(0));
#endif
}

/// Within each 16 bytes, between a block a lane and a block a vector.
HWY_INLINE Quartet transpose(Lanes a, Lanes b, Lanes c, Lanes d) {
  const Lanes low_ac = hn::InterleaveLower(kGroup, a, c);
  const Lanes low_bd = hn::InterleaveLower(kGroup, b, d);
  const Lanes high_ac = hn::InterleaveUpper(kGroup, a, c);
  const Lanes high_bd = hn::InterleaveUpper(kGroup, b, d);
  return {hn::InterleaveLower(kGroup, low_ac, low_bd), hn::InterleaveUpper(kGroup, low_ac, low_bd),
          hn::InterleaveLower(kGroup, high_ac, high_bd),
          hn::InterleaveUpper(kGroup, high_ac, high_bd)};
}

/// Of each block's reds, greens and blues in the tables.
using Places = std::array<std::array<std::uint32_t, kGroupBlocks>, 3>;

/// `four` is all ones for four colours.
HWY_INLINE void find_places(Lanes endpoints, Lanes four, Places& places) {
  const Lanes red =
      hn::Or(masked(hn::ShiftRight<6>(endpoints), 0x3E0), hn::ShiftRight<27>(endpoints));
  const Lanes green = hn::Or(masked(hn::ShiftLeft<1>(endpoints), 0xFC0),
                             masked(hn::ShiftRight<21>(endpoints), 0x3F));
  const Lanes blue = hn::Or(masked(hn::ShiftLeft<5>(endpoints), 0x3E0),
                            masked(hn::ShiftRight<16>(endpoints), 0x1F));
  hn::StoreU(hn::Or(red, masked(four, 1024)), kGroup, places[0].data());
  hn::StoreU(hn::Or(green, masked(four, 4096)), kGroup, places[1].data());
  hn::StoreU(hn::Or(blue, masked(four, 1024)), kGroup, places[2].data());
  asm("" : "+m"(places));  // Or the compiler takes the lanes out one by one, which is slower.
}

/// Each block's four reds, greens, blues and alphas. By plain loads: a gather instruction is no
/// faster on most processors, and half as fast on some.
HWY_INLINE Quartet palettes(const ColourTables& tables, const Places& places, Lanes alphas) {
  const hn::Repartition<std::uint64_t, decltype(kGroup)> pairs;
  Quartet all{hn::Broadcast<0>(alphas), hn::Broadcast<1>(alphas), hn::Broadcast<2>(alphas),
              hn::Broadcast<3>(alphas)};
  for (std::size_t part = 0; part < 4; ++part) {
    const auto entries = [&](const auto& table, std::size_t channel) HWY_ATTR {
      return of_halves([&](std::size_t half) HWY_ATTR {
        return hn::Set(kGroup, table[places[channel][4 * half + part]]);
      });
    };
    const Lanes red_green = hn::OddEven(entries(tables.green, 1), entries(tables.red_blue, 0));
    const Lanes blue_alpha = hn::OddEven(all[part], entries(tables.red_blue, 2));
    all[part] = hn::BitCast(
        kGroup, hn::OddEven(hn::BitCast(pairs, blue_alpha), hn::BitCast(pairs, red_green)));
  }
  return all;
}

/// `alphas` has each block's 16 alphas in row order, where the palette has none.
HWY_INLINE void store_group(const Quartet& palette, Lanes indices, const Quartet* alphas,
                            std::uint8_t* out, std::size_t pitch) {
  alignas(16) static constexpr auto kIndexRow =
      patterns<4>([](int row, int at) { return at / 4 * 4 + row; });
  alignas(16) static constexpr auto kAlphaRow =
      patterns<4>([](int row, int at) { return at % 4 == 3 ? 4 * row + at / 4 : kZero; });
  constexpr std::uint32_t kLowPairs = 0x03030303;
  const Quartet by_column = transpose(
      masked(indices, kLowPairs), masked(hn::ShiftRight<2>(indices), kLowPairs),
      masked(hn::ShiftRight<4>(indices), kLowPairs), masked(hn::ShiftRight<6>(indices), kLowPairs));
  const Lanes channel_starts = hn::Set(kGroup, 0x0C080400);
  for (std::size_t row = 0; row < 4; ++row) {
    for (std::size_t part = 0; part < 4; ++part) {
      Lanes texels =
          shuffle_each(palette[part],
                       hn::Or(shuffle_each(by_column[part], each(kIndexRow[row])), channel_starts));
      if (alphas != nullptr)
        texels = hn::Or(texels, shuffle_each((*alphas)[part], each(kAlphaRow[row])));
      hn::StoreU(hn::BitCast(kGroupBytes, texels), kGroupBytes,
                 out + row * pitch + part * sizeof(Lanes));
    }
  }
}

struct Bc1Kernel {
  static constexpr std::size_t kGroups = 4, kBlocks = kGroups * kGroupBlocks;
  const ColourTables& tables;
  bool punch_through;

  HWY_INLINE void decode(const std::uint8_t* blocks, std::uint8_t* out, std::size_t pitch) const {
    // The order of lanes that transpose() turns into consecutive blocks.
    static constexpr std::array<std::int32_t, 8> kOrder =
        kGroupBlocks == 8 ? std::array{0, 2, 4, 6, 1, 3, 5, 7} : std::array{0, 1, 2, 3, 0, 0, 0, 0};
    const auto order = hn::SetTableIndices(kGroup, kOrder.data());
    // The way to a group's places is long, so several groups take it side by side.
    alignas(32) std::array<Places, kGroups> places;
    std::array<Lanes, kGroups> indices;
    std::array<Lanes, kGroups> alphas;
    for (std::size_t group = 0; group < kGroups; ++group, blocks += 2 * sizeof(Lanes)) {
      const Lanes first = load_lanes(blocks);
      const Lanes second = load_lanes(blocks + sizeof(Lanes));
      const Lanes endpoints = hn::TableLookupLanes(hn::ConcatEven(kGroup, second, first), order);
      const Lanes four =
          hn::VecFromMask(kGroup, hn::Gt(masked(endpoints, 0xFFFF), hn::ShiftRight<16>(endpoints)));
      find_places(endpoints, four, places[group]);
      indices[group] = hn::TableLookupLanes(hn::ConcatOdd(kGroup, second, first), order);
      alphas[group] = hn::Or(four, hn::Set(kGroup, punch_through ? 0x00FFFFFFU : ~0U));
    }
    for (std::size_t group = 0; group < kGroups; ++group, out += 16 * kGroupBlocks)
      store_group(palettes(tables, places[group], alphas[group]), indices[group], nullptr, out,
                  pitch);
  }
};

/// BC3 with a table of ramps, and BC2 without.
template <bool HasRamp>
struct AlphaKernel {
  static constexpr std::size_t kBlocks = kGroupBlocks;
  const ColourTables& tables;
  const std::array<std::uint8_t, 8>* ramps = nullptr;

  HWY_INLINE void decode(const std::uint8_t* blocks, std::uint8_t* out, std::size_t pitch) const {
    Quartet alphas{load_lanes(blocks), load_lanes(blocks + sizeof(Lanes)),
                   load_lanes(blocks + 2 * sizeof(Lanes)), load_lanes(blocks + 3 * sizeof(Lanes))};
    const Quartet words = transpose(alphas[0], alphas[1], alphas[2], alphas[3]);
    alignas(32) Places places;
    find_places(words[2], hn::Set(kGroup, ~0U), places);
    if constexpr (HasRamp) {
      for (std::size_t part = 0; part < 4; ++part) {
        const Lanes entries = of_halves([&](std::size_t half) HWY_ATTR {
          const std::uint8_t* own = blocks + part * sizeof(Lanes) + 16 * half;
          return hn::BitCast(kGroup, each_quarter(ramps[own[0] | own[1] << 8].data()));
        });
        alphas[part] = shuffle_each(
            entries,
            hn::BitCast(kGroup, ramp_indices(kGroupBytes, hn::BitCast(kGroupBytes, alphas[part]))));
      }
    } else {
      for (Lanes& part : alphas) {
        const auto even = hn::BitCast(kGroupBytes, masked(part, 0x0F0F0F0F));
        const auto odd = hn::BitCast(kGroupBytes, masked(hn::ShiftRight<4>(part), 0x0F0F0F0F));
        const Lanes nibbles = hn::BitCast(kGroup, hn::InterleaveLower(kGroupBytes, even, odd));
        part = hn::Or(nibbles, hn::ShiftLeft<4>(nibbles));
      }
    }
    store_group(palettes(tables, places, hn::Zero(kGroup)), words[3], &alphas, out, pitch);
  }
};
