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

struct SamplerFormats {
  Table<4, 1> built, plain, long_block, wide, is_signed;

  constexpr explicit SamplerFormats(FormatSet set)
      : built(format_condition("IS_SAMPLED", set, 0xFFFF)),
        plain(format_condition("IS_PLAIN", set_of({kRgba8}), set)),
        long_block(format_condition("HAS_16_BYTES", set_of({kBc2, kBc3, kBc5, kBc5s, kBc7}), set)),
        wide(format_condition("HAS_WIDE_CHANNELS", kRgtc, set)),
        is_signed(format_condition("IS_SIGNED", set_of({kBc4s, kBc5s}), set)) {}

  template <class D>
  [[nodiscard]] BlockSize<D> size_of(UInt<D, 4> format) const {
    return {lookup(plain, format), lookup(long_block, format)};
  }
};

}  // namespace texdec::model
