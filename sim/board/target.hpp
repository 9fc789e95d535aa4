// Which ULX3S the bitstream is for.
#pragma once

#include <array>
#include <string>
#include <string_view>

#include "sim/cli/json.hpp"

namespace texdec::board {

struct Fpga {
  std::string_view name, nextpnr_flag;
  int luts, block_rams, dsps;  ///< As nextpnr has them.
  int rated_block_rams;        ///< As the data sheet has them.

  /// Takes Yosys's count of each cell type. Throws golden::Error, which names what is short and a
  /// chip that has enough. Returns a warning if the design exceeds only the data sheet's figure.
  [[nodiscard]] std::string check_fit(const sim::Json& cells) const;
};

/// From the smallest. nextpnr gives the 12F all that the 25F has.
inline constexpr std::array<Fpga, 4> kFpgas{{{"12F", "--12k", 24288, 56, 28, 32},
                                             {"25F", "--25k", 24288, 56, 28, 56},
                                             {"45F", "--45k", 43848, 108, 72, 108},
                                             {"85F", "--85k", 83640, 208, 156, 208}}};

/// The pins that differ between revisions of the board.
struct Revision {
  std::string_view boards, wifi_gpio0;

  /// From the number that is printed on the board, such as v3.0.8. Throws golden::Error.
  static Revision parse(const std::string& text);
  /// The lines that complete ulx3s.lpf.
  [[nodiscard]] std::string constraints() const;
};

inline constexpr Revision kEarlyBoards{"v2.0 to v3.1.5", "L2"},
    kLateBoards{"v3.1.6 and later", "F1"};

}  // namespace texdec::board
