// Splits "every answer to this format is right" into claims that are small enough to settle.
//
// For each case of fields.hpp there are two. The design's channel must be the same as for the
// case's witness, whatever the other bits, the old state and the other inputs are: ABC settles
// that, and easily, as both sides are the design's own gates. And it must be right for every
// witness: those are at most 2^24, so all are tried. No solver ever has to reason about a divider
// or a multiplier.
#pragma once

#include <set>

#include "tb/diagnosis/texel_checker.hpp"
#include "tb/proof/fields.hpp"
#include "tb/proof/solvers.hpp"
#include "tb/proof/unroll.hpp"

namespace texdec::tb {

struct Claim {
  enum class Kind : std::uint8_t { flags, independent, right };

  Kind kind;
  Bits roots;  ///< The channel, or else the one literal that must never be true.
  std::size_t texel = 0, channel = 0;
  Case fields{};
  Region region{};
  std::set<std::string> pieces{};  ///< Those that rest on it: "bc7 mode 3", "bc1 red".
};

struct Outcome {
  Settled settled = Settled::undecided;
  golden::Block block{};  ///< For which it fails.
  unsigned refused = 0;   ///< As in Unrolled.
};

/// Texels, lanes and partitions whose gates are the same share their claims.
class FormatClaims {
 public:
  /// Stops short if the deadline passes.
  FormatClaims(const Unrolled& unrolled, const PortMap& map, unsigned code,
               const Deadline& deadline);

  [[nodiscard]] const std::vector<Claim>& claims() const { return claims_; }
  [[nodiscard]] bool is_whole() const { return is_whole_; }
  /// Several threads may call it.
  [[nodiscard]] Outcome settle(const Claim& claim, const Rounding& rounding,
                               const Deadline& deadline) const;

 private:
  void add_region(const Unrolled& unrolled, const Region& region);
  /// `originals` has the number, among the unrolled design's, of each free bit of the source.
  void add_case(const Graph& source, const std::map<Literal, Literal>& originals,
                const Bits& channel, Claim claim);
  void add(Claim claim);
  /// Ours for a free bit of the unrolled design.
  Literal shared(std::size_t number);
  [[nodiscard]] Outcome try_witnesses(const Claim& claim, const Rounding& rounding,
                                      const Deadline& deadline) const;

  const PortMap& map_;
  unsigned code_;
  Graph graph_;
  Bits fields_ = graph_.free_bits(32);   ///< A case's bits, wherever they stand in its block.
  Bits others_ = graph_.free_bits(128);  ///< The block's bits, and then all else.
  std::vector<Claim> claims_;
  std::map<std::tuple<Claim::Kind, std::string, std::size_t, Bits>, std::size_t> numbers_;
  bool is_whole_ = false;
};

/// The names of all the pieces of a format code.
std::vector<std::string> pieces_of(const PortMap& map, unsigned code);

}  // namespace texdec::tb
