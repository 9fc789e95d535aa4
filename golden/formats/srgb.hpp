// The sRGB transfer function, on values from 0 to 1.
#pragma once

#include <cmath>

namespace texdec::golden {

inline double linear_to_srgb(double value) {
  return value <= 0.0031308 ? 12.92 * value : 1.055 * std::pow(value, 1 / 2.4) - 0.055;
}

inline double srgb_to_linear(double value) {
  return value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4);
}

}  // namespace texdec::golden
