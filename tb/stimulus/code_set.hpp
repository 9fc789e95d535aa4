// A set of format codes.
#pragma once

#include "golden/formats/block.hpp"
#include "golden/formats/format.hpp"
#include "rtl_model/config/config.hpp"

namespace texdec::tb {

/// Format codes. A core has whole families, but a user's design may claim any one footprint of
/// ASTC.
class CodeSet {
 public:
  CodeSet() = default;
  CodeSet(model::FormatSet families) {
    const model::Config config{.formats = families};
    for (unsigned code = 0; code < golden::kCodes; ++code) {
      if (config.builds(code)) add(code);
    }
  }

  [[nodiscard]] bool has(unsigned code) const {
    return code < golden::kCodes && (bits_ >> code & 1) != 0;
  }
  void add(unsigned code) { bits_ |= golden::BlockBits{1} << code; }
  [[nodiscard]] bool empty() const { return bits_ == 0; }
  /// On a core's ports, some of them would need codes of 8 bits.
  [[nodiscard]] bool is_wide() const { return bits_ >> 16 != 0; }
  [[nodiscard]] bool has_astc() const { return bits_ >> model::kAstc4x4 != 0; }

  /// The least that holds them all.
  [[nodiscard]] model::FormatSet as_format_set() const {
    return static_cast<model::FormatSet>(bits_) | (has_astc() ? model::kAstc : 0) |
           (bits_ >> model::kAstc4x4Hdr != 0 ? model::kAstcHdr : 0);
  }

  CodeSet& operator|=(CodeSet more) {
    bits_ |= more.bits_;
    return *this;
  }
  CodeSet operator&(CodeSet other) const {
    other.bits_ &= bits_;
    return other;
  }

 private:
  golden::BlockBits bits_ = 0;
};

}  // namespace texdec::tb
