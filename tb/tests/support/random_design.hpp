// Decoders of BC1 to BC3 as other people might write them, with interfaces drawn at random.
#pragma once

#include <string>
#include <vector>

namespace texdec::test {

/// A change to the text of the decoder's arithmetic.
struct PlantedFault {
  std::string name, correct, faulty;
  unsigned needs;  ///< A bit for each of BC1, BC2 and BC3; it shows in any of those.
};
const std::vector<PlantedFault>& planted_faults();
const PlantedFault& planted_fault(const std::string& name);

/// A function that gives one texel as RGBA8. `rounding` is d3d9, truncate or own.
std::string random_design_arithmetic(const std::string& rounding,
                                     const std::vector<PlantedFault>& faults);

struct RandomDesign {
  std::string verilog;  ///< Of the module `random_design`.
  std::string formats;  ///< "bc1, bc3".
  std::string rounding;
  bool has_full_precision = true;
  std::vector<PlantedFault> faults{};
};

RandomDesign draw_random_design(unsigned seed);

}  // namespace texdec::test
