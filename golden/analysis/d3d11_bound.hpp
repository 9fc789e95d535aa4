// The error that Direct3D 11.3 (functional specification, section 19.5) allows a decoder.
#pragma once

#include "golden/formats/block.hpp"
#include "golden/formats/format.hpp"
#include "golden/profiles/profile.hpp"

namespace texdec::golden {

struct BoundCheck {
  double share = 0;      ///< Of the inequality's right side that the error uses.
  bool inside = true;    ///< The inequality holds, strictly.
  bool inexact = false;  ///< The reference is 0 or +-1, and the result is not.
  bool crossing =
      false;  ///< That reference is a signed ramp passing through 0, where GPUs miss too.

  [[nodiscard]] bool accepted() const { return inside && (!inexact || crossing); }
};

class D3d11Bound {
 public:
  D3d11Bound(Format format, const Block& block, unsigned tile = 0);

  /// `result` is a channel as in a Texel.
  [[nodiscard]] BoundCheck check(std::size_t texel, std::size_t channel,
                                 std::uint16_t result) const;

  /// In the d3d9 profile, which is inside the bound everywhere.
  [[nodiscard]] const Texels& exact() const { return exact_; }

 private:
  [[nodiscard]] BoundCheck check_colour(std::size_t texel, std::size_t channel, int result) const;
  [[nodiscard]] BoundCheck check_ramp(int number, std::size_t texel, int result) const;

  Format format_;
  Block block_;
  Texels exact_;
};

/// How a profile stands against the bound, over a format's whole sweep.
struct SweepAgainstBound {
  double largest_share = 0;
  int refused = 0, inexact_crossings = 0;

  SweepAgainstBound(Format format, Profile profile);
};

}  // namespace texdec::golden
