// The 16-byte vectors and shuffle patterns of the kernels. Part of fast_decoder.cpp.

namespace hn = hwy::HWY_NAMESPACE;

constexpr hn::Full128<std::uint8_t> kBytes;
constexpr hn::Full128<std::uint16_t> kWords;
constexpr hn::Full128<std::uint32_t> kQuads;
using ByteVector = hn::Vec<hn::Full128<std::uint8_t>>;
using Pattern = std::array<std::uint8_t, 16>;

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

/// Eight bytes, twice.
HWY_INLINE ByteVector load_half(const void* from) {
  std::uint64_t half = 0;
  std::memcpy(&half, from, sizeof half);
  return hn::BitCast(kBytes, hn::Set(hn::Full128<std::uint64_t>(), half));
}

HWY_INLINE ByteVector shuffle(ByteVector bytes, ByteVector pattern) {
  return hn::TableLookupBytesOr0(bytes, pattern);
}
HWY_INLINE ByteVector shuffle(ByteVector bytes, const Pattern& pattern) {
  return shuffle(bytes, load(pattern.data()));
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
