// The $readmemh files of `texdec vectors`: a line for each request, and one for each beat.
#pragma once

#include "golden/analysis/random.hpp"
#include "golden/io/files.hpp"
#include "tb/diagnosis/texel_checker.hpp"
#include "tb/portmap/port_map.hpp"

namespace texdec::sim {

/// What the vectors are for, and what they accept.
struct VectorPlan {
  tb::PortMap map;
  tb::Rounding rounding;
  unsigned steps = 0;  ///< A channel may be this far off.

  /// Of a channel's field in the files.
  [[nodiscard]] int channel_bits() const;
  [[nodiscard]] int tag_bits() const { return map.interface.request.tag.bits(); }
  /// Whether more than one answer is right, so that limits.hex is needed.
  [[nodiscard]] bool has_limits() const {
    return steps > 0 || rounding.uses_bound() || !map.interface.is_core;
  }
};

class VectorFiles {
 public:
  /// `subject` goes into each file's first line.
  VectorFiles(const std::filesystem::path& folder, const VectorPlan& plan,
              const std::string& subject, std::uint64_t seed);

  void add(const tb::CodedBlock& block);
  [[nodiscard]] std::uint64_t requests() const { return requests_; }
  void commit();

 private:
  [[nodiscard]] std::string lanes_text(const tb::PortTexels& texels, unsigned part,
                                       unsigned beat) const;

  const VectorPlan& plan_;
  golden::Random random_;
  golden::OutputFile stimulus_, expected_;
  std::optional<golden::OutputFile> limits_;
  std::uint64_t requests_ = 0;
};

}  // namespace texdec::sim
