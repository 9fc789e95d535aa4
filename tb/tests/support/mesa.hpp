// Runs Mesa's decoder as an independent reference.
#pragma once

#include "golden/container/ktx2.hpp"
#include "tb/tests/support/sandbox.hpp"
#include "tb/tests/support/surfaces.hpp"

namespace texdec::test {

/// Leaves the texture as mesa.ktx2, and Mesa's decoding of it as mesa.raw.
inline Bytes decoded_by_mesa(const Sandbox& box, const Texture& texture,
                             const std::string& driver) {
  box.write("mesa.ktx2", serialise_ktx2(texture));
  // Mesa keeps memory until the process ends, which a leak check would count against us.
  REQUIRE_THAT(box.expect(0, {"env", "ASAN_OPTIONS=detect_leaks=0", "GALLIUM_DRIVER=" + driver,
                              built("bin/texdec_mesa_decode"), "mesa.ktx2", "mesa.raw"}),
               has(driver));
  return box.bytes("mesa.raw");
}

}  // namespace texdec::test
