// How a design rounds, and which classic faults it has, from its answers to a fixed set of blocks.
// The set has no seed, so every run and every shard finds the same.
#pragma once

#include "golden/analysis/classic_faults.hpp"
#include "tb/diagnosis/texel_checker.hpp"
#include "tb/protocols/transactor.hpp"

namespace texdec::tb {

struct Sample {
  CodedBlock block;
  PortTexels given;
};

struct RoundingModel {
  std::vector<Sample> samples;
  Precision precision;  ///< With the scaling that fits each channel best.
  Rounding rounding{};
  /// Some format has profiles, and the design interpolates well enough to tell its rounding.
  bool shows_rounding = false;
  /// By format code and channel. Each shows nearly wherever it would, so it is no coincidence.
  std::array<std::array<golden::FaultSet, 4>, golden::kCodes> faults{};

  /// The classic fault that makes this channel what the design gave, or null.
  [[nodiscard]] const golden::ClassicFault* explain(const CodedBlock& block, std::size_t texel,
                                                    std::size_t channel, unsigned given) const;
};

RoundingModel fit_rounding_model(Transactor& transactor);

}  // namespace texdec::tb
