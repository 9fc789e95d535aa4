// Prints, as JSON, each profile's largest errors over the sweep against real arithmetic: in colour,
// BC3's alpha and BC4, in 255ths; and its largest share of the Direct3D 11 bound.
#include <fmt/ranges.h>

#include <cmath>

#include "golden/analysis/d3d11_bound.hpp"
#include "golden/analysis/sweep.hpp"
#include "golden/formats/reference.hpp"

namespace {

using namespace texdec::golden;

double colour_error(const Arithmetic& rule) {
  double largest = 0;
  for (const int bits : {5, 6}) {
    for (int pair = 0; pair < 1 << 2 * bits; ++pair) {
      const ChannelEndpoints ends{pair >> bits, pair % (1 << bits), bits};
      const double x = 255.0 * ends.x / ends.max();
      const double y = 255.0 * ends.y / ends.max();
      largest = std::max({largest, std::abs(rule.endpoint(ends) - x),
                          std::abs(rule.third(ends) - (2 * x + y) / 3),
                          std::abs(rule.midpoint(ends) - (x + y) / 2)});
    }
  }
  return largest;
}

double ramp_error(int (*ramp)(RampPoint), double unit) {
  double largest = 0;
  for (int pair = 0; pair < 65536; ++pair) {
    const int steps = pair >> 8 > (pair & 255) ? 7 : 5;
    for (int step = 0; step <= steps; ++step) {
      const RampPoint point{pair >> 8, pair & 255, step, steps, false};
      largest = std::max(
          largest, std::abs(ramp(point) / unit - point.numerator() / static_cast<double>(steps)));
    }
  }
  return largest;
}

double bound_share(Profile profile) {
  double largest = 0;
  for (const Format format : {Format::bc1, Format::bc3, Format::bc4, Format::bc4s})
    largest = std::max(largest, SweepAgainstBound(format, profile).largest_share);
  return largest;
}

}  // namespace

int main() {  // NOLINT(bugprone-exception-escape)
  std::vector<std::string> rows;
  for (const Profile profile : kProfiles) {
    const Arithmetic& rule = arithmetic(profile);
    rows.push_back(fmt::format("\"{}\": [{}, {}, {}, {}]", rule.name, colour_error(rule),
                               ramp_error(rule.ramp8, 1), ramp_error(rule.ramp16, 257),
                               bound_share(profile)));
  }
  fmt::print("{{{}}}\n", fmt::join(rows, ",\n"));
}
