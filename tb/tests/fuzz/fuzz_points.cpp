// The points of `texdec sample`.
#include "golden/io/error.hpp"
#include "sim/sampling/points_file.hpp"
#include "tb/tests/fuzz/fuzzer.hpp"

void texdec::tb::exercise(golden::ByteView input) {
  try {
    sim::PointsFile points(as_file(input));
    while (const auto point = points.next()) {
      if (point->lod < INT16_MIN || point->lod > INT16_MAX) std::abort();
    }
  } catch (const golden::Error&) {
    return;
  }
}
