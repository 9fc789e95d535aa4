#include "tb/coverage/sampler_coverage.hpp"

#include "golden/formats/format.hpp"
#include "rtl_model/config/register_map.hpp"

namespace texdec::tb {

std::vector<CoverGroup> sampler_groups(const model::Config& config) {
  const Axis situations{
      "",
      {"a request waits", "a result stalls", "the slot changes between requests", "a slot is off",
       "a descriptor makes no sense", "a descriptor is rewritten with requests in flight",
       "a read fails", "invalidation with reads in flight", "reset with reads in flight",
       "a register is read back"}};
  Axis formats;
  for (unsigned code = 0; code <= (config.has_wide_codes() ? model::kEacRgs : model::kRgba8);
       ++code)
    formats.labels.emplace_back(info(static_cast<golden::Format>(code)).name);
  const Axis wraps{"", {model::registers::kWrapNames.begin(), model::registers::kWrapNames.end()}};
  using At = const CoverGroup::Point&;
  return {{"situations", {situations}, [](At) { return true; }},
          {"sampling",
           {formats, wraps, {"", {"point", "linear"}}, {"", {"hit", "miss"}}},
           [&](At at) { return config.builds(static_cast<unsigned>(at[0])); }},
          {"taps",
           {{"places", {"1", "2", "4", "8", "16"}},
            {"levels", {"1", "2"}},
            {"", {"linear light", "sRGB"}}},
           [&](At at) {
             return (at[0] == 0 || config.gradients) &&
                    (at[2] == 0 || (config.formats & ~model::kRgtc) != 0);
           }}};
}

}  // namespace texdec::tb
