// Finds, for a design whose channels are known, its byte order, its texel order, and the format
// that each of its codes decodes.
#pragma once

#include "tb/discovery/byte_orders.hpp"
#include "tb/discovery/selectors.hpp"
#include "tb/protocols/transactor.hpp"

namespace texdec::tb {

/// Values of the format inputs under which the design answers alike.
struct CodeClass {
  std::vector<std::uint64_t> values;
  std::optional<golden::Format> format{};
  bool second_half = false;
  double score = 0;         ///< The sum of how far each channel fits better than chance.
  double best_channel = 0;  ///< The share of right values in the channel that fits best.
  bool has_black = false, has_transparency = false;  ///< Of BC1's three-colour mode.
  /// Some channel is right almost everywhere, or classic faults explain what is not.
  bool fits_well = false;
};

struct FormatFit {
  ByteOrder bytes;
  TexelOrder order;
  std::vector<CodeClass> classes;  ///< Only those that decode some format.
  double score = 0;
  std::vector<CodeClass> unknown{};  ///< Those whose answers vary, but fit no format.

  /// Some channel is right almost everywhere, which no wrong layout gives.
  [[nodiscard]] bool is_clear() const;
  [[nodiscard]] bool fits_well() const {
    return std::ranges::any_of(classes, &CodeClass::fits_well);
  }
};

/// The transactor's map has the channels, the block in its ports' own order, and the selectors.
/// `allowed` limits the formats.
FormatFit fit_formats(Transactor& transactor, const Selectors& selectors,
                      const std::vector<ByteOrder>& orders, CodeSet allowed);

}  // namespace texdec::tb
