// The ways in which a designer puts a block on ports. No other order is tried, so that a decoder
// which reads the wrong bits is not explained by an odd layout.
#pragma once

#include "tb/portmap/interface.hpp"

namespace texdec::tb {

/// The sets of inputs that might be the block, with the likeliest first.
std::vector<Signal> block_candidates(const Ports& ports);

struct ByteOrder {
  std::vector<int> bytes;  ///< As in Interface, and never empty.
  int cost;                ///< From kUnusualOrder on, the user is told.

  [[nodiscard]] golden::Block apply(const golden::Block& block) const;
};
inline constexpr int kUnusualOrder = 3;

/// The cheapest first.
std::vector<ByteOrder> byte_orders(const Signal& block);

/// Sets the block and its bytes; by another order of the ports alone, where that says the same.
void set_block(Interface::RequestSide& side, const Signal& block, const ByteOrder& order);

}  // namespace texdec::tb
