// The sizes that a sampler's configuration implies, and what its parts know of a format.
#pragma once

#include <bit>
#include <map>

#include "hls/pipeline.hpp"
#include "units/format_decode.hpp"

namespace texdec::model {

struct SamplerShape {
  Config config;
  std::map<std::string, int> stages{};  ///< Of each module's pipeline; empty while those are found.

  [[nodiscard]] int stages_of(const char* module) const {
    return stages.empty() ? 0 : stages.at(module);
  }

  /// Each of these is a base-2 logarithm: of a bank's sets, of the taps that may wait for their
  /// blocks, of the reads that may be outstanding, and of the bus's 32-bit words.
  [[nodiscard]] int set_bits() const {
    return std::countr_zero(static_cast<unsigned>(config.cache_blocks)) - 2;
  }
  [[nodiscard]] int queue_bits() const { return std::clamp(set_bits() + 1, 2, 8); }
  [[nodiscard]] int read_bits() const { return std::clamp(set_bits(), 2, 6); }
  [[nodiscard]] int lane_bits() const {
    return std::countr_zero(static_cast<unsigned>(config.bus_bits)) - 5;
  }
};

/// To the cache, an rgba8 texel is a block of its own.
template <class D>
struct BlockSize {
  Bit<D> one_word, four_words;  ///< Else it has two.
  TEXDEC_FIELDS(one_word, four_words);

  /// Blocks along a side of that many texels.
  [[nodiscard]] UInt<D, 14> blocks(UInt<D, 14> texels) const {
    return select(one_word, texels, extend<14>(shr<2>(texels + literal<D, 3>())));
  }
  template <int W>
  [[nodiscard]] UInt<D, W> words(UInt<D, W> count) const {
    return select(one_word, count,
                  select(four_words, low<W>(shl<2>(count)), low<W>(shl<1>(count))));
  }
};

/// Holds for some format codes. Only a sampler with ETC2 looks at a code's fifth bit.
struct FormatTest {
  Table<4, 1> of_four_bits;
  Table<5, 1> of_five_bits;
  bool has_etc;

  constexpr FormatTest(const char* name, FormatSet wanted, FormatSet relevant, FormatSet built)
      : of_four_bits(format_condition(name, wanted & 0xFFFF, relevant & 0xFFFF)),
        of_five_bits(name, [&](int code) { return (wanted & relevant) >> code; }),
        has_etc((built & kEtc) != 0) {}

  template <class D>
  Bit<D> operator()(UInt<D, 5> format) const {
    return has_etc ? lookup(of_five_bits, format) : lookup(of_four_bits, low<4>(format));
  }
};

struct SamplerFormats {
  static constexpr FormatSet kSigned = set_of({kBc4s, kBc5s, kEacRs, kEacRgs});

  FormatTest built, plain, long_block, wide, is_signed;
  bool has_signed;

  constexpr explicit SamplerFormats(FormatSet set)
      : built("IS_SAMPLED", set, ~0U, set),
        plain("IS_PLAIN", set_of({kRgba8}), set, set),
        long_block("HAS_16_BYTES",
                   set_of({kBc2, kBc3, kBc5, kBc5s, kBc7, kEtc2Rgba, kEacRg, kEacRgs}), set, set),
        wide("HAS_WIDE_CHANNELS", kRgtc | kEac, set, set),
        is_signed("IS_SIGNED", kSigned, set, set),
        has_signed((set & kSigned) != 0) {}

  template <class D>
  [[nodiscard]] BlockSize<D> size_of(UInt<D, 5> format) const {
    return {plain(format), long_block(format)};
  }
};

}  // namespace texdec::model
