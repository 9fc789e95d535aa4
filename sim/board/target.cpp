#include "sim/board/target.hpp"

#include <algorithm>

#include "golden/io/error.hpp"
#include "tb/process/pattern.hpp"

namespace texdec::board {

std::string Fpga::check_fit(const sim::Json& cells) const {
  const auto count = [&](const char* type) { return cells.value(type, 0); };
  const int used_block_rams = count("DP16KD") + count("PDPW16KD");
  struct Use {
    std::string_view what;
    int needed;
    int Fpga::*available;
  };
  // A carry cell is two LUTs, and 16 x 4 bits of distributed RAM take six.
  const std::array<Use, 3> uses{
      {{"LUTs", count("LUT4") + 2 * count("CCU2C") + 6 * count("TRELLIS_DPR16X4"), &Fpga::luts},
       {"block RAMs", used_block_rams, &Fpga::block_rams},
       {"DSPs", count("MULT18X18D"), &Fpga::dsps}}};
  const auto holds_all = [&](const Fpga& chip) {
    return std::ranges::all_of(uses,
                               [&](const Use& use) { return use.needed <= chip.*use.available; });
  };
  for (const Use& use : uses) {
    if (use.needed <= this->*use.available) continue;
    const auto* const larger = std::ranges::find_if(kFpgas, holds_all);
    golden::fail("the design does not fit the LFE5U-{}: it needs {} {}, and the chip has {}; {}",
                 name, use.needed, use.what, this->*use.available,
                 larger != kFpgas.end() ? fmt::format("it fits --fpga {}", larger->name)
                                        : "it fits no ULX3S");
  }
  if (used_block_rams <= rated_block_rams) return "";
  return fmt::format(
      "the design takes {} block RAMs: nextpnr gives the LFE5U-{} {}, but Lattice guarantees only "
      "{}",
      used_block_rams, name, block_rams, rated_block_rams);
}

Revision Revision::parse(const std::string& text) {
  const auto found = tb::whole_match(text, R"([vV]?([0-9]{1,3})\.([0-9]{1,3})\.([0-9]{1,3}))");
  if (!found)
    golden::fail("--revision is the number on the board, such as v3.0.8 or v3.1.7, not '{}'", text);
  const std::array number{std::stoi((*found)[1]), std::stoi((*found)[2]), std::stoi((*found)[3])};
  if (number < std::array{2, 0, 0})
    golden::fail("--revision {}: boards before v2.0 have other pins, and are not supported", text);
  return number < std::array{3, 1, 6} ? kEarlyBoards : kLateBoards;
}

std::string Revision::constraints() const {
  return fmt::format(
      "\n# For boards {}.\nLOCATE COMP \"wifi_gpio0\" SITE \"{}\";\n"
      "IOBUF PORT \"wifi_gpio0\" IO_TYPE=LVCMOS33;\n",
      boards, wifi_gpio0);
}

}  // namespace texdec::board
