// Which answers are right, for a design that rounds in some way.
#pragma once

#include "golden/analysis/d3d11_bound.hpp"
#include "tb/diagnosis/place.hpp"
#include "tb/portmap/precision.hpp"

namespace texdec::tb {

struct Rounding {
  golden::Profile profile = golden::Profile::d3d9;
  bool d3d11_tolerance = false;  ///< Anything inside that bound is right.
  std::array<std::optional<golden::Profile>, kSums>
      borrowed{};         ///< Sums that follow another profile.
  unsigned own_sums = 0;  ///< A bit for each that follows none, and is held to the bound.

  /// It is no single profile's.
  [[nodiscard]] bool is_own() const { return own_sums != 0 || borrowed != Rounding{}.borrowed; }
  [[nodiscard]] bool uses_bound() const { return d3d11_tolerance || is_own(); }
  /// The profile's name, or "own".
  [[nodiscard]] std::string name() const;
  /// How it departs from its profile, if it does: "thirds as 'truncate', midpoints in its own way".
  [[nodiscard]] std::string departures() const;

  bool operator==(const Rounding&) const = default;
};

/// How a run stood against the Direct3D 11 bound.
struct BoundUse {
  double largest_share = 0;  ///< Of a result that was accepted, or of any under a tolerance.
  std::string where{};
  std::uint64_t inexact_crossings = 0;
  std::uint64_t outside =
      0;  ///< Values that a profile gives, and so are right, but the bound refuses.
};

/// For one block of a format that the design decodes.
class TexelChecker {
 public:
  TexelChecker(const Precision& precision, const Rounding& rounding, const CodedBlock& block);

  [[nodiscard]] const PortTexels& expected() const { return expected_; }
  /// A bit for each channel that is wrong. `use` is raised where a channel takes more of the bound;
  /// its `where` then gets only the channel's explanation.
  unsigned wrong_channels(std::size_t texel, PortTexel given, BoundUse* use = nullptr);
  bool is_right(std::size_t texel, std::size_t channel, unsigned given, BoundUse* use = nullptr);
  golden::BoundCheck check_bound(std::size_t texel, std::size_t channel, PortTexel given);

 private:
  [[nodiscard]] bool some_profile_gives(std::size_t texel, std::size_t channel,
                                        unsigned given) const;

  const Precision* precision_;
  const Rounding* rounding_;
  golden::Format format_;
  golden::Block block_;
  unsigned tile_;
  PortTexels expected_;
  std::unique_ptr<golden::D3d11Bound> bound_;
};

}  // namespace texdec::tb
