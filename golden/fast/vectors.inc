// The vectors and shuffle patterns of the kernels. Part of fast_decoder.cpp.

namespace hn = hwy::HWY_NAMESPACE;

constexpr hn::Full128<std::uint8_t> kBytes;
constexpr hn::Full128<std::uint32_t> kQuads;
constexpr hn::Full128<std::uint64_t> kPairs;
using ByteVector = hn::Vec<hn::Full128<std::uint8_t>>;
using Pattern = std::array<std::uint8_t, 16>;

// A block's 16 texels take one of these, or two. Shuffles stay within each 16 bytes, a "half".
constexpr hn::CappedTag<std::uint16_t, 16> kWords;
constexpr hn::RebindToSigned<decltype(kWords)> kSignedWords;
constexpr hn::Repartition<std::uint8_t, decltype(kWords)> kWordBytes;
constexpr std::size_t kWordLanes = hn::MaxLanes(kWords);
using WordVector = hn::Vec<decltype(kWords)>;

/// In a pattern, gives a zero byte.
constexpr int kZero = 0x80;

/// byte(n, position) for each of Count patterns.
template <std::size_t Count, class Byte>
constexpr std::array<Pattern, Count> patterns(Byte byte) {
  std::array<Pattern, Count> all{};
  for (std::size_t n = 0; n < Count; ++n) {
    for (std::size_t at = 0; at < 16; ++at)
      all[n][at] = static_cast<std::uint8_t>(byte(static_cast<int>(n), static_cast<int>(at)));
  }
  return all;
}

HWY_INLINE ByteVector load(const void* from) {
  return hn::LoadU(kBytes, static_cast<const std::uint8_t*>(from));
}
HWY_INLINE WordVector words_at(const PlanWords& words, std::size_t first) {
  return hn::LoadU(kWords, &words[first]);
}
HWY_INLINE WordVector all_words(unsigned value) {
  return hn::Set(kWords, static_cast<std::uint16_t>(value));
}
/// 16 bytes, or 8, again and again.
HWY_INLINE WordVector each_half(const void* from) {
#if HWY_MAX_BYTES == 16
  return hn::BitCast(kWords, load(from));
#else
  return hn::BitCast(kWords, hn::LoadDup128(kWordBytes, static_cast<const std::uint8_t*>(from)));
#endif
}
HWY_INLINE WordVector each_quarter(const void* from) {
  std::uint64_t bytes = 0;
  std::memcpy(&bytes, from, sizeof bytes);
  return hn::BitCast(kWords, hn::Set(hn::Repartition<std::uint64_t, decltype(kWords)>(), bytes));
}

HWY_INLINE ByteVector shuffle(ByteVector bytes, ByteVector pattern) {
  return hn::TableLookupBytesOr0(bytes, pattern);
}
HWY_INLINE WordVector shuffle_words(WordVector bytes, WordVector pattern) {
  return hn::BitCast(kWords, hn::TableLookupBytesOr0(hn::BitCast(kWordBytes, bytes),
                                                     hn::BitCast(kWordBytes, pattern)));
}
/// All ones where the top bit is set.
HWY_INLINE WordVector sign_of(WordVector value) {
  return hn::BitCast(kWords, hn::ShiftRight<15>(hn::BitCast(kSignedWords, value)));
}

template <class Vector>
HWY_INLINE void store_halves(Vector words, std::uint8_t* out, std::size_t apart) {
  const auto bytes = hn::BitCast(kWordBytes, words);
  if constexpr (sizeof words == 16) {
    hn::StoreU(bytes, kWordBytes, out);
  } else {
    const hn::Half<hn::DFromV<decltype(bytes)>> half;
    hn::StoreU(hn::LowerHalf(half, bytes), half, out);
    hn::StoreU(hn::UpperHalf(half, bytes), half, out + apart);
  }
}

/// Four rows of 8-byte texels, from R, G, B and A in the order of left_pairs_first().
HWY_INLINE void store_channels(const std::array<WordVector, 4>& channels, std::uint8_t* out,
                               std::size_t pitch) {
  const hn::Repartition<std::uint32_t, decltype(kWords)> pairs;
  const auto two_rows = [&](WordVector red_green, WordVector blue_alpha,
                            std::uint8_t* row) HWY_ATTR {
    const auto low = hn::BitCast(pairs, red_green);
    const auto high = hn::BitCast(pairs, blue_alpha);
    hn::StoreU(hn::BitCast(kWordBytes, hn::InterleaveLower(pairs, low, high)), kWordBytes, row);
    hn::StoreU(hn::BitCast(kWordBytes, hn::InterleaveUpper(pairs, low, high)), kWordBytes,
               row + pitch);
  };
  const auto& [red, green, blue, alpha] = channels;
  two_rows(hn::InterleaveLower(kWords, red, green), hn::InterleaveLower(kWords, blue, alpha), out);
  two_rows(hn::InterleaveUpper(kWords, red, green), hn::InterleaveUpper(kWords, blue, alpha),
           out + 2 * pitch);
}

/// The 16 indices of the ramp at the start of each 16 bytes, a byte each. A word takes the two
/// bytes that hold an index, and a multiplication moves the index to its top.
template <class Tag>
HWY_INLINE hn::Vec<Tag> ramp_indices(Tag bytes, hn::Vec<Tag> ramps) {
  alignas(16) static constexpr auto kHolders =
      patterns<2>([](int odd, int at) { return 2 + 3 * (at / 2 * 2 + odd) / 8 + at % 2; });
  alignas(16) static constexpr std::array<std::uint16_t, 16> kToTop{
      8192, 128, 512, 2048, 8192, 128, 512, 2048, 1024, 4096, 64, 256, 1024, 4096, 64, 256};
  const hn::Repartition<std::uint16_t, Tag> words;
  const auto even =
      hn::BitCast(words, hn::TableLookupBytes(ramps, hn::LoadDup128(bytes, kHolders[0].data())));
  const auto odd =
      hn::BitCast(words, hn::TableLookupBytes(ramps, hn::LoadDup128(bytes, kHolders[1].data())));
  return hn::BitCast(bytes,
                     hn::Or(hn::ShiftRight<13>(hn::Mul(even, hn::LoadDup128(words, kToTop.data()))),
                            hn::ShiftLeft<8>(hn::ShiftRight<13>(
                                hn::Mul(odd, hn::LoadDup128(words, kToTop.data() + 8))))));
}
