// Finds where a design's outputs hold red, green, blue and alpha, from its answers to solid blocks.
#pragma once

#include "tb/discovery/probes.hpp"
#include "tb/portmap/interface.hpp"

namespace texdec::tb {

struct SolidAnswers {
  golden::Format format;
  std::vector<Probe> probes;
  std::vector<Pins> beats;  ///< The first of each answer.
};

/// For each stored channel but alpha, how often the best output bit equals its top bit: summed, so
/// up to 3. A quick sign that the design understood the blocks.
double top_bit_agreement(const std::vector<Port>& outputs, const SolidAnswers& answers);

struct ChannelFit {
  std::vector<TexelGroup> groups;
  double score = 0;  ///< Up to 1 for each channel.
};

/// For a beat of `lanes` texels. What is left over in a packed texel is taken for alpha.
ChannelFit fit_channels(const std::vector<Port>& outputs, const SolidAnswers& answers, int lanes);

/// Adds alpha that has ports of its own, and sets alpha's scale, from answers to random blocks.
void fit_alpha(const std::vector<Port>& outputs, const SolidAnswers& answers,
               const std::vector<Pins>& varied, int lanes, std::vector<TexelGroup>& groups);

/// The channel that a port's name says it is, or 4. Single letters count only if red has one too.
std::size_t named_channel(const Port& port, const std::vector<Port>& outputs);

/// Whether designers choose that order of channels.
bool is_usual_order(const TexelGroup& group);

}  // namespace texdec::tb
