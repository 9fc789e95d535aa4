// Plain Verilog returns the old word when a read collides with a write, and a block RAM need not.
#pragma once

#include <string>

#include "rtl_model/hls/writer.hpp"
#include "tb/design/design.hpp"

namespace texdec::tb {

/// Verilator gives an X a random value from the run's seed, and a proof takes it as a free value.
inline constexpr const char* kRamCollisionValue = "1'bx";

/// The option with which Verilator or Yosys makes every colliding read of generated RTL undefined.
inline std::string ram_collision_option() {
  return "-D" + std::string(hls::kRamCollisionMacro) + "=" + kRamCollisionValue;
}

/// RTL that does not test the macro behaves as before.
inline Design with_ram_collisions(Design design) {
  if (design.text.empty()) {
    design.options.insert(design.options.begin(), ram_collision_option());
  } else {
    design.text.insert(
        0, "`define " + std::string(hls::kRamCollisionMacro) + " " + kRamCollisionValue + "\n");
  }
  return design;
}

}  // namespace texdec::tb
