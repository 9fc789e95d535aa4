// The functional coverage of the sampler.
#pragma once

#include "rtl_model/config/config.hpp"
#include "tb/coverage/cover_group.hpp"

namespace texdec::tb {

/// The places of the groups, and their axes:
enum SamplerGroup : std::uint8_t {
  kSamplerSituations,
  kSampling,  ///< Format code, wrap mode, linear or not, missed or not.
  kTaps       ///< The logarithm of the anisotropic taps, two levels or one, sRGB or not.
};

enum class SamplerSituation : std::uint8_t {
  request_waits,
  result_stalls,
  slot_changes,
  slot_is_off,
  senseless_descriptor,
  rewrite_in_flight,
  failed_read,
  invalidation_with_reads,
  reset_with_reads,
  read_back
};

std::vector<CoverGroup> sampler_groups(const model::Config& config);

}  // namespace texdec::tb
