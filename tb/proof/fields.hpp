// Which bits of a block each channel of each texel depends on. With the golden codec, which gives
// the value for those bits, this is the specification of a proof. It shares nothing with the model.
#pragma once

#include "golden/formats/reference.hpp"
#include "tb/proof/graph.hpp"

namespace texdec::tb {

/// The blocks that have `value` in the bits of `mask`: one mode and one partition, say. A format's
/// regions hold every block.
struct Region {
  std::string name;  ///< "mode 3", or empty.
  golden::BlockBits mask = 0, value = 0;
};
std::vector<Region> regions_of(golden::Format format);

/// In the blocks of a region for which `holds`, the channel depends only on `bits`.
struct Case {
  /// Cases of one format and channel with the same kind are the same function of their bits.
  std::string kind;
  std::vector<int> bits{};  ///< The index comes first.
  std::size_t index_bits = 0;
  /// The other bits of a block that stands for all those with the same `bits`.
  golden::BlockBits witness = 0;
  std::function<Literal(Graph& graph, const Bits& block)> holds{};  ///< Empty for always.
  /// The channel for each index, where decoding every block would take too long.
  std::function<std::array<std::uint16_t, 16>(const golden::Block&)> palette{};

  /// ETC2 names a mode by whether a byte's sum overflows. Some of that byte's bits are spare, and a
  /// witness has them set so that it does, or does not, whatever the others are.
  struct Filler {
    int byte;
    bool overflows;
  };
  std::vector<Filler> fillers{};

  void fill(Graph& graph, Bits& block) const;
  [[nodiscard]] golden::BlockBits filled(golden::BlockBits block) const;
  /// The witness, with `value` in those bits.
  [[nodiscard]] golden::BlockBits block_with(std::uint64_t value) const;
  [[nodiscard]] bool holds_for(golden::BlockBits block) const;
};
/// Each block of the region is in one of them.
std::vector<Case> cases_of(golden::Format format, const Region& region, std::size_t texel,
                           std::size_t channel);

/// The part of those two that knows ETC2 and EAC.
std::vector<Region> etc_regions(golden::Format format);
std::vector<Case> etc_cases(golden::Format format, const Region& region, std::size_t texel,
                            std::size_t channel);

Bits block_literals(golden::BlockBits block);

}  // namespace texdec::tb
