// Thousands of mismatches are a few causes.
#pragma once

#include "tb/diagnosis/symptoms.hpp"

namespace texdec::tb {

struct Cause {
  std::string
      condition;  ///< "bc2, bc3: colour is wrong when color0 <= color1, at indices 2 and 3".
  std::string explanation;  ///< A sentence or two; may be empty.
  std::string fault;        ///< The name of the classic fault, if it is one.
  bool is_rounding = false, counts_texels = true;
  std::uint64_t count = 0;
  std::optional<Example> example{};
};

/// The largest first.
std::vector<Cause> find_causes(const Symptoms& symptoms);

/// Symptoms that are taken for one cause.
using SymptomGroup = std::vector<const Symptoms::value_type*>;
Cause describe_cause(const SymptomGroup& group);
/// There must be a symptom of the kind `stop`.
Cause describe_stop(const Symptoms& symptoms);

/// What a group's symptoms have between them. Each set has a bit for every member.
struct MismatchSignature {
  CodeSet codes;
  unsigned units = 0, channels = 0, indices = 0;
  std::uint64_t modes = 0;
  MismatchCount tally;

  explicit MismatchSignature(const SymptomGroup& group);

  [[nodiscard]] bool is_wrong_mode() const { return 10 * tally.in_other_mode >= 9 * tally.count; }
  [[nodiscard]] bool is_small() const { return tally.largest_error <= 3; }
  /// Enough texels were seen to say that some places are spared.
  [[nodiscard]] bool spares_texels() const {
    return tally.texels != 0xFFFF &&
           tally.count >= std::uint64_t{12} * static_cast<unsigned>(std::popcount(tally.texels));
  }
};

}  // namespace texdec::tb
