// The functional coverage of one core, counted from what its ports did.
#pragma once

#include "tb/coverage/state_coverage.hpp"

namespace texdec::tb {

enum class Situation : std::uint8_t {
  request_gap,
  request_waits,
  ready_before_valid,
  result_stalls,
  long_stall,
  stall_on_tlast,
  stall_on_error,
  both_sides_move,
  junk_in_ignored_bits,
  reset_while_idle,
  reset_in_flight,
  reset_in_stall,
  reset_inside_block,
  request_right_after_reset
};

/// What a design's ports allow. With our own, that is everything.
struct CoverageScope {
  unsigned situations = ~0U;             ///< A bit for each that can occur.
  bool any_code = true;                  ///< It is also asked the codes that it does not decode.
  CodeSet codes = ~model::FormatSet{0};  ///< Of the configuration's, those that it claims.
  /// The width of a request's texel number, if the run has the stimulus for the design's state.
  std::optional<int> state_texel_bits{};
};

class Coverage {
 public:
  explicit Coverage(const model::Config& config, CoverageScope scope = {});

  [[nodiscard]] CoverageScope scope() const { return scope_; }

  [[nodiscard]] CodeSet formats() const { return formats_; }

  /// All the texels of the block's tile have come out.
  void sample_block(const CodedBlock& block);
  /// Two requests were taken one after the other.
  void sample_change(unsigned from_code, unsigned to_code) {
    if (formats_.is_wide())
      groups_[kChanges].hit({std::min(from_code / 16, 5U), std::min(to_code / 16, 5U)});
    else
      groups_[kChanges].hit({from_code, to_code});
  }
  void sample(Situation situation) {
    groups_[kSituations].hit({static_cast<std::size_t>(situation)});
  }

  std::span<CoverGroup> state() { return std::span(groups_).subspan(kState, kStateGroups); }

  /// Some have no bins in this configuration.
  [[nodiscard]] const std::vector<CoverGroup>& groups() const { return groups_; }
  std::vector<CoverGroup>& groups() { return groups_; }
  [[nodiscard]] std::size_t total() const;
  [[nodiscard]] std::size_t covered() const;

 private:
  enum Group : std::size_t {
    kSituations,
    kChanges,
    kColour,
    kExplicitAlpha,
    kRamp,
    kRelations,
    kBc7Headers,
    kBc7Indices,
    kBc6hHeaders,
    kBc6hCorners,
    kState,
    // Only with ETC2 or ASTC.
    kCodes = kState + kStateGroups,
    kMobile
  };

  void add_change_group();

  void add_palette_groups();
  void add_bptc_groups();
  void sample_palettes(golden::Format format, const golden::Block& block);
  void sample_relation(golden::Format format, std::size_t pair, int first, int second, int least,
                       int greatest);
  void sample_bc7(const golden::Block& block);
  void sample_bc6h(bool is_signed, const golden::Block& block);

  model::Config config_;
  CoverageScope scope_;
  CodeSet formats_;
  std::vector<CoverGroup> groups_;
};

}  // namespace texdec::tb
