// BC4, BC5 and EAC: each channel has a palette of eight, and byte shuffles apply its indices.
// Part of fast_decoder.cpp.

/// Takes sixteen indices of three bits from eight bytes, a word each.
struct ThreeBitIndices {
  PlanWords bytes{}, to_top{};

  /// `start` gives the first bit of each word's index, in a number of that byte order.
  template <class Start>
  constexpr ThreeBitIndices(bool is_big_endian, Start start) {
    for (unsigned word = 0; word < 16; ++word) {
      const unsigned at = start(word);
      bytes[word] =
          static_cast<std::uint16_t>((at / 8 * 0x0101 + 0x0100) ^ (is_big_endian ? 0x0707 : 0));
      to_top[word] = static_cast<std::uint16_t>(1 << (13 - at % 8));
    }
  }

  [[nodiscard]] HWY_INLINE WordVector entries(WordVector palette, const std::uint8_t* half,
                                              std::size_t word) const {
    const WordVector index = hn::ShiftRight<13>(
        hn::Mul(shuffle_words(each_quarter(half), words_at(bytes, word)), words_at(to_top, word)));
    return shuffle_words(palette, hn::Add(hn::Mul(index, all_words(0x0202)), all_words(0x0100)));
  }
};

constexpr ThreeBitIndices kRgtcIndices{
    false, [](unsigned word) { return 16 + 3 * left_pairs_first(word); }};

HWY_INLINE WordVector palette_of(const std::array<std::uint16_t, 8>* table,
                                 const std::uint8_t* half) {
  return each_half(table[half[0] | half[1] << 8].data());
}

/// Red, or red and green.
template <std::size_t Channels>
struct ChannelKernel {
  static constexpr std::size_t kBlocks = 1;
  const std::array<std::uint16_t, 8>* table;
  ThreeBitIndices indices;
  bool is_signed;

  HWY_INLINE void decode(const std::uint8_t* block, std::uint8_t* out, std::size_t pitch) const {
    for (std::size_t word = 0; word < 16; word += kWordLanes) {
      const auto channel = [&](const std::uint8_t* half) HWY_ATTR {
        return indices.entries(palette_of(table, half), half, word);
      };
      store_channels({channel(block), Channels == 2 ? channel(block + 8) : hn::Zero(kWords),
                      hn::Zero(kWords), all_words(is_signed ? 32767 : 65535)},
                     out + 2 * word, pitch);
    }
  }
};
